import { fromRecords, fromRows, pivot, query } from 'spanwise';
import { fromHtml } from 'spanwise/html';
import { describe, expect, it } from 'vitest';
import { sketch } from '../../support/read';

describe('a join with keys on one side', () => {
  const sold = [
    { id: 1, v: 10 },
    { id: 2, v: 20 },
  ];
  const keyed = query(fromRecords(sold, { rowKey: 'id' }));
  const plan = fromRecords([{ p: 11 }, { p: 22 }]);

  it.each([
    ['records', plan],
    ['lists', fromRows([[11], [22]])],
    ['HTML', fromHtml('<table><tr><td>11<tr><td>22</table>')],
    ['a copy', query(plan).join(plan)],
  ])('never matches a key with a row number of %s', (_, other) => {
    expect(() => keyed.join(other)).toThrow(/key "1" of table 1 .* table 2, which has no rowKey/);
    expect(() => query(other).join(keyed)).toThrow(/table 1, which has no rowKey/);
  });

  it('does not do so with the keys of a pivot', () => {
    expect(() => query(pivot(sold, { rows: ['id'] })).join(plan)).toThrow(/no rowKey/);
  });

  it('works by position, without keys, and with keys that count from 0', () => {
    const counted = fromRecords(sold, { rowKey: ({ id }) => id - 1 });
    for (const joined of [
      keyed.join(plan, { by: 'position' }),
      query(fromRecords(sold)).join(plan),
      query(counted).join(plan),
    ])
      expect(sketch(joined, 'body')).toBe('1 | 10 | 11 / 2 | 20 | 22');
  });
});

describe('periods that a later table adds', () => {
  const quarters = (months, order, axis = 'rows') =>
    query(
      pivot(
        months.map((month) => ({ day: month && `2026-${month}-05` })),
        { [axis]: [{ field: 'day', by: 'quarter', order }] },
      ),
    );
  const orderOf = (grid) =>
    sketch(grid)
      .match(/Q\d|missing/g)
      .join(' ');

  it('fall into place, in either direction and on either axis', () => {
    const joined = (order) =>
      quarters(['01', '07', null], order).join(quarters(['04', '10'], order));
    expect(orderOf(joined('asc'))).toBe('Q1 Q2 Q3 Q4 missing');
    expect(orderOf(joined('desc'))).toBe('Q4 Q3 Q2 Q1 missing');
    const across = (months) => quarters(months, 'asc', 'cols');
    expect(orderOf(across(['01', '07']).union(across(['04'])))).toBe('Q1 Q2 Q3');
  });

  it('come last where the first table has an order of its own', () => {
    const own = quarters(['01', '07', '10'], ['2026-Q3']);
    expect(orderOf(own.join(quarters(['04'])))).toBe('Q3 Q1 Q4 Q2');
  });
});

it('joins a total without a label, and so without a column for it', () => {
  const list = (cols, more) => query(fromRecords([{ s: 'a', v: 1 }], { cols, ...more }));
  const v = { name: 'v', total: 'sum' };
  expect(sketch(list(['s', v]).join(list([v], { totalLabel: null })))).toBe(
    'S | V | V / a | 1 | 1 / Total | 1 | 1',
  );
});

describe('the feet of a union', () => {
  const amount = (v, col, more) =>
    query(
      fromRecords([{ s: 'x', v }], { cols: ['s', { name: 'v', total: 'sum', ...col }], ...more }),
    );
  const money = (currency) => ({ style: 'currency', currency });
  const unit = (name) => ({ style: 'unit', unit: name });
  const footOf = (grid) => sketch(grid, 'foot').replace(/\s/g, ' ');
  const euros = amount(1, { format: money('EUR') });

  it.each([
    ['a column', amount(2, { format: money('USD') })],
    ['numberFormat', amount(2, {}, { numberFormat: money('USD') })],
    ['a rule', amount(2, {}, { rules: [{ col: 'v', section: 'foot', format: money('USD') }] })],
  ])('stay apart for another currency in %s', (_, dollars) => {
    expect(footOf(euros.union(dollars))).toBe('Total | €1.00 / Total | $2.00');
  });

  it('stay apart for another unit', () => {
    const [kilos, grams] = ['kilogram', 'gram'].map((name) => amount(1, { format: unit(name) }));
    expect(footOf(kilos.union(grams))).toBe('Total | 1 kg / Total | 1 g');
  });

  it('do not cover another currency that has no foot', () => {
    const bare = (currency) => amount(2, { format: money(currency), total: undefined });
    expect(footOf(euros.union(bare('USD')))).toBe('Total | €1.00');
    expect(footOf(euros.union(bare('EUR').union(bare('USD'))))).toBe('Total | €1.00');
  });

  it('become one for one currency, and for a count', () => {
    const rounded = amount(2, { format: { ...money('EUR'), maximumFractionDigits: 0 } });
    expect(footOf(euros.union(rounded))).toBe('Total | €3.00');
    const count = (currency) => amount(5, { format: money(currency), total: 'count' });
    expect(footOf(count('EUR').union(count('USD')))).toBe('Total | 2');
  });

  it('become one only for the very same function, even if two give the same', () => {
    const largest = () => (values) => Math.max(...values);
    const [total, other] = [largest(), largest()];
    expect(footOf(amount(1, { total }).union(amount(2, { total })))).toBe('Total | 2');
    expect(footOf(amount(1, { total }).union(amount(2, { total: other })))).toBe(
      'Total | 1 / Total | 2',
    );
  });

  const computed = (record, value) =>
    query(
      fromRecords([{ ...record, x: 0 }], {
        cols: ['s', { name: 'p', total: 'sum' }, { name: 'q', total: 'sum' }, 'x'],
        rules: [{ col: 'x', value }],
      }),
    );
  const [a, b] = [
    { s: 'a', p: 1, q: 3 },
    { s: 'b', p: 4, q: 2 },
  ];
  const ratio = computed(a, ({ row }) => row.value('p') / row.value('q'));

  it('become one for a ratio that is written in two ways', () => {
    const both = ratio.union(
      computed(b, (cell) => cell.row.value('p') * (1 / cell.row.value('q'))),
    );
    expect(footOf(both)).toBe('Total | 5 | 5 | 1');
    expect(footOf(both.where({ values: ['b'] }))).toBe('Total | 4 | 2 | 2');
  });

  it('show neither of two formulas that agreed by chance, once they differ', () => {
    const both = ratio.union(computed(b, ({ row }) => row.value('q') / row.value('p')));
    expect(footOf(both)).toBe('Total | 5 | 5 | 1');
    expect(footOf(both.where({ values: ['b'] }))).toBe('Total | 4 | 2 |');
    expect(footOf(ratio.union(both).where({ values: ['b'] }))).not.toMatch(/4 \| 2 \| (2|0.5)$/);
  });
});

it('joins and unites pages of tables that are together past the limit of slots', () => {
  const names = Array.from({ length: 600 }, (_, at) => `c${at}`);
  const records = new Array(10_000).fill({ v: 1 });
  const page = query(
    fromRecords(records, {
      cols: [{ name: 'v', total: 'sum' }, ...names.map((name) => ({ name, field: () => 0 }))],
    }),
  ).limit(0, 2);
  expect(sketch(page.join(page).select(['v', 'v 2']))).toBe(
    '| V | V / | 1 | 1 / | 1 | 1 / Total | 10000 | 10000',
  );
  expect(sketch(page.union(page).select(['v']), 'foot')).toBe('Total | 4');
});
