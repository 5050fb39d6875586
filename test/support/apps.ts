import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'vite';
import { findChromium, findProgram } from './chromium.js';

/** Options for Puppeteer. Playwright cannot drive Debian's Firefox, and Puppeteer can drive both. */
export const BROWSERS = {
  Chromium: () => ({ executablePath: findChromium(), args: ['--no-sandbox', '--disable-quic'] }),
  Firefox: () => ({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox']),
  }),
};
export const FRAMEWORKS = ['preact', 'react'];

export const folderOf = (app, framework) => resolve(`node_modules/.cache/${app}-${framework}`);

/** Builds an app of test/browser/app for each framework, in a page that begins with `html`. */
export async function buildApp(app, html) {
  for (const framework of FRAMEWORKS) {
    const outDir = folderOf(app, framework);
    const alias = {
      'spanwise/print': resolve('src/ui/print/index.ts'),
      spanwise: resolve('src/index.ts'),
      '#virtual': resolve(`src/adapters/${framework}/virtual.ts`),
      '#pivot': resolve(`src/adapters/${framework}/pivot.ts`),
      '#interactive': resolve(`src/adapters/${framework}/interactive.ts`),
      '#markers': resolve(`src/adapters/${framework}/index.ts`),
      '#mount': resolve(`test/browser/app/mount-${framework}.ts`),
      '#static': resolve(`test/browser/app/static-${framework}.ts`),
    };
    const entry = `test/browser/app/${app}.tsx`;
    await build({
      configFile: false,
      logLevel: 'error',
      define: { 'process.env.NODE_ENV': '"development"' },
      oxc: { jsx: { runtime: 'automatic', importSource: framework } },
      resolve: { alias },
      build: {
        outDir,
        minify: false,
        lib: { entry, formats: ['es'], fileName: 'app', cssFileName: 'app' },
      },
    });
    writeFileSync(
      `${outDir}/index.html`,
      `<!doctype html><html lang="en">${html}<script type="module" src="app.js"></script>`,
    );
  }
}
