import fc from 'fast-check';
import { fromRecords, layout, pivot, query } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { describe, expect, it } from 'vitest';
import { refusal, rowsOf, sketch, textsOf } from '../../support/read';
import { SEEDED } from '../../support/tables';

const sales = [
  { g: 'N', shop: 'Oslo', q: 1, n: 1 },
  { g: 'N', shop: 'Oslo', q: 2, n: 3 },
  { g: 'S', shop: 'Rome', q: 2, n: 6 },
];
const cross = (value, more) =>
  pivot(sales, {
    rows: ['shop'],
    cols: ['q'],
    values: [{ field: 'n', ...value }],
    totals: true,
    ...more,
  });

describe('showAs', () => {
  it('ends a row of shares in 100%, also after a filter, and exports the shares', () => {
    const grid = query(cross({ showAs: 'shareOfRow' }));
    expect(sketch(grid)).toBe(
      'Shop | 1 | 2 | Total / Oslo | 25% | 75% | 100% / Rome | | 100% | 100% / Total | 10% | 90% | 100%',
    );
    expect(
      sketch(
        grid.whereNotCols(({ name }) => name === '1'),
        'foot',
      ),
    ).toBe('Total | 100% | 100%');
    expect(toCsv(grid)).toContain('Oslo,0.25,0.75,1');
  });

  it('takes the change of fractions and infinities as of any number', () => {
    const data = [1 / 3, 2 / 3, Infinity, 1].map((n, q) => ({ n, q }));
    const grid = pivot(data, { cols: ['q'], values: [{ field: 'n', showAs: 'change' }] });
    expect(sketch(grid, 'body')).toBe('Total | | 0.333333333333333 | Infinity | -Infinity');
  });

  it('is what plain loops over the records give', () => {
    const record = fc.record({
      g: fc.constantFrom('a', 'b'),
      r: fc.constantFrom('x', 'y'),
      c: fc.nat(2),
      n: fc.integer({ min: -3, max: 6 }),
    });
    const way = fc.constantFrom(
      'shareOfRow',
      'shareOfCol',
      'shareOfTotal',
      'shareOfParent',
      'runningTotal',
      'change',
      'percentChange',
    );
    fc.assert(
      fc.property(
        fc.array(record, { minLength: 1 }),
        way,
        fc.constantFrom('rows', 'cols'),
        (records, showAs, valuesOn) => {
          const keys = [...new Set(records.map(({ c }) => c))].sort();
          const sum = (path, cs) => {
            const found = records.filter(
              (one) => path.every((key, at) => one['gr'[at]] === key) && cs.includes(one.c),
            );
            return found.length ? found.reduce((total, { n }) => total + n, 0) : undefined;
          };
          const defined = (value) => (Number.isFinite(value) ? value : undefined);
          const expected = (path, x) => {
            const cs = x < keys.length ? [keys[x]] : keys;
            const [own, before] = [
              sum(path, cs),
              x < keys.length ? sum(path, [keys[x - 1]]) : undefined,
            ];
            return defined(
              {
                shareOfRow: own / sum(path, keys),
                shareOfCol: own / sum([], cs),
                shareOfTotal: own / sum([], keys),
                shareOfParent: own / sum(path.slice(0, -1), cs),
                runningTotal: sum(path, keys.slice(0, x + 1)),
                change: own - before,
                percentChange: (own - before) / Math.abs(before),
              }[showAs],
            );
          };
          const paths = [...new Set(records.map(({ g }) => g))]
            .sort()
            .flatMap((g) => [
              ...[...new Set(records.filter((one) => one.g === g).map(({ r }) => r))]
                .sort()
                .map((r) => [g, r]),
              [g],
            ]);
          const grid = pivot(records, {
            rows: ['g', 'r'],
            cols: ['c'],
            values: [{ field: 'n', showAs }, 'n'],
            valuesOn,
            totals: true,
            subtotals: true,
          });
          const values = layout(grid)
            .sections.slice(1)
            .flatMap(({ rows }) =>
              rows.flatMap(({ cells }, y) => {
                const own = cells.filter(({ tag }) => tag === 'td').map(({ value }) => value);
                return valuesOn === 'cols'
                  ? [own.filter((_, x) => x % 2 === 0)]
                  : y % 2
                    ? []
                    : [own];
              }),
            );
          expect(values).toEqual(
            [...paths, []].map((path) => [...keys, 'total'].map((_, x) => expected(path, x))),
          );
        },
      ),
      SEEDED,
    );
  });
});

it("spares a pivot's total both the value and the format of a rule, but not a column's", () => {
  const rules = [{ value: (cell, n) => n / cell.row.value('total'), format: { style: 'percent' } }];
  expect(sketch(query(cross({}, { rules })).limit(0, 1), 'body')).toBe('Oslo | 25% | 75% | 4');
  const halves = [{ col: 'n', value: (_, n) => n / 10, format: { style: 'percent' } }];
  expect(
    sketch(fromRecords(sales, { cols: [{ name: 'n', total: 'sum' }], rules: halves }), 'foot'),
  ).toBe('Total | 100%');
});

