import { DuckDBInstance } from '@duckdb/node-api';
import fc from 'fast-check';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { layout, pivot, query, sparklines, toHtml } from 'spanwise';
import { Table } from 'spanwise/preact';
import { sqlSource } from 'spanwise/sql';
import { expect, it } from 'vitest';
import { parse, refusal, sketch } from '../../support/read';

const sales = [
  { shop: 'A', day: '2025-11-05', units: 1, cost: 1 },
  { shop: 'A', day: '2026-02-05', units: 4, cost: 1 },
  { shop: 'B', day: '2025-12-05', units: 2, cost: 1 },
  { shop: 'B', day: '2026-02-05', units: 6, cost: 4 },
];
const month = { field: 'day', by: 'month' };
const trend = { name: 'trend', field: 'units', showAs: 'series' };
const options = { rows: ['shop'], cols: [month], values: [trend], totals: true };

it('lists the periods in the total of their field, with a gap for each without records', () => {
  expect(sketch(pivot(sales, options))).toBe(
    'Shop | Total / A | 1; –; –; 4 / B | –; 2; –; 6 / Total | 1; 2; –; 10',
  );
});

it('gives each year its own months, and the total all of them', () => {
  const cols = [
    { field: 'day', by: 'year' },
    { ...month, order: 'desc' },
  ];
  expect(sketch(pivot(sales, { ...options, cols, subtotals: true }), 'foot')).toBe(
    'Total | 1; 2 | 10 | 1; 2; –; 10',
  );
});

it('follows a field of the rows, and formats each item', () => {
  const values = [{ ...trend, format: (units) => units.toFixed(1) }];
  const grid = pivot(sales, { rows: ['shop', month], values, subtotals: true, outline: true });
  expect(sketch(grid, 'body')).toBe(
    'A | 1.0; –; –; 4.0 / Nov 2025 | / Feb 2026 | / B | –; 2.0; –; 6.0 / Dec 2025 | / Feb 2026 |',
  );
});

it('lists a calculated value and a calculated line, period by period', () => {
  const calculated = [{ name: 'Lead', calculate: ({ A = 0, B = 0 }) => B - A }];
  const margin = {
    name: 'margin',
    calculate: ({ units, cost }) => 1 - cost / units,
    showAs: 'series',
  };
  const values = [{ field: 'units', hidden: true }, { field: 'cost', hidden: true }, margin];
  expect(sketch(pivot(sales, { ...options, values }), 'foot')).toBe('Total | 0; 0.5; –; 0.5');
  expect(
    sketch(pivot(sales, { ...options, rows: [{ field: 'shop', calculated }] }), 'body'),
  ).toContain('Lead | -1; 2; –; 2');
});

it('gives the totals of each level a shared scale of their own', () => {
  const rules = [sparklines({ per: 'col', width: 14, height: 14 })];
  const grid = pivot(
    sales.filter(({ shop }) => shop === 'A').concat({ ...sales[1], shop: 'B', units: 11 }),
    { ...options, rules },
  );
  expect(
    Array.from(parse(grid).querySelectorAll('path'), (path) => path.getAttribute('d')),
  ).toEqual(['M2 12M12 9', 'M12 2', 'M2 12M12 2']);
});

it.each([
  [{ totals: false }, /The series "trend" shows in the total of its field, and there is none/],
  [{ cols: [] }, /The series "trend" needs a field to follow/],
  [{ values: [{ ...trend, along: 'week' }] }, /along is a field of rows or cols/],
])('refuses %j', (more, message) => {
  expect(refusal(() => pivot(sales, { ...options, ...more })).message).toMatch(message);
});

it('refuses the gaps that a stray date would make', () => {
  const data = [...sales, { shop: 'A', day: '1900-01-01', units: 1 }];
  const grid = pivot(data, { ...options, cols: [{ field: 'day', by: 'day' }] });
  expect(refusal(() => toHtml(grid)).message).toMatch(
    /from 1900-01-01 to 2026-02-05 is past the limit/,
  );
});

