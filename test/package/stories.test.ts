import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { sourceOf } from '../../stories/source';
import { useBrowser } from '../support/browser';
import { run, typeErrors } from '../support/run';

// Each story's source, as the gallery shows it, is pasted into an app that has only the package.

const names = readdirSync('stories/examples').map((file) => file.replace('.tsx', ''));
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const folder = mkdtempSync(join(tmpdir(), 'spanwise-stories-'));
const write = (name, content) => writeFileSync(join(folder, name), content);
const open = useBrowser();

beforeAll(async () => {
  const tarball = (await run('npm', ['pack', '--silent', '--pack-destination', folder])).trim();
  const peers = ['preact', 'parse5'];
  write('package.json', '{ "private": true, "type": "module" }');
  await run(
    'npm',
    [
      'install',
      '--prefer-offline',
      `./${tarball}`,
      ...peers.map((name) => `${name}@${devDependencies[name]}`),
    ],
    folder,
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2023',
    module: 'preserve',
    jsx: 'react-jsx',
    jsxImportSource: 'preact',
  };
  write('tsconfig.json', JSON.stringify({ compilerOptions }));
  write('css.d.ts', "declare module '*.css';");
  for (const name of names) {
    write(`${name}.tsx`, sourceOf(name));
    write(
      `${name}.html`,
      `<!doctype html><meta charset="utf-8"><div id="app"></div><script type="module">
        import { h, render } from 'preact';
        import App from './${name}.tsx';
        render(h(App), document.querySelector('#app'));
      </script>`,
    );
  }
  const input = names.map((name) => join(folder, `${name}.html`));
  await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    build: { rolldownOptions: { input } },
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

it('compiles every story in a new app', async () => {
  expect(await typeErrors(folder)).toBe('');
});

it.each(names)('runs %s in a new app, with the theme and no class of the gallery', async (name) => {
  const page = await open(join(folder, 'dist'), `${name}.html`);
  await page.waitForSelector('#app td');
  const { paper, classes } = await page.$eval('#app', (app) => ({
    paper: getComputedStyle(app).getPropertyValue('--spanwise-paper'),
    classes: [...app.querySelectorAll('[class]')].flatMap(({ classList }) => [...classList]),
  }));
  expect(paper).not.toBe('');
  expect(classes.filter((one) => !/^(spanwise|(even|odd|first|last)$)/.test(one))).toEqual([]);
});