describe('by', () => {
  const labels = (days, field, options) =>
    textsOf(
      pivot(
        days.map((day) => ({ day })),
        { rows: [{ field: 'day', ...field }], ...options },
      ),
      'body',
    )
      .map((row) => row.join('='))
      .join(' / ');
  const days = ['2026-01-01', '2025-01-20', '2025-12-29', new Date('2025-04-30T23:30Z')];

  it.each([
    ['year', '2025=3 / 2026=1'],
    ['quarter', 'Q1 2025=1 / Q2 2025=1 / Q4 2025=1 / Q1 2026=1'],
    ['month', 'Jan 2025=1 / Apr 2025=1 / Dec 2025=1 / Jan 2026=1'],
    ['week', 'Week 4, 2025=1 / Week 18, 2025=1 / Week 1, 2026=2'],
    ['day', 'Jan 20, 2025=1 / Apr 30, 2025=1 / Dec 29, 2025=1 / Jan 1, 2026=1'],
  ])('groups by %s in time order', (by, expected) => {
    expect(labels(days, { by })).toBe(expected);
  });

  it("goes by the table's time zone and locale, but not for text without a zone", () => {
    const options = { timeZone: 'Europe/Berlin', locale: 'de' };
    expect(labels([days[3], '2025-04-30T23:30', null], { by: 'month' }, options)).toBe(
      'Apr. 2025=1 / Mai 2025=1 / (missing)=1',
    );
    expect(labels(['2021-01-03'], { by: 'week' }, options)).toBe('Woche 53, 2020=1');
    expect(labels(['2026-05-01'], { by: 'quarter' }, { locale: 'ja' })).toBe(
      '2026年4月 – 2026年6月=1',
    );
  });

  it("names Gregorian months where the locale's calendar has others", () => {
    const inPersian = (field) => labels(['2025-01-25'], field, { locale: 'en-u-ca-persian' });
    expect(['year', 'month', 'day'].map((by) => inPersian({ by }))).toEqual([
      '2025=1',
      'Jan 2025=1',
      'Bahman 6, 1403 AP=1',
    ]);
    expect(inPersian({ by: 'month', format: { month: 'long' } })).toBe('January=1');
    expect(labels(['2025-01-25'], { by: 'year' }, { locale: 'th' })).toContain('2568');
  });

  it('works in groupBy, sorts by time, and refuses what is no date', () => {
    const grid = fromRecords(
      days.slice(0, 3).map((day) => ({ day })),
      { groupBy: { field: 'day', by: 'month' } },
    );
    expect(sketch(query(grid).sortBy(':labels', 'desc'))).toBe(
      'Month | Day / Jan 2026 | 2026-01-01 / Dec 2025 | 2025-12-29 / Jan 2025 | 2025-01-20',
    );
    for (const day of ['05.01.2026', 2026])
      expect(refusal(() => labels([day], { by: 'year' })).message).toMatch(/record 0.*parseDate/);
  });

  it('keeps the periods between the first and the last, each within its own year', () => {
    const records = [{ day: '2025-08-01' }, { day: '2026-05-01' }];
    const rows = ['year', 'quarter'].map((by) => ({ field: 'day', by, keepEmpty: true }));
    expect(sketch(pivot(records, { rows }), 'body')).toBe(
      '2025(r2) | Q3 2025 | 1 / Q4 2025 | / 2026(r2) | Q1 2026 | / Q2 2026 | 1',
    );
    expect(labels(['b'], { order: ['c', 'b'], keepEmpty: true })).toBe('c= / b=1');
  });
});

it('keeps the top keys of each group, and aggregates Other from its records', () => {
  const record = fc.record({
    g: fc.constantFrom('a', 'b'),
    k: fc.constantFrom(...'pqrstu'),
    n: fc.nat(1000),
  });
  fc.assert(
    fc.property(fc.array(record, { minLength: 1, maxLength: 30, size: 'max' }), (records) => {
      const max = (list) => Math.max(...list.map(({ n }) => n));
      const expected = [...new Set(records.map(({ g }) => g))].sort().flatMap((g) => {
        const own = records.filter((one) => one.g === g);
        const ranked = [...new Set(own.map(({ k }) => k))]
          .map((k) => own.filter((one) => one.k === k))
          .sort((a, b) => max(b) - max(a));
        const rest = ranked.slice(2).flat();
        return [
          ...ranked.slice(0, 2).map((list) => [g, list[0].k, `${max(list)}`]),
          ...(rest.length ? [[g, 'Other', `${max(rest)}`]] : []),
        ];
      });
      const grid = pivot(records, {
        rows: ['g', { field: 'k', top: 2 }],
        values: [{ field: 'n', aggregate: 'max' }],
      });
      expect(textsOf(grid, 'body')).toEqual(expected);
    }),
    SEEDED,
  );
  const sorted = query(
    pivot(sales, { rows: [{ field: 'shop', top: 1, otherLabel: 'Rest' }], values: ['n'] }),
  ).sortBy('n');
  expect(sketch(sorted, 'body')).toBe('Rome | 6 / Rest | 4');
});

