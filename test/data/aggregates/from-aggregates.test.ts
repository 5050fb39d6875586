import { fromAggregates, layout, pivot, query, toHtml } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { describe, expect, it } from 'vitest';
import { refusal, sketch } from '../../support/read';

const BUYERS = { field: 'buyers', aggregate: 'countDistinct', label: 'Buyers' };
const body = (grid) => sketch(grid, 'body');
const foot = (grid) => sketch(grid, 'foot');
const without = (grid, ...names) => query(grid).where((row) => !names.includes(row.path.at(-1)));

const CELLS = [
  { region: 'North', city: 'Oslo', units: 4, buyers: 3 },
  { region: 'North', city: 'Umeå', units: 2, buyers: 2 },
  { region: 'South', city: 'Rome', units: 6, buyers: 5 },
  { region: 'South', city: 'Nice', units: 8, buyers: 1 },
];
const TOTALS = [{ region: 'North', buyers: 4 }, { region: 'South', buyers: 5 }, { buyers: 7 }];
const ROWS = [...CELLS, ...TOTALS];
const REPORT = {
  rows: ['region', 'city'],
  values: ['units', BUYERS],
  subtotals: true,
  totals: true,
};

describe('totals', () => {
  it('shows a given total as given, and works out a sum that is not given', () => {
    const grid = fromAggregates(ROWS, REPORT);
    expect(body(grid)).toBe(
      'North(r3) | Oslo | 4 | 3 / Umeå | 2 | 2 / Subtotal | 6 | 4 / ' +
        'South(r3) | Nice | 8 | 1 / Rome | 6 | 5 / Subtotal | 14 | 5',
    );
    expect(foot(grid)).toBe('Total(c2) | 20 | 7');
  });

  it('tells the totals of a group with one member apart', () => {
    const rows = [{ a: 'x', b: 'y', n: 1 }, { a: 'x', n: 2 }, { n: 3 }];
    const grid = fromAggregates(rows, { ...REPORT, rows: ['a', 'b'], values: ['n'] });
    expect([body(grid), foot(grid)]).toEqual(['x(r2) | y | 1 / Subtotal | 2', 'Total(c2) | 3']);
  });

  it.each([
    ['sum', 'Total | 20', 'Total | 12'],
    ['count', 'Total | 20', 'Total | 12'],
    ['min', 'Total | 2', 'Total | 2'],
    ['max', 'Total | 8', 'Total | 6'],
  ])('works out a %s that is not given, or that a filter outdates', (aggregate, all, filtered) => {
    const options = { rows: ['city'], values: [{ field: 'units', aggregate }], totals: true };
    expect(foot(fromAggregates(CELLS, options))).toBe(all);
    const given = fromAggregates([...CELLS, { units: 99 }], options);
    expect([foot(given), foot(without(given, 'Nice'))]).toEqual(['Total | 99', filtered]);
  });

  it.each(['mean', 'median', 'countDistinct', 'given', () => 0])(
    'never works out a %s',
    (aggregate) => {
      const options = { ...REPORT, values: [{ field: 'buyers', aggregate }] };
      const filtered = without(fromAggregates(ROWS, options), 'Nice');
      expect(body(filtered)).toMatch(/Subtotal \| 4 .* Rome \| 5 \/ Subtotal \|$/);
      expect(foot(filtered)).toBe('Total(c2) |');
      expect(foot(without(fromAggregates(ROWS, options), 'Nice', 'Rome'))).toBe('Total(c2) |');
      expect(
        refusal(() => fromAggregates([...CELLS, TOTALS[0], TOTALS[2]], options)).message,
      ).toMatch(/"buyers" as the total for region "South".*only "region" as keys/);
      expect(refusal(() => fromAggregates(ROWS.slice(0, -1), options)).message).toContain(
        'the grand total',
      );
    },
  );

  it('needs no total that is not shown, unless a share divides by it', () => {
    const options = { rows: ['region', 'city'], values: [BUYERS] };
    expect(body(fromAggregates(CELLS, options))).toContain('Oslo | 3');
    const shares = { ...options, values: [{ ...BUYERS, showAs: 'shareOfParent' }] };
    expect(refusal(() => toHtml(fromAggregates(CELLS, shares))).message).toContain(
      'region "North"',
    );
    expect(body(fromAggregates(ROWS, shares))).toContain('Oslo | 75% / Umeå | 50%');
  });

  it('keeps a total through sorting, paging and hiding, and blanks it after a transposed filter', () => {
    const rows = [{ q: 1, buyers: 3 }, { q: 2, buyers: 4 }, { buyers: 5 }];
    const grid = fromAggregates(rows, { cols: ['q'], values: [BUYERS], totals: true });
    expect(body(query(grid).omit(['1']))).toBe('Total | 4 | 5');
    expect(foot(query(grid).transpose())).toBe('Total | 5');
    expect(foot(without(query(grid).transpose(), '1'))).toBe('Total |');
    const paged = query(fromAggregates(ROWS, REPORT)).sortBy('units').limit(0, 1);
    expect(foot(paged)).toBe('Total(c2) | 20 | 7');
  });
});

