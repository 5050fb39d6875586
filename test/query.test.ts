import fc from 'fast-check';
import { fromRecords, fromRows, matrix, pivot, query, table, toHtml } from 'spanwise';
import { describe, expect, it, vi } from 'vitest';
import { parse, refusal, rowsOf, sketch, sketchOf, textsOf } from './support/read';
import { anyTable, build, SEEDED } from './support/tables';

const sales = [
  { region: 'N', shop: 'Oslo', sold: 20 },
  { region: 'N', shop: 'Umeå', sold: 10 },
  { region: 'S', shop: 'Rome', sold: 60 },
];
const cols = ['shop', { name: 'sold', total: 'sum' }];
const plain = query(fromRecords(sales, { cols, rowKey: 'shop' }));
const grouped = query(fromRecords(sales, { cols, groupBy: 'region' }));
const turn = (rows) => rows[0].map((_, x) => rows.map((row) => row[x]));

describe('the law: a slot that survives shows what it showed, in a whole grid', () => {
  const step = fc.record({
    op: fc.constantFrom(
      'where',
      'whereCols',
      'limit',
      'limitCols',
      'select',
      'omit',
      'transpose',
      'rasterize',
      'join',
      'union',
    ),
    picks: fc.array(fc.nat(50), { minLength: 8, maxLength: 8 }),
  });

  /** Applies one step to a query and to a plain array. Each keeps at least one row and column. */
  function apply(before, texts, { op, picks }) {
    let names = null;
    before.whereCols((col) => {
      names ??= col.table.cols.map(({ path }) => path);
    });
    const head = rowsOf(before, 'head').length;
    const keeps = (index) => index <= 0 || picks[index % 8] % 3 > 0;
    const byCols = (order) => texts.map((row) => order.map((x) => row[x]));
    const all = names.map((_, x) => x);
    const kept = all.filter(keeps);
    const start = (count) => picks[0] % count;
    switch (op) {
      case 'where':
        return [
          before.where((row) => keeps(row.table.rows.indexOf(row))),
          texts.filter((_, y) => keeps(y - head)),
        ];
      case 'whereCols':
        return [before.whereNotCols((col) => !keeps(col.index)), byCols(kept)];
      case 'limit': {
        const from = start(texts.length - head || 1);
        return [
          before.limit(from, 3),
          [...texts.slice(0, head), ...texts.slice(head + from, head + from + 3)],
        ];
      }
      case 'limitCols':
        return [
          before.limitCols(start(all.length), 3),
          byCols(all.slice(start(all.length)).slice(0, 3)),
        ];
      case 'select': {
        const order = kept.toSorted((a, b) => picks[a % 8] - picks[b % 8]);
        return [before.select(order.map((x) => names[x])), byCols(order)];
      }
      case 'omit':
        return [before.omit(names.filter((_, x) => !keeps(x))), byCols(kept)];
      case 'transpose':
        return [before.transpose(), turn(texts)];
      case 'join':
        return [before.join(before), texts.map((row) => [...row, ...row])];
      case 'union':
        return [before.union(before), [...texts, ...texts.slice(head)]];
      default:
        return [before.rasterize(), texts];
    }
  }

  it('holds for any chain of queries', () => {
    fc.assert(
      fc.property(anyTable, fc.array(step, { maxLength: 4 }), (spec, steps) => {
        const source = query(build(spec));
        let state = [source, spec.texts];
        for (const next of steps) {
          state = apply(...state, next);
          expect(textsOf(state[0])).toEqual(state[1]);
        }
        expect(textsOf(source)).toEqual(spec.texts);
      }),
      { ...SEEDED, numRuns: 400 },
    );
  });

  it('holds for a sort, which keeps each group together', () => {
    fc.assert(
      fc.property(anyTable, fc.nat(), fc.constantFrom('asc', 'desc'), (spec, pick, direction) => {
        const source = build(spec).rule({ target: 'row', title: (row) => row.name });
        const sorted = query(source).sortBy(
          spec.colLeaves[pick % spec.colLeaves.length],
          direction,
        );
        const order = rowsOf(sorted).map((row) => row.title);
        expect(order.toSorted()).toEqual(spec.rowLeaves.toSorted());
        expect(textsOf(sorted)).toEqual(
          order.map((name) => spec.texts[spec.rowLeaves.indexOf(name)]),
        );
        const tops = order
          .map((name) => name.split('.')[0])
          .filter((top, y, all) => top !== all[y - 1]);
        expect(tops).toEqual([...new Set(tops)]);
      }),
      SEEDED,
    );
  });

  it('leaves tables of records whole, with groups, merges, totals and expansions', () => {
    const key = fc.constantFrom('x', 'y', '', null);
    const records = fc.array(fc.record({ g: key, h: key, a: key, b: key, n: fc.nat(9) }), {
      minLength: 1,
    });
    const expansion = fc.record({
      at: fc.constantFrom('odd,odd', '0,even', 'last,*', '1,1'),
      rowSpan: fc.integer({ min: 1, max: 3 }),
      colSpan: fc.integer({ min: 1, max: 3 }),
    });
    const steps = {
      sort: (source) => source.sortBy((a, b) => b.index - a.index),
      page: (source) => source.limit(1, 4),
      filter: (source) => source.whereNot({ values: ['y'] }),
      narrow: (source) => source.limitCols(0, 3),
      transpose: (source) => source.transpose(),
      join: (source) => source.join(plain, grouped),
      union: (source) => source.union(grouped, source, plain),
    };
    const chain = fc.array(fc.constantFrom(...Object.keys(steps)), { maxLength: 3 });
    fc.assert(
      fc.property(
        records,
        fc.subarray(['g', 'h']),
        fc.array(expansion, { maxLength: 2 }),
        chain,
        (data, groupBy, rules, names) => {
          const columns = [
            { name: 'a', merge: true },
            { name: 'b', merge: true },
            { name: 'n', total: 'count' },
          ];
          let source = query(
            fromRecords(data, { cols: columns, groupBy, rules, id: 't', linkHeaders: true }),
          );
          for (const name of names) source = steps[name](source);
          const element = parse(source);
          expect(() => textsOf(element)).not.toThrow();
          const ids = [...element.querySelectorAll('[id]')].map(({ id }) => id);
          expect(ids).toEqual([...new Set(ids)]);
        },
      ),
      { ...SEEDED, numRuns: 400 },
    );
  });

  it('gives the same spans after transposing twice, with or without a step between', () => {
    fc.assert(
      fc.property(anyTable, (spec) => {
        const source = query(build(spec));
        expect(toHtml(source.transpose().transpose())).toBe(toHtml(source));
        expect(sketch(source.transpose().limit(0).transpose())).toBe(sketch(source));
      }),
      SEEDED,
    );
  });
});