const record = fc.record({
  shop: fc.constantFrom('A', 'B', 'C'),
  month: fc.integer({ min: 1, max: 9 }),
  units: fc.integer({ min: -9, max: 99 }),
});
const AGGREGATES = {
  sum: (units) => units.reduce((a, b) => a + b),
  max: (units) => Math.max(...units),
  countDistinct: (units) => new Set(units).size,
};
const listsIn = (source) =>
  layout(source)
    .sections.slice(1)
    .flatMap(({ rows }) => rows.map(({ cells }) => cells.at(-1).value));

it('equals a naive model, in memory and in a database, and after a filter', async () => {
  const connection = await (await DuckDBInstance.create(':memory:')).connect();
  const run = async (text, params) =>
    (await connection.runAndReadAll(text, params)).getRowObjects();
  await fc.assert(
    fc.asyncProperty(
      fc.array(record, { minLength: 1 }),
      fc.constantFrom(...Object.keys(AGGREGATES)),
      async (data, aggregate) => {
        const months = data.map(({ month }) => month);
        const listOf = (some) =>
          Array.from({ length: Math.max(...months) - Math.min(...months) + 1 }, (_, at) => {
            const units = some
              .filter(({ month }) => month === Math.min(...months) + at)
              .map((one) => one.units);
            return units.length ? AGGREGATES[aggregate](units) : null;
          });
        const expected = (some) => [
          ...[...new Set(some.map(({ shop }) => shop))]
            .sort()
            .map((shop) => listOf(some.filter((one) => one.shop === shop))),
          listOf(some),
        ];
        const records = data.map((one) => ({ ...one, day: `2026-0${one.month}-15` }));
        const given = { ...options, values: ['units', { ...trend, aggregate }] };
        expect(listsIn(pivot(records, given))).toEqual(expected(data));

        const { shop } = data[0];
        const filtered = query(pivot(records, given)).where(({ name }) => name === shop);
        expect(listsIn(filtered)).toEqual(expected(data.filter((one) => one.shop === shop)));

        const rows = records.map((one) => `('${one.shop}', DATE '${one.day}', ${one.units})`);
        await connection.run(
          `CREATE OR REPLACE TABLE sales AS FROM (VALUES ${rows}) AS _ (shop, day, units)`,
        );
        expect(
          listsIn(await sqlSource({ dialect: 'duckdb', from: 'sales', run }).pivot(given)),
        ).toEqual(expected(data));
      },
    ),
    { seed: 34, numRuns: 25 },
  );
});

it("keeps its gaps under a rule's format, and follows the locale of the table that shows it", () => {
  const rules = [{ format: { minimumFractionDigits: 1 } }];
  expect(sketch(pivot(sales, { ...options, rules }), 'foot')).toBe('Total | 1.0; 2.0; –; 10.0');
  const grid = pivot(sales, {
    ...options,
    values: [{ ...trend, field: (sale) => sale.units / 2 }],
  });
  expect(sketch(render(h(Table, { grid, locale: 'de' })), 'foot')).toBe('Total | 0,5; 1; –; 5');
});

it('names its sparkline in the format that its numbers would have', () => {
  const nameOf = (value, ...rules) =>
    layout(
      pivot(sales, {
        ...options,
        values: [value],
        numberFormat: { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 },
        rules: [...rules, sparklines()],
      }),
    ).sections.at(-1).rows[0].cells[1].text;
  expect(nameOf(trend)).toBe('From €1 to €10, lowest €1, highest €10');
  expect(nameOf({ name: 'n', showAs: 'series' })).toBe('From 1 to 2, lowest 1, highest 2');
  expect(nameOf({ ...trend, format: (units) => `${units} kg` })).toMatch(/^From 1 kg to 10 kg/);
  expect(nameOf(trend, { format: { minimumFractionDigits: 1 } })).toMatch(/^From 1\.0 to 10\.0/);
});

it('is no input of a calculation', () => {
  const values = [trend, { name: 'twice', calculate: (inputs) => inputs.trend * 2 }];
  expect(refusal(() => toHtml(pivot(sales, { ...options, values }))).message).toMatch(
    /"trend" is a series/,
  );
});
