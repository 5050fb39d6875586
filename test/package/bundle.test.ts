import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import {
  bundle,
  CEILING,
  PIVOT_CEILING,
  TABLE_AND_MARKERS,
  tablesOf,
  weigh,
  weighPivotTable,
} from '../bench/size.js';

const OPTIONAL =
  /^(ui|server|output\/export|data\/(query|import|builder))\/|aggregates|pivot|schedules|trees|stream|scales|base\/raw/;

it('keeps Table and its markers below their ceiling, and free of what is not imported', async () => {
  const { bytes, modules } = await bundle(TABLE_AND_MARKERS);
  expect(bytes).toBeLessThan(CEILING);
  expect(modules).toContain('core/layout/rows.js');
  expect(modules.filter((path) => OPTIONAL.test(path) || path.startsWith('output/'))).toEqual([]);
});

it.each(tablesOf('preact').filter(([, , limit]) => limit))(
  'keeps a table with %s within its size',
  (_, source, target, guard = target) => {
    expect(weigh(source)).toBeLessThanOrEqual(guard);
  },
);

it('brings one language alone, and the widths of letters only with spanwise/text', async () => {
  const german = await bundle("export { de } from 'dist/ui/words/languages/index.js';");
  expect(german.modules.filter((path) => path.includes('languages/'))).toEqual([
    'ui/words/languages/de.js',
  ]);
  expect(
    german.modules.filter((path) => !/^(core\/(base|values)|ui\/(words|rows\/status))/.test(path)),
  ).toEqual([]);
  const { modules } = await bundle(
    "export * from 'dist/index.js'; export { InteractiveTable } from 'dist/adapters/preact/interactive.js';",
  );
  expect(modules.filter((path) => /^(ui\/words|output\/text)/.test(path))).toEqual([]);
});

it.each(['preact', 'react'])('keeps the PivotTable of %s within its size', (framework) => {
  expect(weighPivotTable(framework)).toBeLessThanOrEqual(PIVOT_CEILING);
});

it.each(['preact', 'react'])('puts no feature into the lean table of %s', async (framework) => {
  const { modules } = await bundle(tablesOf(framework)[0][1]);
  expect(modules).toContain('core/layout/rows.js');
  expect(modules.filter((path) => path.startsWith('features/'))).toEqual([]);
});

it.each(['preact', 'react'])("leaves %s's row printer to servers", async (framework) => {
  const { modules } = await bundle(tablesOf(framework)[0][1]);
  expect(modules).toContain('adapters/components/no-printer.js');
  expect(modules).not.toContain('core/jsx/print-cells.js');
});

it('puts into a lean interactive table only the controls that it is given', async () => {
  const [, source] = tablesOf('preact').find(([name]) => name.includes('sorting'));
  const { modules } = await bundle(source);
  const folders = modules.flatMap(
    (path) => /^ui\/(?:controls|rows)\/(\w+)\//.exec(path)?.[1] ?? [],
  );
  expect(new Set(folders)).toEqual(
    new Set(['filtering', 'freezing', 'paging', 'sorting', 'toolbar']),
  );
});

it('takes from the main entry only what is imported', async () => {
  const optional = async (names) =>
    (await bundle(`export { ${names} } from 'dist/index.js';`)).modules.filter((path) =>
      OPTIONAL.test(path),
    );
  expect(await optional('fromRecords, toHtml')).toEqual([]);
  const folders = (await optional('pivot')).map((path) => dirname(path));
  expect([...new Set(folders)]).toEqual(['data/pivots']);
});

it('marks only the interactive entries of React as client modules', () => {
  const isClient = (path) =>
    /^['"]use client/.test(readFileSync(`dist/adapters/react/${path}.js`, 'utf8'));
  expect(['interactive', 'virtual', 'index'].map(isClient)).toEqual([true, true, false]);
  expect(isClient('pivot')).toBe(true);
});

it('brings SQL, the cube and dragging only with their own entries', async () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const [withSql, withCube, withDragging] = [[], [], []];
  for (const [entry, { default: file }] of Object.entries(exports)) {
    if (!file) continue;
    const { modules, code } = await bundle(`export * from '${file.slice(2)}';`);
    if (modules.some((path) => path.startsWith('server/sql/')) || /\bSELECT .* FROM /.test(code)) {
      withSql.push(entry);
    }
    if (modules.some((path) => /^(data.cube|ui.pivot)/.test(path))) withCube.push(entry);
    if (code.includes('sortable-ghost')) withDragging.push(entry);
  }
  expect(withSql).toEqual(['./sql']);
  expect(withCube).toEqual(['./preact/pivot', './react/pivot', './pivot', './sql']);
  expect(withDragging).toEqual(['./preact/pivot', './react/pivot']);
});