describe('filters', () => {
  it('recompute totals, and drop a subtotal with its last row', () => {
    expect(sketch(grouped.where((row) => row.record.sold < 15))).toBe(
      'Region | Shop | Sold / N(r2) | Umeå | 10 / Subtotal | 10 / Total | | 10',
    );
    expect(sketch(plain.where(() => false))).toBe('Shop | Sold / No data(c2) / Total |');
  });

  it('keep rows and columns that hold a value or a kind', () => {
    expect(sketch(plain.where({ col: 'sold', values: ['10', 60] }), 'body')).toBe(
      'Umeå | 10 / Rome | 60',
    );
    expect(sketch(plain.whereNot({ values: ['Rome'] }), 'body')).toBe('Oslo | 20 / Umeå | 10');
    const kinds = query(
      fromRows(
        [
          [1, 2],
          [3, 1],
        ],
        {
          kinds: [
            [null, 'k'],
            [null, 'k'],
          ],
        },
      ),
    );
    expect(sketch(kinds.where({ kind: 'k', values: [1] }))).toBe('3 | 1');
    expect(sketch(kinds.whereNotCols({ kind: 'k' }))).toBe('1 / 3');
    expect(sketch(kinds.whereCols({ row: 1, values: [1] }))).toBe('2 / 1');
  });

  it('leave frozen totals alone', () => {
    expect(sketch(plain.rasterize().where({ values: ['Rome'] }), 'foot')).toBe('Total | 90');
    const share = query(
      fromRows(
        [
          [1, 0],
          [3, 0],
        ],
        { rules: [{ at: 'last,*', value: (cell) => cell.table.col('0').sum() }] },
      ),
    );
    expect(sketch(share.where({ col: 0, values: [3] }))).toBe('3 | 3');
    expect(
      sketch(
        share
          .rasterize()
          .where({ col: 0, values: [3] })
          .select([1, 0]),
      ),
    ).toBe('4 | 3');
  });

  it('leave an omitted column readable', () => {
    const grid = fromRecords(sales, {
      cols: ['sold', 'twice'],
      rules: [{ col: 'twice', value: (cell) => cell.row.value('sold') * 2 }],
    });
    expect(sketch(query(grid).omit(['sold']), 'body')).toBe('40 / 20 / 120');
  });
});

