import fc from 'fast-check';
import { fromRecords, matrix, pivot, query, table, toHtml } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { describe, expect, it } from 'vitest';
import { headersByText } from '../../support/headers';
import { parse, refusal, rowsOf, sectionsOf, sketch, sketchOf, textsOf } from '../../support/read';
import { SEEDED } from '../../support/tables';

const sales = [
  { region: 'North', city: 'Oslo', sold: 20 },
  { region: 'North', city: 'Umeå', sold: 10 },
  { region: 'South', city: 'Rome', sold: 60 },
  { region: 'South', city: 'Bari', sold: 5 },
];
const crossed = (more) =>
  query(
    pivot(sales, {
      rows: ['region', 'city'],
      values: ['sold'],
      subtotals: true,
      outline: true,
      ...more,
    }),
  );
const levelsOf = (source) =>
  rowsOf(source, 'body')
    .map((row) => Number(/([\d.]+)rem/.exec(row.innerHTML)?.[1] ?? 0) / 1.25)
    .join('');

describe('an outline', () => {
  it('has a row for each group, with its subtotal, above its indented members', () => {
    expect(sketch(crossed({ totals: true }))).toBe(
      'Region / City | Sold / North | 30 / Oslo | 20 / Umeå | 10 / South | 65 / Bari | 5 / Rome | 60 / Total | 95',
    );
    expect(levelsOf(crossed())).toBe('011011');
    expect(sketch(crossed({ subtotals: false }).limit(0, 2), 'body')).toBe('North | / Oslo | 20');
  });

  it('is made from groupBy, trees and nested rows too', () => {
    const cols = ['city', { name: 'sold', total: 'sum' }];
    expect(
      sketch(fromRecords(sales.slice(0, 2), { cols, groupBy: 'region', outline: true }), 'body'),
    ).toBe('North | | 30 / | Oslo | 20 / | Umeå | 10');
    const rows = [{ name: 'A', children: [{ name: 'a' }] }, { name: 'B' }];
    expect(sketch(matrix({ rows, cols: ['c'], values: () => 1, outline: true }), 'body')).toBe(
      'A | / a | 1 / B | 1',
    );
    const nested = table({ outline: true })
      .addRowName('g', { label: 'G' })
      .addRowName('g.x', { label: 'x' })
      .addRowName('g.sum', { label: 'Sum', total: true })
      .td('g.x', 'n', 1)
      .td('g.sum', 'n', 2);
    expect(sketch(nested)).toBe('G | 2 / x | 1');
  });

  it('repeats the label of a group on a page that starts within it', () => {
    expect(sketch(crossed().limit(2, 2), 'body')).toBe('North | / Umeå | 10 / South | 65');
    expect(sketch(crossed().limit(2, 2).count())).toBe('1');
  });

  it.each([{}, { id: 't', linkHeaders: true }])(
    'gives a cell its ancestors as headers, with %j',
    (options) => {
      expect(headersByText(crossed(options))).toMatchObject({
        30: 'North Sold',
        5: 'Bari Sold South',
      });
      const deep = crossed({ ...options, rows: [() => 'All', 'region', 'city'] });
      expect(headersByText(deep)).toMatchObject({ 30: 'All North Sold', 5: 'All Bari Sold South' });
    },
  );

  it('keeps a span within the <tbody> of its group, and an id on one', () => {
    const grid = table({ outline: true })
      .addRowName('a', { label: 'A' })
      .addRowName('b', { label: 'B' });
    grid.addRowNames(['a.1', 'b.1']).td('', 'n', 'all').tbody().setAttribute('id', 'x');
    expect(textsOf(grid).map((row) => row.join())).toEqual(['A,', ',all', 'B,', ',all']);
    expect(sectionsOf(grid).map(({ id }) => id)).toEqual(['x', '']);
  });

  it('is exported as it is shown, and turns into a band', () => {
    expect(toCsv(crossed().limit(0, 2))).toBe('Region / City,Sold\r\nNorth,30\r\nOslo,20\r\n');
    expect(sketch(crossed({ subtotals: false }).limit(0, 3).transpose(), 'body')).toBe(
      'Sold | 20 | 10',
    );
  });

  it('is what a plain loop gives, through any filter, sort and page', () => {
    const record = fc.record({
      a: fc.constantFrom('a', 'b', 'c'),
      b: fc.constantFrom('x', 'y'),
      n: fc.integer({ min: 1, max: 50 }),
    });
    fc.assert(
      fc.property(
        fc.array(record, { minLength: 1, maxLength: 14 }),
        fc.nat(20),
        fc.nat(12),
        (records, least, start) => {
          const sum = (list) => list.reduce((total, { n }) => total + n, 0);
          const expand = (list, [key, ...inner], path = []) => {
            if (!key)
              return list.toSorted((p, q) => q.n - p.n).map(({ n }) => ({ path, text: `,${n}` }));
            const keys = [
              ...new Set(
                records
                  .filter((one) => path.every((part, at) => one['ab'[at]] === part))
                  .map((one) => one[key]),
              ),
            ];
            return keys
              .map((label) => [label, list.filter((one) => one[key] === label)])
              .filter(([, members]) => members.length)
              .sort(([, p], [, q]) => sum(q) - sum(p))
              .flatMap(([label, members]) => [
                { path, text: `${label},${sum(members)}` },
                ...expand(members, inner, [...path, label]),
              ]);
          };
          const page = expand(
            records.filter(({ n }) => n > least),
            ['a', 'b'],
          ).slice(start, start + 5);
          const options = {
            cols: [{ name: 'n', total: 'sum' }],
            groupBy: ['a', 'b'],
            outline: true,
            sortGroups: true,
            empty: null,
          };
          const shown = query(fromRecords(records, options))
            .where((row) => row.record.n > least)
            .sortBy('n', 'desc')
            .limit(start, 5);
          expect(textsOf(shown, 'body').map((row) => row.join())).toEqual([
            ...(page[0]?.path ?? []).map((label) => `${label},`),
            ...page.map(({ text }) => text),
          ]);
        },
      ),
      SEEDED,
    );
  });
});

