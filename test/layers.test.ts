import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

const LAYERS = ['core', 'features', 'output', 'data', 'server', 'ui', 'adapters'];

const read = (path) => readFileSync(`src/${path}`, 'utf8');
const files = readdirSync('src', { recursive: true }).filter((path) => /\.tsx?$/.test(path));
const imports = files.flatMap((path) =>
  Array.from(read(path).matchAll(/from '(\..*?)'/g), ([, target]) => [
    path,
    join(dirname(path), target),
  ]),
);

it('has seven folders, and no tests among the source', () => {
  const folders = readdirSync('src', { withFileTypes: true }).filter((one) => one.isDirectory());
  expect(folders.map(({ name }) => name)).toEqual(LAYERS.toSorted());
  expect(files.filter((path) => path.includes('.test.'))).toEqual([]);
});

it('imports from no later layer', () => {
  const layerOf = (path) => (path.includes('/') ? LAYERS.indexOf(path.split('/')[0]) : Infinity);
  const upward = imports.filter(([path, target]) => layerOf(target) > layerOf(path));
  expect(upward.filter(([path]) => path !== 'ui/interactive/props.ts')).toEqual([]);
});

it('keeps class names out of layout', () => {
  const inLayout = files.filter((path) => path.startsWith('core/layout/'));
  expect(inLayout.length).toBeGreaterThan(0);
  expect(inLayout.filter((path) => read(path).includes('spanwise-'))).toEqual([]);
});