describe('pages and columns', () => {
  it('repeats the label of a group on each page', () => {
    const source = query(
      table()
        .addRowNames(['A.1', 'A.2', 'A.3', 'B.1'])
        .td('A', 'g', 'A')
        .td('B', 'g', 'B')
        .rule({ col: 'n', content: (cell) => cell.row.path[1] })
        .addColNames(['g', 'n']),
    );
    expect([0, 2].map((start) => sketch(source.limit(start, 2)))).toEqual([
      'A(r2) | 1 / 2',
      'A | 3 / B | 1',
    ]);
  });

  it('cuts a group that a selection parts', () => {
    const source = query(
      matrix({ cols: [{ name: 'G', children: [{ name: 'a' }, { name: 'b' }] }, { name: 'c' }] }),
    );
    expect(sketch(source.select(['G.a', 'c', 'G.b']))).toBe('G | c(r2) | G / a | b');
  });

  it('reads only the rows of a page, once the totals are known', () => {
    const field = vi.fn((record) => record.n);
    const source = query(
      fromRecords(
        Array.from({ length: 1000 }, (_, n) => ({ n })),
        { cols: [{ name: 'n', field, total: 'sum' }] },
      ),
    );
    toHtml(source.limit(0, 2));
    field.mockClear();
    expect(sketch(source.limit(2, 2))).toBe('| N / | 2 / | 3 / Total | 499500');
    expect(field).toHaveBeenCalledTimes(2);
  });

  it('counts and concatenates', () => {
    expect(sketch(grouped.count())).toBe('3');
    expect(sketch(plain.select(['shop']).concat(', '))).toBe('Oslo, Umeå, Rome');
  });

  it.each([
    [() => plain.select(['shops']), /Did you mean "shop"/],
    [() => plain.select(['shop', 'shop']), /selected twice/],
    [() => plain.limit(-1, 2), /limit takes a start/],
    [() => plain.sortBy('sold', 'down'), /"asc" or "desc"/],
    [() => plain.where({ column: 'sold', values: [] }), /A condition is/],
    [() => plain.where((row) => row.record.x.y), /callback threw at row "Oslo"/],
    [() => plain.join(plain, { by: 'id' }), /"name" or "position"/],
  ])('refuses: %#', (run, message) => {
    expect(refusal(run).message).toMatch(message);
  });
});

describe('sortBy', () => {
  const sorted = (values, direction) =>
    sketch(query(fromRows(values.map((value) => [value]))).sortBy(0, direction));

  it('orders naturally, with missing values last in both directions', () => {
    expect(sorted([null, '10', 9, 100n, '', '-2.5'])).toBe('-2.5 / 9 / 10 / 100 / /');
    expect(sorted([null, '10', 9], 'desc')).toBe('10 / 9 /');
    expect(sorted(['item 10', 'Zoo', 'item 9', 'Äpfel'])).toBe('Äpfel / item 9 / item 10 / Zoo');
    expect(sorted([new Date('2024-04-01'), new Date('2024-01-01')])).toBe(
      'Jan 1, 2024 / Apr 1, 2024',
    );
    expect(sorted(['9007199254740993', '9007199254740992'])).toBe(
      '9007199254740992 / 9007199254740993',
    );
  });

  it('is stable, and takes several keys or a comparator', () => {
    const source = query(
      fromRows([
        ['b', 1],
        ['a', 2],
        ['b', 3],
        ['a', 0],
      ]),
    );
    expect(sketch(source.sortBy(0, 'desc'))).toBe('b | 1 / b | 3 / a | 2 / a | 0');
    expect(sketch(source.sortBy([{ col: 0 }, { col: 1, direction: 'desc' }]))).toBe(
      'a | 2 / a | 0 / b | 3 / b | 1',
    );
    expect(sketch(source.sortBy((a, b) => (a.value(1) % 2) - (b.value(1) % 2)))).toBe(
      'a | 2 / a | 0 / b | 1 / b | 3',
    );
  });

  it('sorts within groups, and leaves subtotals and dividers in place', () => {
    expect(sketch(grouped.sortBy('sold'), 'body')).toBe(
      'N(r3) | Umeå | 10 / Oslo | 20 / Subtotal | 30 / S(r2) | Rome | 60 / Subtotal | 60',
    );
    const byHand = table()
      .addColNames(['a', 'b'])
      .td(1, 'a', 2)
      .td(2, 'a', 3)
      .th(3, '', 'More')
      .td(4, 'a', 1)
      .td(5, 'a', (cell) => cell.col.sum());
    expect(
      textsOf(query(byHand).sortBy('a', 'desc'))
        .map(([text]) => text)
        .join(),
    ).toBe('3,2,More,1,6');
  });

  it('moves whole groups by a cell that is addressed to them', () => {
    const fruit = table()
      .td('k', 'name', 'Kiwi')
      .td('k.1', 'x', 1)
      .td('k.2', 'x', 2)
      .td('a', 'name', 'Apple')
      .td('a.1', 'x', 3);
    expect(sketch(query(fruit).sortBy('name'))).toBe('Apple | 3 / Kiwi(r2) | 1 / 2');
  });

  it('finds a key with a dot by the name that a link gives', () => {
    expect(sketch(query(fromRecords([{ 'No.': 2 }, { 'No.': 1 }])).sortBy('No.'), 'body')).toBe(
      '1 / 2',
    );
  });
});

