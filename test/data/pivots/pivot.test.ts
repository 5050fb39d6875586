import fc from 'fast-check';
import { fromRecords, layout, pivot, query, toHtml } from 'spanwise';
import { expect, it } from 'vitest';
import { refusal, sketch, textsOf } from '../../support/read';
import { SEEDED } from '../../support/tables';

const records = [
  { site: 'B', crop: 'rye', year: 10, n: 60 },
  { site: 'A', crop: 'oat', year: 9, n: 10 },
  { site: 'A', crop: 'rye', year: 10, n: 20 },
];
const mean = [{ field: 'n', aggregate: 'mean' }];

it('takes totals from the records, and leaves a blank where there is nothing', () => {
  expect(
    sketch(pivot(records, { rows: ['site'], cols: ['year'], values: mean, totals: true })),
  ).toBe('Site | 9 | 10 | Total / A | 10 | 20 | 15 / B | | 60 | 60 / Total | 10 | 40 | 30');
});

it('adds subtotals on either axis alike', () => {
  const options = { values: mean, totals: true, subtotals: true };
  const down = pivot(records, { ...options, rows: ['site', 'crop'], cols: ['year'], corner: null });
  expect(sketch(down, 'body')).toBe(
    'A(r3) | oat | 10 | | 10 / rye | | 20 | 20 / Subtotal | 10 | 20 | 15 / B(r2) | rye | | 60 | 60 / Subtotal | | 60 | 60',
  );
  const across = pivot(records, {
    ...options,
    cols: ['site', 'crop'],
    rows: ['year'],
    corner: null,
  });
  expect(sketch(query(down).transpose())).toBe(sketch(across));
});

it('takes any number of fields, none included', () => {
  expect(sketch(pivot(records, { totals: true }))).toBe('Count / 3');
  expect(sketch(pivot(records, { cols: ['site'], values: ['n'] }))).toBe(
    '| A | B / Total | 30 | 60',
  );
  expect(sketch(pivot(records, { rows: ['site'], values: ['n', ...mean], totals: true }))).toBe(
    'Site | N | N (mean) / A | 30 | 15 / B | 60 | 60 / Total | 90 | 30',
  );
  expect(sketch(pivot(records, { cols: ['site'], values: ['n', {}], totals: true }))).toBe(
    '(r2) | A(c2) | B(c2) | Total(c2) / N | Count | N | Count | N | Count / Total | 30 | 2 | 60 | 1 | 90 | 3',
  );
  expect(sketch(pivot([], { rows: ['site'], values: ['n'], totals: true }))).toBe('N / No data');
});

it('keeps apart keys that only look alike, on either axis', () => {
  const keys = [
    null,
    undefined,
    '',
    'null',
    'Total',
    'total',
    '(missing)',
    new Date(0),
    new Date(0),
    2,
    '2',
    10,
  ];
  const data = keys.map((key) => (key === undefined ? {} : { key }));
  const down = textsOf(pivot(data, { rows: ['key'], totals: true })).slice(1);
  expect(down.map((row) => row.join('=')).join(' ')).toBe(
    '2=2 10=1 Jan 1, 1970=2 (missing)=1 null=1 total=1 Total=1 (empty)=1 (missing)=2 Total=12',
  );
  const [labels, counts] = textsOf(pivot(data, { cols: ['key'], totals: true }));
  expect(labels.slice(1).map((label, x) => [label, counts[x + 1]])).toEqual(down);
});

it('never splits a key on dots', () => {
  expect(
    sketch(
      pivot(
        [
          { a: 'a.b', b: 'c' },
          { a: 'a', b: 'b.c' },
        ],
        { rows: ['a', 'b'] },
      ),
      'body',
    ),
  ).toBe('a | b.c | 1 / a.b | c | 1');
});

it('takes an order and labels for the keys', () => {
  const keysOf = (options) =>
    textsOf(pivot([...records, {}], { rows: [{ field: 'site', ...options }] }), 'body')
      .map(([key]) => key)
      .join();
  expect(keysOf({ order: 'desc' })).toBe('B,A,(missing)');
  expect(keysOf({ order: [null, 'B'] })).toBe('(missing),B,A');
  expect(
    keysOf({ order: (a, b) => b.localeCompare(a), labels: { A: 'Alpha', '(missing)': '?' } }),
  ).toBe('B,Alpha,?');
  expect(keysOf({ labels: (key) => `[${key}]` })).toBe('[A],[B],[null]');
});

