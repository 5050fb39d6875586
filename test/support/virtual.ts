import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import puppeteer from 'puppeteer-core';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { serve } from './browser';
import { findChromium, findProgram } from './chromium.js';

// Playwright cannot drive Debian's Firefox, and Puppeteer can drive both.
const BROWSERS = {
  Chromium: () => ({
    executablePath: findChromium(),
    args: ['--no-sandbox', '--disable-quic'],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  }),
  Firefox: () => ({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox']),
  }),
};
const FRAMEWORKS = ['preact', 'react'];

async function buildApp(app, framework, outDir) {
  const alias = {
    '#virtual': resolve(`src/${framework}/virtual.ts`),
    '#interactive': resolve(`src/${framework}/interactive.ts`),
    '#markers': resolve(`src/${framework}/index.ts`),
    '#mount': resolve(`test/browser/app/mount-${framework}.ts`),
  };
  await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    oxc: { jsx: { runtime: 'automatic', importSource: framework } },
    resolve: { alias },
    build: {
      outDir,
      minify: false,
      lib: {
        entry: `test/browser/app/${app}.tsx`,
        formats: ['es'],
        fileName: 'app',
        cssFileName: 'app',
      },
    },
  });
  writeFileSync(
    `${outDir}/index.html`,
    `<!doctype html><html lang="en"><title>Sales</title><link rel="stylesheet" href="app.css">
    <main><h1>Report</h1><div id="app"></div></main><script type="module" src="app.js"></script>`,
  );
}

/**
 * Declares `tests` for each browser and framework. They get `show`, which opens a scene of an app
 * in test/browser/app. A test fails if its page logs an error or a warning.
 */
export function inEachBrowser(app, tests) {
  const folderOf = (framework) => resolve(`node_modules/.cache/${app}-${framework}`);
  beforeAll(async () => {
    for (const framework of FRAMEWORKS) await buildApp(app, framework, folderOf(framework));
  });

  describe.each(Object.keys(BROWSERS))('in %s', (name) => {
    let browser = null;
    beforeAll(async () => {
      browser = await puppeteer.launch(BROWSERS[name]());
    });
    afterAll(() => browser.close());

    describe.each(FRAMEWORKS)('with %s', (framework) => {
      tests(async (scene) => {
        const page = await browser.newPage();
        const problems = [];
        page.on('pageerror', (error) => problems.push(error.message));
        page.on(
          'console',
          (message) => /error|warn/.test(message.type()) && problems.push(message.text()),
        );
        onTestFinished(async () => {
          await page.close();
          expect(problems).toEqual([]);
        });
        await page.setViewport({ width: 1000, height: 800 });
        await page.goto(`${await serve(folderOf(framework))}/index.html`);
        const run = (code) => page.evaluate(code);
        if (scene) await run(`show('${scene}')`);
        return { page, run, look: () => run('painted().then(look)') };
      });
    });
  });
}