describe('transpose', () => {
  it('turns the band into the stub, and the foot into a trailing column', () => {
    expect(sketch(grouped.transpose())).toBe(
      'Region | N(c3) | S(c2) | Total / Shop | Oslo | Umeå | Subtotal | Rome | Subtotal | / Sold | 20 | 10 | 30 | 60 | 60 | 90',
    );
  });

  it('turns row headers into the head, with their scopes', () => {
    const turned = query(
      fromRows(
        [
          ['a', 1],
          ['b', 2],
        ],
        { head: ['k', 'v'], rowHeaders: true },
      ),
    ).transpose();
    expect([sketch(turned, 'head'), sketchOf('scope', turned)]).toEqual([
      'k | a | b',
      'col | col | col / row | - | -',
    ]);
    const back = turned.rasterize().transpose();
    expect([sketch(back, 'head'), sketchOf('scope', back)]).toEqual([
      'k | v',
      'col | col / row | - / row | -',
    ]);
    expect(sketchOf('scope', query(table().th('r', 'a', 'x', { scope: 'col' })).transpose())).toBe(
      'row',
    );
  });

  it('recomputes totals and formulas after a later filter, as do join and union', () => {
    const crossed = query(
      pivot(sales, { rows: ['shop'], cols: ['region'], values: ['sold'], totals: true }),
    );
    expect(sketch(plain.transpose().whereNotCols({ values: ['Rome'] }))).toBe(
      'Shop | Oslo | Umeå | Total / Sold | 20 | 10 | 30',
    );
    expect(
      sketch(
        crossed.transpose().where((row) => row.name === 'N'),
        'foot',
      ),
    ).toBe('Total | 20 | | 10 | 30');
    expect(
      sketch(
        crossed.join(crossed).where((row) => row.name === 'Rome'),
        'foot',
      ),
    ).toBe('Total | | 60 | 60 | | 60 | 60');
    expect(
      sketch(
        crossed.union(crossed).whereNot((row) => row.name === 'Rome'),
        'foot',
      ),
    ).toBe('Total | 30 | | 30 / Total | 30 | 60 | 90');
    const summed = query(fromRows([1, 2, 4, (cell) => cell.row.sum()]));
    expect(sketch(summed.transpose().whereNot({ values: [2] }))).toBe('1 / 4 / 5');
    expect(
      sketch(
        summed
          .rasterize()
          .transpose()
          .whereNot({ values: [2] }),
      ),
    ).toBe('1 / 4 / 7');
    expect(
      sketch(
        summed
          .transpose()
          .rasterize()
          .whereNot({ values: [2] }),
      ),
    ).toBe('1 / 4 / 7');
  });

  it('keeps computed values and their styles', () => {
    const grid = fromRows([[1, 2, 0]], {
      rules: [{ at: 'last,*', value: (cell) => cell.row.sum(), className: 'sum' }],
    });
    expect([sketch(query(grid).transpose()), sketchOf('class', query(grid).transpose())]).toEqual([
      '1 / 2 / 3',
      '- / - / sum',
    ]);
  });
});