it.each(['sum', 'mean', 'median', 'min', 'max', 'count', 'countDistinct'])(
  'gives as the %s of any part what a plain column of its records gives',
  (aggregate) => {
    const amount = fc.oneof(
      fc.integer(),
      fc.integer().map((n) => n / 100),
      fc.constantFrom(0.1 + 0.2, 1 / 3, 999_999_999.99, 3e9, 2 ** 53, 10n ** 20n, '12.50', null),
    );
    const key = fc.constantFrom('a', 'b');
    const valuesOf = (grid) =>
      layout(grid)
        .sections.slice(1)
        .flatMap(({ rows }) => rows.map(({ cells }) => cells.map(({ value }) => value)));
    const plain = (part) =>
      valuesOf(fromRecords(part, { cols: [{ name: 'n', total: aggregate }] }))
        .at(-1)
        .at(-1);
    fc.assert(
      fc.property(
        fc.array(fc.record({ y: key, x: key, n: amount }), { size: 'medium' }),
        (more) => {
          const data = [{ y: 'a', x: 'a' }, { y: 'b', x: 'b' }, ...more];
          const values = [{ field: 'n', aggregate }];
          const grid = pivot(data, { rows: ['y'], cols: ['x'], values, totals: true });
          const parts = ['a', 'b', 'ab'];
          expect(valuesOf(grid).map((row) => row.slice(1))).toEqual(
            parts.map((ys) =>
              parts.map((xs) => plain(data.filter(({ y, x }) => ys.includes(y) && xs.includes(x)))),
            ),
          );
        },
      ),
      { ...SEEDED, numRuns: 60 },
    );
  },
);

it('names the total in which numbers meet text', () => {
  const values = [{ field: 'n', aggregate: 'max' }];
  const grid = pivot([...records, { site: 'C', n: 'n/a' }], {
    rows: ['site'],
    values,
    totals: true,
  });
  expect(refusal(() => toHtml(grid)).message).toMatch(/row "total".*"n\/a" in the field "n"/);
});

it('gives a function its records in input order', () => {
  const values = [
    { field: 'n', aggregate: (all, rows) => `${all} ${rows.map((row) => row.site).join('')}` },
  ];
  expect(sketch(pivot(records, { rows: ['site'], values, totals: true }), 'foot')).toBe(
    'Total | 60,10,20 BAA',
  );
});

it('recomputes its totals from the records that a query leaves', () => {
  const grid = query(
    pivot(records, { rows: ['site'], cols: ['year'], values: mean, totals: true }),
  );
  expect(
    sketch(
      grid.where((row) => row.name === 'A'),
      'foot',
    ),
  ).toBe('Total | 10 | 20 | 15');
  expect(sketch(grid.whereCols((col) => col.name === '10'))).toBe(
    'Site | 10 | Total / A | 20 | 20 / B | 60 | 60 / Total | 40 | 40',
  );
});

it('names the field and the record of a value that is no number', () => {
  expect(
    refusal(() => toHtml(pivot([...records, { n: 'n/a' }], { values: ['n'] }))).message,
  ).toMatch(/record 3: "n\/a" in the field "n"/);
});

it('refuses too many slots before it makes them', () => {
  const data = Array.from({ length: 4000 }, (_, n) => ({ n }));
  expect(refusal(() => pivot(data, { rows: ['n'], cols: ['n'] })).code).toBe('limit');
});

it('adds cents exactly where the cells fit a double and their total does not', () => {
  const data = Array.from({ length: 30 }, (_, x) => ({ x, n: 999_999_999.99 }));
  const values = ['n', { field: 'n', aggregate: 'mean' }];
  expect(sketch(pivot(data, { rows: ['x'], values, totals: true }), 'foot')).toBe(
    'Total | 29999999999.7 | 999999999.99',
  );
});

it('renders after a store has frozen it', () => {
  const make = () => pivot(records, { rows: ['site'], cols: ['year'], totals: true });
  const freeze = (value) => {
    if (typeof value !== 'object' || !value || Object.isFrozen(value)) return value;
    for (const inner of Object.values(Object.freeze(value))) freeze(inner);
    return value;
  };
  expect(toHtml(freeze(make()))).toBe(toHtml(make()));
});
