import { fromRecords, heatMap, pivot, query, table, toHtml } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { describe, expect, it } from 'vitest';
import { rowsOf, sketch, sketchOf } from '../../support/read';

const keyed = (records, cols, more) => query(fromRecords(records, { rowKey: 'id', cols, ...more }));
const summed = (name, more) => ({ name, total: 'sum', ...more });
const named = (name) => (line) => line.name === name;

const ids = keyed([{ id: 'a' }, { id: 'b' }], ['id']);
const amounts = [
  { id: 'a', p: 10, n: 1 },
  { id: 'b', p: 20, n: 3 },
];
const weighted = (values, records) =>
  values.reduce((sum, p, at) => sum + p * records[at].n, 0) /
  records.reduce((sum, { n }) => sum + n, 0);

describe('a joined table keeps its own', () => {
  it('records', () => {
    const left = keyed(
      amounts.map(({ id }) => ({ id, n: 1 })),
      ['id'],
    );
    const joined = left.join(keyed(amounts, [{ name: 'p', total: weighted }]));
    expect(sketch(joined, 'foot')).toBe('Total | | 17.5');
    expect(sketch(joined.union(joined), 'foot')).toBe('Total | | 17.5');
  });

  it('locale, also after a filter', () => {
    const german = keyed(amounts, [summed('p', { format: { minimumFractionDigits: 1 } })], {
      locale: 'de-DE',
    });
    expect(sketch(ids.join(german).where(named('b')))).toBe(
      '| Id | P / | b | 20,0 / Total | | 20,0',
    );
  });

  it('text for missing values, which exports leave out', () => {
    const joined = ids.join(keyed([{ id: 'a', p: null }], ['p'], { missing: 'n/a' }));
    expect([sketch(joined, 'body'), toCsv(joined)]).toEqual([
      'a | n/a / b |',
      'Id,P\r\na,\r\nb,\r\n',
    ]);
  });

  it('time zone, in exports too', () => {
    const records = [{ id: 'a', at: new Date('2026-03-15T10:00Z') }];
    const joined = keyed(records, ['at']).join(keyed(records, ['at'], { timeZone: 'Asia/Tokyo' }));
    expect(toCsv(joined, { dates: 'local' })).toMatch(/10:00.*,.*19:00/);
  });

  it('rules, which follow a filter', () => {
    const rules = [
      { col: 'p', section: 'foot', when: ({ value }) => value > 25, className: 'high' },
      { col: 'p', content: ({ value }) => `${value}!` },
      { target: 'row', section: 'foot', title: (row) => `${row.value('p')}` },
    ];
    const joined = ids.join(keyed(amounts, [summed('p')], { rules }));
    const left = joined.where(named('a'));
    expect(sketchOf('class', joined, 'foot')).toContain('high');
    expect(sketchOf('class', left, 'foot')).not.toContain('high');
    expect([sketch(left, 'foot'), rowsOf(left, 'foot')[0].title]).toEqual(['Total | | 10!', '10']);
  });

  it('scales', () => {
    const three = keyed([...amounts, { id: 'c', p: 90 }], ['p'], { rules: heatMap({ col: 'p' }) });
    const after = three.transpose().whereNotCols(named('c')).limit(0).transpose();
    expect(sketchOf('style', after)).toBe(sketchOf('style', three.whereNot(named('c'))));
  });

  it('hidden lines, which count, can be filtered by, and can come back', () => {
    const joined = ids.join(
      keyed(amounts, [summed('p'), 'n'])
        .omit(['n'])
        .limit(0, 1),
    );
    expect(sketch(joined)).toBe('| Id | P / | a | 10 / | b | / Total | | 30');
    expect(sketch(joined.whereNot(named('b')), 'foot')).toBe('Total | | 10');
    expect(sketch(joined.where({ col: 'n', values: [1] }).select(['n']), 'body')).toBe('| 1');
  });

  it('order, until the result is sorted', () => {
    const rules = [
      { col: 'run', value: ({ row }) => row.value('p') + (row.previous?.value('run') ?? 0) },
    ];
    const running = keyed(amounts.toReversed(), ['p', { name: 'run', field: () => 0 }], { rules });
    expect(sketch(ids.join(running), 'body')).toBe('a | 10 | 30 / b | 20 | 20');
    expect(sketch(ids.join(running).sortBy('p'), 'body')).toBe('a | 10 | 10 / b | 20 | 30');
  });

  it('totals of groups, to sort them by', () => {
    const options = { groupBy: 'id', subtotals: false, sortGroups: true };
    const groups = keyed(amounts, ['n'], options).join(keyed(amounts, [summed('p')], options));
    expect(sketch(groups.sortBy('p', 'desc'), 'body')).toBe('b | 3 | 20 / a | 1 | 10');
  });
});

describe('a join finds a record', () => {
  const tree = keyed([{ id: 'A', n: 5, parts: [{ id: 'a', n: 2 }] }], ['id', summed('n')], {
    childRows: 'parts',
    totalRecords: 'leaves',
  });
  const plans = (...records) => keyed(records, [summed('plan')]);

  it('that has children, from either side', () => {
    const flat = plans({ id: 'A', plan: 9 });
    expect(sketch(tree.join(flat), 'body')).toBe('| A | 5 | 9 / | a | 2 |');
    expect(sketch(flat.join(tree), 'body')).toBe('| 9 | A | 5 / | | a | 2');
    expect(sketch(tree.join(flat), 'foot')).toBe('Total | Total | 2 | 9');
  });

  it('within a tree or a group, by its key alone', () => {
    const flat = plans({ id: 'a', plan: 4 }, { id: 'A', plan: 9 });
    expect(sketch(tree.join(flat), 'body')).toBe('| A | 5 | 9 / | a | 2 | 4');
    expect(sketch(flat.join(tree), 'body')).toBe('| 9 | A | 5 / | 4 | a | 2');
    const grouped = keyed([{ id: 'a', g: 'N' }], ['id'], { groupBy: 'g' });
    expect(sketch(grouped.join(flat), 'body')).toBe('N | a | 4 / | | 9');
  });

  it('by position', () => {
    const flat = plans({ id: 'x', plan: 9 }, { id: 'y', plan: 4 });
    const joined = tree.join(flat, { by: 'position' });
    expect(sketch(joined, 'body')).toBe('| A | 5 | 9 / | a | 2 | 4');
    expect(sketch(flat.join(tree, { by: 'position' }), 'body')).toBe('| 9 | A | 5 / | 4 | a | 2');
  });
});

