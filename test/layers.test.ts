import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { typeErrors } from './support/run';

const listed = readFileSync('docs/architecture.md', 'utf8')
  .split('## Folders of')[1]
  .split('\n##')[0];
const layers = Array.from(listed.matchAll(/^\| (`.*?) \|/gm), ([, cell]) => cell.match(/\w+/g));
const layerOf = (path) => layers.findIndex((names) => names.includes(path.split(/[\\/]/)[0]));
const files = readdirSync('src', { recursive: true }).filter((path) =>
  /[\\/].*(?<!\.test)\.ts$/.test(path),
);

it('lists every folder in architecture.md', () => {
  expect(files.filter((path) => layerOf(path) < 0)).toEqual([]);
});

it('imports from no folder that is listed further down', () => {
  const upward = files.flatMap((path) =>
    Array.from(readFileSync(`src/${path}`, 'utf8').matchAll(/from '(\..*?)'/g), ([, target]) =>
      relative('.', join(dirname(path), target)),
    )
      .filter((target) => layerOf(target) > layerOf(path))
      .map((target) => `${path} imports ${target}`),
  );
  expect(upward).toEqual([]);
});

it('keeps class names out of layout', () => {
  const inLayout = files.filter((path) => path.startsWith('layout'));
  expect(inLayout.length).toBeGreaterThan(0);
  expect(inLayout.filter((path) => readFileSync(`src/${path}`).includes('spanwise-'))).toEqual([]);
});

const core = files.filter((path) => layerOf(path) < layerOf('features'));

it('keeps features out of the core', () => {
  expect(core).toContain('layout/rows.ts');
  expect(core.filter((path) => readFileSync(`src/${path}`).includes('/features/'))).toEqual([]);
});

// Features add their fields to the core's types, so only this shows that the core reads none.
it('compiles the core without any feature', async () => {
  const folder = 'node_modules/.cache/core';
  mkdirSync(folder, { recursive: true });
  const config = {
    extends: '../../../tsconfig.json',
    compilerOptions: { noEmit: true },
    include: [],
    files: core.map((path) => `../../../src/${path}`),
  };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
  expect(await typeErrors(folder)).toBe('');
});