describe('sortGroups', () => {
  it.each([true, false])('orders groups by their totals, with subtotals: %s', (subtotals) => {
    const shown = crossed({ outline: false, sortGroups: true, subtotals }).sortBy('sold', 'desc');
    expect(sketch(shown, 'body').replace(/Subtotal \| \d+/g, 'T')).toBe(
      subtotals
        ? 'South(r3) | Rome | 60 / Bari | 5 / T / North(r3) | Oslo | 20 / Umeå | 10 / T'
        : 'South(r2) | Rome | 60 / Bari | 5 / North(r2) | Oslo | 20 / Umeå | 10',
    );
  });

  it('is opt-in', () => {
    expect(sketch(crossed().sortBy('sold', 'desc'), 'body')).toMatch(/^North/);
  });

  it('sorts by labels from a link in the corner', () => {
    const sorted = crossed({ sortGroups: true }).sortBy(':labels', 'desc');
    expect(
      textsOf(sorted, 'body')
        .map(([label]) => label)
        .join(),
    ).toBe('South,Rome,Bari,North,Umeå,Oslo');
    const html = toHtml(sorted, { sortLinks: { href: (col, direction) => `${col} ${direction}` } });
    expect([
      parse(html).querySelector('a').getAttribute('href'),
      sketchOf('aria-sort', html, 'head'),
    ]).toEqual([':labels asc', 'descending | -']);
  });
});

describe('childRows', () => {
  const accounts = [
    {
      id: 'b',
      n: 1,
      parts: [
        { id: 'b2', n: 4, parts: [{ id: 'b21', n: 8 }] },
        { id: 'b1', n: 2, parts: [] },
      ],
    },
    { id: 'a', n: 16 },
  ];
  const make = (more) =>
    query(
      fromRecords(accounts, {
        childRows: 'parts',
        cols: [
          { name: 'id', header: true },
          { name: 'n', total: 'sum' },
        ],
        ...more,
      }),
    );

  it('indents children, makes no column of them, and gives them their ancestors as headers', () => {
    expect([sketch(make({ cols: undefined })), levelsOf(make())]).toEqual([
      'Id | N / b | 1 / b2 | 4 / b21 | 8 / b1 | 2 / a | 16',
      '01210',
    ]);
    expect(headersByText(make())).toMatchObject({ 8: 'N b b2 b21', 2: 'N b b1', 16: 'N a' });
  });

  it('sorts among siblings, and keeps the ancestors of a match', () => {
    expect(sketch(make().sortBy('id'), 'body')).toBe('a | 16 / b | 1 / b1 | 2 / b2 | 4 / b21 | 8');
    expect(sketch(make().where({ values: ['b21'] }))).toBe(
      'Id | N / b | 1 / b2 | 4 / b21 | 8 / Total | 13',
    );
    expect(levelsOf(make().union(make()).sortBy('id'))).toBe('0001120112');
  });

  it.each([
    ['all', 31],
    ['leaves', 26],
    ['roots', 17],
  ])('totals %s records', (totalRecords, total) => {
    expect(sketch(make({ totalRecords }), 'foot')).toBe(`Total | ${total}`);
  });

  it('refuses a cycle', () => {
    const loop = { id: 1 };
    loop.parts = [{ id: 2, parts: [loop] }];
    expect(refusal(() => fromRecords([loop], { childRows: (one) => one.parts }))).toMatchObject({
      code: 'invalid-tree',
    });
  });
});