describe('keys', () => {
  it('takes null for the missing key, and an absent key as rolled up', () => {
    const rows = [
      { shop: null, n: 1 },
      { shop: '', n: 2 },
      { shop: undefined, n: 9 },
    ];
    const grid = fromAggregates(rows, { rows: ['shop'], values: ['n'], totals: true });
    expect([body(grid), foot(grid)]).toEqual(['(empty) | 2 / (missing) | 1', 'Total | 9']);
  });

  it.each([
    ['year', undefined, [2026, '2026', '2026-05-02'], '2026'],
    ['quarter', undefined, ['2026-Q2', new Date('2026-05-02')], 'Q2 2026'],
    ['quarter', 4, ['2026-Q4', '2027-01-01'], 'Q4 2026/27'],
    ['month', undefined, ['2026-05'], 'May 2026'],
    ['week', undefined, ['2020-W53', '2021-01-03'], 'Week 53, 2020'],
  ])('takes a %s by its name or by any date in it', (by, yearStart, keys, label) => {
    for (const day of keys) {
      const grid = fromAggregates([{ day, count: 1 }], { rows: [{ field: 'day', by, yearStart }] });
      expect(body(grid)).toBe(`${label} | 1`);
    }
  });

  it.each([
    ['year', '2026'],
    ['month', '2026-02'],
    ['week', '2026-W07'],
  ])('names the form of a %s when a key is none', (by, form) => {
    const rows = [{ day: '2026-Q1', count: 1 }];
    expect(() => fromAggregates(rows, { rows: [{ field: 'day', by }] })).toThrow(
      `At row 0: "2026-Q1" is no period of its field. Give a name such as "${form}",`,
    );
  });

  it('finds keys and values that would share a name under their period or aggregate', () => {
    const row = {
      'day:year': 2026,
      'day:month': '2026-05',
      shop: 'A',
      'shop:count': 3,
      'n:min': 1,
      'n:max': 2,
    };
    const grid = fromAggregates([row], {
      rows: [{ field: 'day', by: 'year' }, { field: 'day', by: 'month' }, 'shop'],
      values: [
        { field: 'shop', aggregate: 'count' },
        { field: 'n', aggregate: 'min' },
        { field: 'n', aggregate: 'max' },
      ],
    });
    expect(body(grid)).toBe('2026 | May 2026 | A | 3 | 1 | 2');
  });

  it('finds a value under its name, or else its field', () => {
    const values = [
      { field: 'n', name: 'own' },
      { field: 'n', name: 'absent' },
    ];
    expect(body(fromAggregates([{ own: 1, n: 2 }], { values }))).toBe('1 | 2');
  });

  it('shows a given "Other" last, and gathers one where it can', () => {
    const options = (value) => ({ rows: [{ field: 'city', top: 2 }], values: [value] });
    const given = [{ city: { other: true }, buyers: 9 }, CELLS[0], CELLS[2]];
    expect(body(fromAggregates(given, options(BUYERS)))).toBe('Rome | 5 / Oslo | 3 / Other | 9');
    expect(body(fromAggregates(CELLS, options('units')))).toBe('Nice | 8 / Rome | 6 / Other | 6');
    expect(refusal(() => fromAggregates(CELLS, options(BUYERS))).message).toContain(
      '{ other: true }',
    );
  });

  it('reads the text, long integers and dates of a driver or of JSON', () => {
    const rows = [
      { key: { bigint: '9007199254740993' }, n: '1250.50' },
      { key: { date: '2026-05-02T00:00:00.000Z' }, n: 9007199254740993n },
    ];
    const grid = fromAggregates(rows, {
      rows: ['key'],
      values: ['n'],
      totals: true,
      numberFormat: {},
    });
    expect(sketch(grid)).toBe(
      'Key | N / 9007199254740993 | 1,250.5 / May 2, 2026 | 9,007,199,254,740,993 / Total | 9,007,199,254,742,243.5',
    );
  });
});