it('puts values on the rows, where they keep their formats and their order in a sort', () => {
  const values = [{ field: 'n', format: { style: 'currency', currency: 'USD' } }, {}];
  expect(sketch(query(cross({}, { values, valuesOn: 'rows' })).sortBy('2', 'desc'))).toBe(
    'Shop(c2) | 1 | 2 | Total / Rome(r2) | N | | $6.00 | $6.00 / Count | | 1 | 1 / Oslo(r2) | N | $1.00 | $3.00 | $4.00 / Count | 1 | 1 | 2 / Total(r2) | N | $1.00 | $9.00 | $10.00 / Count | 1 | 2 | 3',
  );
  expect(sketch(pivot(sales, { values: ['n', {}], valuesOn: 'rows' }))).toBe(
    '| Total / N | 10 / Count | 3',
  );
});

it('gives a cell the records behind it, totals too, through a filter and a transpose', () => {
  const shown = (source) => {
    const grid = source.grid();
    const found = [];
    query(grid).where((row) =>
      found.push(row.cells.map(({ records }) => records.map(({ n }) => n).join('+')).join()),
    );
    return found;
  };
  const grid = query(cross({}));
  expect(shown(grid)).toEqual(['1,3,1+3', ',6,6']);
  expect(shown(grid.transpose().whereNotCols({ values: ['Rome'] }))).toEqual(['1,1', '3,3']);
  const rules = [{ col: 'n', content: ({ records }) => records.map(({ n }) => n).join('+') }];
  const grouped = fromRecords(sales, { cols: [{ name: 'n', total: 'sum' }], groupBy: 'g', rules });
  expect(
    rowsOf(grouped)
      .slice(1)
      .map((row) => row.lastChild.textContent),
  ).toEqual(['1', '3', '1+3', '6', '6', '1+3+6']);
});

it('takes one format for all numbers, and a text for empty values, which exports leave out', () => {
  const grid = cross(
    { aggregate: 'mean' },
    { numberFormat: { minimumFractionDigits: 1, maximumFractionDigits: 1 }, missing: '–' },
  );
  expect(sketch(grid)).toBe(
    'Shop | 1 | 2 | Total / Oslo | 1.0 | 3.0 | 2.0 / Rome | – | 6.0 | 6.0 / Total | 1.0 | 4.5 | 3.3',
  );
  expect(sketch(query(grid).transpose(), 'body')).toBe('1 | 1.0 | – | 1.0 / 2 | 3.0 | 6.0 | 4.5');
  expect(toCsv(grid)).toContain('Rome,,6,6');
  const own = fromRecords([{ zip: '01234', year: 2026, n: 2026 }], {
    cols: ['zip', { name: 'year', format: String }, 'n'],
    numberFormat: {},
  });
  expect(sketch(own, 'body')).toBe('01234 | 2026 | 2,026');
});

it('shows a missing value as 0 if asked to, and still exports none', () => {
  const grid = cross({}, { missing: 0 });
  expect(sketch(grid, 'body')).toBe('Oslo | 1 | 3 | 4 / Rome | 0 | 6 | 6');
  expect(sketch(query(grid).transpose(), 'body')).toBe('1 | 1 | 0 | 1 / 2 | 3 | 6 | 9');
  expect(toCsv(grid)).toContain('Rome,,6,6');
});

describe('the format of all numbers', () => {
  const numberFormat = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 };

  it.each([
    [{ aggregate: 'count' }, 'Oslo | €4 | 2 / Rome | €6 | 1 / Total | €10 | 3'],
    [{ aggregate: 'countDistinct' }, 'Oslo | €4 | 2 / Rome | €6 | 1 / Total | €10 | 3'],
    [{ showAs: 'shareOfTotal' }, 'Oslo | €4 | 66.7% / Rome | €6 | 33.3% / Total | €10 | 100%'],
  ])('leaves the count %j alone, on either axis', (count, expected) => {
    const values = ['n', count.aggregate ? { field: 'n', ...count } : count];
    const options = { values, totals: true, numberFormat, corner: null };
    const across = pivot(sales, { ...options, rows: ['shop'] });
    const down = pivot(sales, { ...options, cols: ['shop'], valuesOn: 'rows' });
    for (const grid of [across, query(down).transpose()])
      expect(sketch(grid).replace(/^.*? \/ /, '')).toBe(expected);
  });

  it('reaches a total that is too long for a number', () => {
    const cols = [{ name: 'n', total: 'sum' }];
    const grid = fromRecords([{ n: 10n ** 18n }, { n: 0.25 }], { cols, numberFormat });
    expect(sketch(grid, 'foot')).toBe('Total | €1,000,000,000,000,000,000');
  });
});