describe('detail', () => {
  const cols = ['city', { name: 'sold', total: 'sum' }];
  const make = (more) =>
    query(
      fromRecords(sales, { cols, detail: ({ sold, city }) => sold > 10 && `on ${city}`, ...more }),
    );

  it('lies within the span of its group, and counts in no total', () => {
    expect(sketch(make({ groupBy: 'region' }).limit(0, 3), 'body')).toBe(
      'North(r4) | Oslo | 20 / on Oslo(c2) / Umeå | 10 / Subtotal | 30',
    );
  });

  it('is none for a list with nothing in it', () => {
    const lists = { Oslo: [], Umeå: [null, [false, '']], Rome: [null, 0] };
    expect(sketch(make({ detail: ({ city }) => lists[city] }), 'body')).toMatch(
      /^Oslo \| 20 \/ Umeå \| 10 \/ Rome \| 60 \/ 0\(c2\)/,
    );
  });

  it('moves, filters and pages with its record, and shares its stripe', () => {
    const shown = make({ stripes: true })
      .sortBy('sold', 'desc')
      .whereNot({ values: ['Oslo'] })
      .limit(0, 2);
    expect(sketch(shown, 'body')).toBe('Rome | 60 / on Rome(c2) / Umeå | 10');
    expect(rowsOf(shown, 'body').map(({ className }) => className)).toEqual([
      'odd',
      'spanwise-detail odd',
      'even',
    ]);
    expect(sketch(make().union(make()).sortBy('sold', 'desc').limit(1, 1), 'body')).toBe(
      'Rome | 60 / on Rome(c2)',
    );
    expect(sketch(make().limit(0, 1).transpose(), 'body')).toBe(
      'City | Oslo | on Oslo(r2) | Total / Sold | 20 | 95',
    );
  });

  it('leaves any chain of queries whole, with outlines, children and notes', () => {
    const leaf = fc.record({
      g: fc.constantFrom('x', 'y'),
      h: fc.constantFrom('p', 'q'),
      n: fc.nat(9),
    });
    const record = fc
      .tuple(leaf, fc.array(leaf, { maxLength: 2 }))
      .map(([one, parts]) => ({ ...one, parts }));
    const steps = {
      sort: (source) => source.sortBy((a, b) => b.index - a.index),
      labels: (source) => source.sortBy(':labels', 'desc'),
      page: (source) => source.limit(1, 4),
      filter: (source) => source.whereNot({ values: [3] }),
      narrow: (source) => source.limitCols(1),
      transpose: (source) => source.transpose(),
      join: (source) => source.join(source),
      union: (source) => source.union(source),
    };
    const options = fc.record(
      {
        outline: fc.boolean(),
        groupBy: fc.subarray(['g', 'h']),
        childRows: fc.constant('parts'),
        rowHeaders: fc.constant(({ n }) => `r${n}`),
        linkHeaders: fc.boolean(),
      },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(
        fc.array(record, { minLength: 1, maxLength: 6 }),
        options,
        fc.array(fc.constantFrom(...Object.keys(steps)), { maxLength: 3 }),
        (data, more, names) => {
          const columns = [
            { name: 'h', merge: true },
            { name: 'n', total: 'count' },
          ];
          const notes = [
            { col: 'n', content: 'note' },
            { row: 'x', col: 'n', content: 'other' },
          ];
          const source = query(
            fromRecords(data, {
              id: 't',
              cols: columns,
              notes,
              detail: ({ n }) => n % 2 === 1 && 'odd',
              ...more,
            }),
          );
          const element = parse(names.reduce((before, name) => steps[name](before), source));
          expect(() => textsOf(element)).not.toThrow();
          const ids = [...element.querySelectorAll('[id]')].map(({ id }) => id);
          const used = [...element.querySelectorAll('[headers], [aria-describedby]')].flatMap(
            (cell) =>
              `${cell.headers} ${cell.getAttribute('aria-describedby') ?? ''}`.match(/\S+/g) ?? [],
          );
          expect([ids, used.filter((id) => !ids.includes(id))]).toEqual([[...new Set(ids)], []]);
        },
      ),
      { ...SEEDED, numRuns: 400 },
    );
  });
});