it.each([
  [
    'duplicate-name',
    /Rows 0 and 7 are both for region "North" and city "Oslo"/,
    [...ROWS, CELLS[0]],
  ],
  ['duplicate-name', /both the grand total/, [...ROWS, { buyers: 1 }]],
  ['invalid-value', /row 7: it has "city" but not "region"/, [...ROWS, { city: 'Oslo' }]],
  ['invalid-value', /Row 7 is a total .* of no cells/, [...ROWS, { region: 'West', units: 1 }]],
  ['invalid-value', /"Other", so give that field its top/, [{ region: { other: true } }]],
  ['invalid-value', /"region" is an object/, [{ region: {} }]],
  ['invalid-value', /row 0/, [{ ...CELLS[0], units: { bigint: 'x' } }]],
  ['unknown-name', /No row has the value "units". Did you mean "unit"/, [{ unit: 1 }]],
])('refuses with %s: %s', (code, message, rows) => {
  expect(refusal(() => fromAggregates(rows, REPORT))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

it('is empty for what SQL gives for no records', () => {
  expect(body(fromAggregates([{ units: null, buyers: 0 }], REPORT))).toBe('No data(c2)');
});

it('keeps listed keys without any rows, with the values on the rows', () => {
  const options = { rows: [{ field: 'a', order: ['x'], keepEmpty: true }], valuesOn: 'rows' };
  expect([body(pivot([], options)), body(fromAggregates([], options))]).toEqual(['x |', 'x |']);
});

it('is the same pivot: outline, sorted groups, changes, rules, notes and exports', () => {
  const records = [
    ['North', 'Oslo', 2025, 1],
    ['North', 'Oslo', 2025, 9],
    ['North', 'Oslo', 2026, 2],
    ['North', 'Umeå', 2026, 4],
    ['South', 'Rome', 2025, 6],
    ['South', 'Rome', 2026, 30],
  ].map(([region, city, year, n]) => ({ region, city, year, n }));
  const levels = [[], ['region'], ['region', 'city']].flatMap((keys) => [keys, [...keys, 'year']]);
  const rows = levels.flatMap((keys) => {
    const idOf = (record) => `${keys.map((key) => record[key])}`;
    return [...new Set(records.map(idOf))].map((id) => {
      const own = records.filter((record) => idOf(record) === id);
      const n = own.reduce((sum, record) => sum + record.n, 0) / own.length;
      return { ...Object.fromEntries(keys.map((key) => [key, own[0][key]])), n };
    });
  });
  const mean = { field: 'n', aggregate: 'mean' };
  const options = {
    rows: ['region', 'city'],
    cols: ['year'],
    values: [mean, { ...mean, name: 'up', showAs: 'change', along: 'year' }],
    totals: true,
    subtotals: true,
    outline: true,
    sortGroups: true,
    rules: [{ when: (cell) => cell.value > 5, className: 'high' }],
    notes: [{ row: 'South.Rome', content: 'New.' }],
  };
  const [ours, theirs] = [fromAggregates(rows, options), pivot(records, options)].map((grid) =>
    query(grid).sortBy('2026.n', 'desc'),
  );
  expect(body(ours)).toMatch(/^South/);
  expect(toHtml(ours)).toBe(toHtml(theirs));
  expect(toCsv(ours)).toBe(toCsv(theirs));
});

it('has the rows of the cells behind a total as its records', () => {
  const seen = [];
  const rules = [
    { section: 'foot', col: 'units', when: (cell) => !seen.push(cell.records), className: 'x' },
  ];
  layout(without(fromAggregates(ROWS, { ...REPORT, rules }), 'Nice'));
  expect(seen[0]).toEqual(CELLS.slice(0, 3));
});
