import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { BUDGET, bundle, TABLE_AND_MARKERS } from '../bench/size.js';

const OPTIONAL = /^(query|export|interactive|builder)\/|pivot|trees|stream|scales/;

it('keeps Table and its markers within their budget, and free of what is not imported', async () => {
  const { bytes, modules } = await bundle(TABLE_AND_MARKERS);
  expect(bytes).toBeLessThan(BUDGET);
  expect(modules).toContain('layout/rows.js');
  expect(modules.filter((path) => OPTIONAL.test(path) || path.startsWith('html/'))).toEqual([]);
});

it('takes from the main entry only what is imported', async () => {
  const optional = async (names) =>
    (await bundle(`export { ${names} } from 'dist/index.js';`)).modules.filter((path) =>
      OPTIONAL.test(path),
    );
  expect(await optional('fromRecords, toHtml')).toEqual([]);
  expect((await optional('pivot')).toSorted()).toEqual(
    ['measure', 'pivot', 'tally'].map((name) => `data/pivots/${name}.js`),
  );
});

it('marks only the interactive entry of React as a client module', () => {
  const isClient = (path) => /^['"]use client/.test(readFileSync(`dist/react/${path}.js`, 'utf8'));
  expect(['interactive', 'index'].map(isClient)).toEqual([true, false]);
});