describe('join and union', () => {
  const other = fromRecords(
    [
      { shop: 'Rome', staff: 4 },
      { shop: 'Bern', staff: 2 },
    ],
    { rowKey: 'shop' },
  );

  it('matches rows by name or position, fills gaps and overwrites nothing', () => {
    expect(sketch(plain.join(other))).toBe(
      'Shop | Sold | Shop | Staff / Oslo | 20 | | / Umeå | 10 | | / Rome | 60 | Rome | 4 / | | Bern | 2 / Total | 90 | |',
    );
    expect(sketch(plain.join(other, { by: 'position' }), 'body')).toBe(
      'Oslo | 20 | Rome | 4 / Umeå | 10 | Bern | 2 / Rome | 60 | |',
    );
    expect(sketch(plain.join(other).select(['shop 2']), 'body')).toBe('/ / Rome / Bern');
  });

  it('matches columns by name or position', () => {
    expect(sketch(plain.limit(0, 1).union(other), 'body')).toBe(
      'Oslo | 20 | / Rome | | 4 / Bern | | 2',
    );
    expect(sketch(plain.limit(0, 1).union(other, { by: 'position' }))).toBe(
      'Shop | Sold / Oslo | 20 / Rome | 4 / Bern | 2 / Total | 26',
    );
  });

  it('keeps one live total, and sorts the rows of all tables as one', () => {
    const both = plain.union(plain, plain);
    expect(sketch(both, 'foot')).toBe('Total | 270');
    expect(
      sketch(
        both
          .whereNot({ values: [60] })
          .sortBy('sold')
          .select(['sold']),
      ),
    ).toBe('Sold / 10 / 10 / 10 / 20 / 20 / 20 / 90');
  });

  it('keeps live the total of a rendered column, and a formula given as content', () => {
    const render = (sold) => `${sold} sold`;
    const rendered = query(
      fromRecords(sales, { cols: ['shop', { name: 'sold', render, total: 'sum' }] }),
    );
    expect(sketch(rendered.union(rendered), 'foot')).toBe('Total | 180');
    expect(sketch(rendered.transpose().whereCols({ values: ['Rome'] }))).toBe(
      'Shop | Rome | Total / Sold | 60 sold | 60',
    );
    const byHand = table()
      .td('r', 'a', 1)
      .td('r', 'b', 2)
      .td('r', 'c', (cell) => cell.row.sum());
    expect(
      sketch(
        query(byHand)
          .transpose()
          .whereNot({ values: [2] }),
      ),
    ).toBe('1 / 1');
  });

  it('still counts a cell that an expansion covers', () => {
    const expanded = query(fromRecords(sales, { cols, rules: [{ at: 'last,0', rowSpan: 2 }] }));
    expect(sketch(expanded.join(expanded), 'foot')).toBe('Total | 90 | Total | 90');
  });

  it('shows a repeated head once, and keeps one that differs', () => {
    const headed = (title) => fromRows([1], { head: [title] });
    expect(sketch(query(headed('a')).union(headed('a')))).toBe('a / 1 / 1');
    expect(sketch(query(headed('a')).union(headed('b')))).toBe('a / b / 1 / 1');
  });

  it('takes a thousand tables at once', () => {
    const copies = new Array(999).fill(fromRows([['x']]));
    expect(textsOf(query(copies[0]).join(...copies))).toEqual([new Array(1000).fill('x')]);
    expect(
      sketch(
        query(copies[0])
          .union(...copies)
          .count(),
      ),
    ).toBe('1000');
  });
});

describe('sort links', () => {
  const href = (col, direction) => `?sort=${col}&dir=${direction}`;

  it('link each header, and mark the active one', () => {
    expect(toHtml(plain.sortBy('sold'), { sortLinks: { href } })).toContain(
      '<th scope="col"><a class="spanwise-sort" href="?sort=shop&amp;dir=asc">Shop</a></th><th scope="col" class="spanwise-sorted" aria-sort="ascending"><a class="spanwise-sort" href="?sort=sold&amp;dir=desc">Sold</a></th>',
    );
    expect(
      sketchOf(
        'aria-sort',
        toHtml(plain, { sortLinks: { href, col: 'shop', direction: 'desc' } }),
        'head',
      ),
    ).toBe('descending | -');
  });

  it('are left out below a number of rows, and for a column that opts out', () => {
    const links = (source, minRows) =>
      toHtml(source, { sortLinks: { href, minRows } }).split('<a ').length - 1;
    expect([
      links(plain.where({ values: [10] })),
      links(plain, 4),
      links(plain.limit(2, 2)),
    ]).toEqual([0, 0, 2]);
    expect(links(fromRecords(sales, { cols: ['shop', { name: 'sold', sortable: false }] }))).toBe(
      1,
    );
  });
});
