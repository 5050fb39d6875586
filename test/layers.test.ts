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
  expect(upward).toEqual([]);
});

it('has no circle between folders, at any depth', () => {
  // An import counts where its two paths part. The files of a folder count as one part of it.
  const uses = new Map();
  for (const paths of imports) {
    const [from, to] = paths.map((path) => [...dirname(path).split('/'), '.']);
    const depth = from.findIndex((name, at) => name !== to[at]) + 1;
    const [user, used] = [from, to].map((names) => names.slice(0, depth).join('/'));
    if (depth) uses.set(user, new Set([...(uses.get(user) ?? []), used]));
  }
  const reaches = (start) => {
    const reached = new Set(uses.get(start));
    for (const folder of reached) for (const next of uses.get(folder) ?? []) reached.add(next);
    return reached;
  };
  expect(uses.size).toBeGreaterThan(LAYERS.length);
  expect([...uses.keys()].filter((folder) => reaches(folder).has(folder))).toEqual([]);
});

it('declares each type in one place, and gives each exported name one meaning', () => {
  expect(files.filter((path) => read(path).includes('declare module'))).toEqual([]);
  // The two frameworks and their stand-in have the same names on purpose, and a marker is named as the type that it makes.
  const names = files
    .filter((path) => !/^adapters\/(react\/|preact\/markers|components\/no-printer)/.test(path))
    .flatMap((path) => [
      ...new Set(
        read(path).match(
          /(?<=^export (?:async |abstract )?(?:const|function|class|interface|type)\*? )\w+/gm,
        ),
      ),
    ]);
  expect(new Set(names.filter((name, at) => names.indexOf(name) < at))).toEqual(new Set(['typed']));
});

it('keeps frameworks in the adapters, and the DOM out of the controller', () => {
  const importsFramework = (path) => /from '(preact|react)/.test(read(path));
  expect(files.filter((path) => importsFramework(path) && !path.startsWith('adapters/'))).toEqual(
    [],
  );
  const isHeadless = (path) => /^ui\/(controller|state|rows)\//.test(path);
  expect(
    imports.filter(([path, target]) => isHeadless(path) && target.startsWith('ui/dom/')),
  ).toEqual([]);
});

it('keeps class names out of layout', () => {
  const inLayout = files.filter((path) => path.startsWith('core/layout/'));
  expect(inLayout.length).toBeGreaterThan(0);
  expect(inLayout.filter((path) => read(path).includes('spanwise-'))).toEqual([]);
});