describe('a transposed table', () => {
  it('drops a key from the total of a pivot with a hidden value', () => {
    const values = ['p', 'n'];
    const crossed = query(pivot(amounts, { cols: ['id'], values, totals: true }));
    const turned = crossed.omit(['a.n', 'b.n', 'total.n']).transpose();
    expect(sketch(turned.whereNot(named('a.p')), 'foot')).toBe('Total | P | 20');
  });

  const detailed = keyed(amounts, ['id', 'p'], { detail: ({ id }) => `on ${id}` }).transpose();

  it.each([
    ['whereNotCols', detailed.whereNotCols({ values: ['a'] })],
    ['whereCols', detailed.whereCols({ values: ['b'] })],
    ['omit', detailed.omit(['a'])],
    ['select', detailed.select(['b'])],
    ['limitCols', detailed.limitCols(1)],
  ])('keeps each detail with its record through %s', (_, left) => {
    expect(sketch(left)).toBe('Id | b | on b(r2) / P | 20');
  });

  it('has details again once it is turned back', () => {
    expect(sketch(detailed.limit(0).transpose().sortBy('p', 'desc'), 'body')).toBe(
      'b | 20 / on b(c2) / a | 10 / on a(c2)',
    );
  });
});

describe('the foot of a union', () => {
  const cols = ['id', summed('p'), summed('n'), { name: 'ratio', field: () => null }];
  const ratios = (records, rules = []) =>
    keyed(records, cols, {
      rules: [{ col: 'ratio', value: ({ row }) => row.value('p') / row.value('n') }, ...rules],
    });
  const [first, second] = amounts.map((record) => [record]);

  it('is one row, whose formulas cover all tables', () => {
    const both = ratios(first).union(ratios(second));
    expect(sketch(both, 'foot')).toBe('Total | 30 | 4 | 7.5');
    expect(sketch(both.where(named('a')), 'foot')).toBe('Total | 10 | 1 | 10');
    expect(sketch(both.union(ratios([{ id: 'c', p: 0, n: 2 }])), 'foot')).toBe(
      'Total | 30 | 6 | 5',
    );
    const hidden = ratios(first)
      .omit(['n'])
      .union(ratios(second).omit(['n']));
    expect(sketch(hidden, 'foot')).toBe('Total | 30 | 7.5');
  });

  const byHand = (p, formula) => {
    const built = table().td('r', 'p', p);
    built.tfoot().td('sum', 'p', formula);
    return query(built);
  };

  it('does so for formulas that were placed by hand', () => {
    const twice = (p) => byHand(p, ({ col }) => 2 * col.sum());
    expect(sketch(twice(1).union(twice(2)), 'foot')).toBe('6');
  });

  it('keeps apart the totals that differ, each for its own table', () => {
    const taxed = (p, rate) => byHand(p, ({ col }) => rate * col.sum());
    expect(sketch(taxed(1, 2).union(taxed(10, 3)), 'foot')).toBe('2 / 30');
    const ofRow = (p) => byHand(p, ({ col }) => col.value('r'));
    expect(sketch(ofRow(1).union(ofRow(2)), 'foot')).toBe('1 / 2');
    const by = (total) => keyed(amounts, ['id', { name: 'p', total }]);
    expect(sketch(by('sum').union(by('mean')), 'foot')).toBe('Total | 30 / Total | 15');
  });

  it('keeps what a rule did to its label', () => {
    const rules = [{ target: 'label', section: 'foot', content: 'All', className: 'all' }];
    const labelled = keyed(amounts, [summed('p')], { rules });
    const both = labelled.union(labelled);
    expect([sketch(both, 'foot'), sketchOf('class', both, 'foot')]).toEqual([
      'All | 60',
      sketchOf('class', labelled, 'foot'),
    ]);
  });

  it('counts hidden rows, and shows no column that a table hides', () => {
    const built = table()
      .addRowName('a')
      .td('a', 'p', 1)
      .td('b', 'p', 2)
      .addRowName('b', { hidden: true });
    built.tfoot().td('sum', 'p', ({ col }) => col.sum());
    expect(sketch(query(built).union(built))).toBe('1 / 1 / 6');
    const open = keyed(second, ['id', 'p']);
    expect(toHtml(keyed(first, ['id', 'p']).omit(['p']).union(open))).not.toContain('10');
  });
});

it('gives a detail and the empty message the whole width after a filter of columns', () => {
  const narrow = keyed(amounts, ['id', 'n', 'p'], { detail: ({ id }) => `on ${id}` }).whereNotCols(
    named('id'),
  );
  expect(sketch(narrow.limit(0, 1), 'body')).toBe('1 | 10 / on a(c2)');
  expect(
    sketch(
      narrow.where(() => false),
      'body',
    ),
  ).toBe('No data(c2)');
});
