import { fromRecords, fromRows, query, toHtml } from 'spanwise';
import { describe, expect, it, vi } from 'vitest';
import { refusal, rowsOf, sketch } from '../../support/read';

const sales = [
  { region: 'North', shop: 'Oslo', sold: 10 },
  { region: 'South', shop: 'Rome', sold: 60 },
  { region: 'North', shop: 'Umeå', sold: 20 },
];

describe('fromRecords', () => {
  it('takes the keys of all records from any iterable', () => {
    function* records() {
      yield { b: 1 };
      yield { a: 2, b: 3 };
    }
    expect(sketch(fromRecords(records()))).toBe('B | A / 1 | / 3 | 2');
  });

  it('makes titles from keys', () => {
    const keys = [
      'unit_price',
      'unitPrice',
      'userID',
      'HTTPStatus',
      'FIRST_NAME',
      'größeNetto',
      'Body Mass (g)',
      '2024',
      'Q1',
    ];
    expect(sketch(fromRecords([Object.fromEntries(keys.map((key) => [key, 1]))]), 'head')).toBe(
      '2024 | Unit price | Unit price | User ID | HTTP status | First name | Größe netto | Body Mass (g) | Q1',
    );
  });

  it('keeps a plain value where other records have an object', () => {
    const records = [{ a: { x: 1, y: 2 }, e: {} }, { a: 'unknown' }, { a: null, e: 3 }];
    expect(sketch(fromRecords(records), 'body')).toBe('1 | 2 | / unknown(c2) | / | | 3');
  });

  it('filters and orders by declared columns, which need not be fields', () => {
    const cols = [
      { name: 'double', field: (sale) => sale.sold * 2 },
      { name: 'shop', render: (shop, sale, index) => `${index}: ${shop} (${sale.region})` },
      'constructor',
    ];
    expect(sketch(fromRecords(sales.slice(0, 1), { cols }))).toBe(
      'Double | Shop | Constructor / 20 | 0: Oslo (North) |',
    );
  });

  it('reads an own key with a dot before a nested path, and opens a declared object', () => {
    const records = [{ 'a.b': 'own', a: { b: 'nested' } }, { a: { b: 'nested' } }];
    expect(sketch(fromRecords(records, { cols: ['a.b'] }), 'body')).toBe('own / nested');
    expect(sketch(fromRecords(records, { cols: ['a'] }))).toBe('A / B / nested / nested');
    expect(sketch(fromRecords(records), 'body')).toBe('own | nested / | nested');
  });

  it('takes labels by position and by key, and row headers', () => {
    expect(sketch(fromRecords(sales, { labels: ['Where'] }), 'head')).toBe('Where | Shop | Sold');
    expect(sketch(fromRecords(sales, { labels: { sold: 'Units' } }), 'head')).toBe(
      'Region | Shop | Units',
    );
    expect(
      sketch(
        fromRecords(sales, { cols: ['sold'], corner: '#', rowHeaders: (_, index) => index + 1 }),
      ),
    ).toBe('# | Sold / 1 | 10 / 2 | 60 / 3 | 20');
  });

  it('groups rows, with subtotals and a total from the records', () => {
    const grid = fromRecords(sales, {
      groupBy: 'region',
      cols: ['shop', { name: 'sold', total: 'mean' }],
    });
    expect(sketch(grid)).toBe(
      'Region | Shop | Sold / North(r3) | Oslo | 10 / Umeå | 20 / Subtotal | 15 / South(r2) | Rome | 60 / Subtotal | 60 / Total | | 30',
    );
    expect(
      rowsOf(grid)
        .map((row) => row.className)
        .filter(Boolean),
    ).toEqual(['spanwise-subtotal', 'spanwise-subtotal', 'spanwise-total']);
  });

  it('labels the subtotal of an outer group beside its inner groups', () => {
    const cols = ['shop', { name: 'sold', total: 'sum' }];
    expect(sketch(fromRecords([sales[1]], { groupBy: ['region', 'shop'], cols }), 'body')).toBe(
      'South(r3) | Rome(r2) | Rome | 60 / Subtotal | 60 / Subtotal | | 60',
    );
  });

  it('labels a total in the stub where no column is free for it', () => {
    expect(
      sketch(fromRecords(sales, { cols: [{ name: 'sold', total: 'sum' }], totalLabel: 'Summe' })),
    ).toBe('| Sold / | 10 / | 60 / | 20 / Summe | 90');
  });

  it('merges equal neighbours, but not across a boundary to the left', () => {
    const records = ['Ax', 'Ax', 'Bx', 'By', 'Ay'].map(([a, b]) => ({ a, b }));
    const cols = ['a', 'b'].map((name) => ({ name, merge: true }));
    expect(sketch(fromRecords(records, { cols }), 'body')).toBe(
      'A(r2) | x(r2) / / B(r2) | x / y / A | y',
    );
    expect(sketch(query(fromRecords(records, { cols })).select(['b', 'a']), 'body')).toBe(
      'x(r3) | A(r2) / / B / y(r2) | B / A',
    );
  });

  it('keeps the header and shows a message when there are no records', () => {
    expect(sketch(fromRecords([], { cols: ['a', 'b'] }))).toBe('A | B / No data(c2)');
    expect(
      sketch(fromRecords([], { empty: 'Nichts', rules: [{ col: 'a', className: 'x' }] })),
    ).toBe('Nichts');
  });

  it.each([
    [
      'duplicate-name',
      () => fromRecords(sales, { rowKey: 'region' }),
      /"North" appears twice.*Record 2/,
    ],
    ['invalid-value', () => fromRecords(sales, { rowKey: 'id' }), /rowKey of record 0/],
    ['invalid-value', () => fromRecords([{ a: 1 }, null]), /Record 1 is null/],
    ['invalid-value', () => fromRecords({ a: 1 }), /must be a list/],
    [
      'invalid-value',
      () => fromRecords([{ a: 1 }, { a: { b: 1 } }], { cols: ['a'] }),
      /row "1", column "a".*cannot be shown/,
    ],
    ['invalid-option', () => fromRecords(sales, { groupby: 'region' }), /Did you mean "groupBy"/],
    [
      'invalid-option',
      () => fromRecords(sales, { cols: [{ name: 'sold', total: 'avg' }] }),
      /column "sold".*"avg" is no aggregate/,
    ],
    ['unknown-name', () => fromRecords(sales, { labels: { sols: 'x' } }), /Did you mean "sold"/],
    [
      'callback',
      () => fromRecords(sales, { cols: [{ name: 'x', render: (value) => value.length }] }),
      /row "0", column "x"/,
    ],
    [
      'invalid-option',
      () => fromRecords(sales, { cols: [{ name: 'sold', lable: 'S' }] }),
      /Did you mean "label"/,
    ],
    [
      'invalid-option',
      () => fromRecords(sales, { cols: [{ name: 'sold', header: 'S' }] }),
      /is label/,
    ],
    ['limit', () => fromRecords(new Array(10_000_001)), /limit of 10000000 slots/],
  ])('refuses with %s: %#', (code, make, message) => {
    expect(refusal(() => toHtml(make()))).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  it('hands a function in a record to render, and never calls it', () => {
    const remove = vi.fn();
    const cols = [{ name: 'remove', render: (action) => typeof action }];
    expect(
      sketch(fromRecords([{ remove }], { cols, rules: [{ when: (cell) => cell.value }] }), 'body'),
    ).toBe('function');
    expect(refusal(() => toHtml(fromRecords([{ remove }]))).message).toContain(
      'a function cannot be shown',
    );
    expect(remove).not.toHaveBeenCalled();
    expect(sketch(fromRows([2, (cell) => cell.row.value(0) * 2]))).toBe('2 | 4');
  });

  it('refuses a record that contains itself', () => {
    const record = {};
    record.self = record;
    expect(refusal(() => fromRecords([record])).message).toContain('contain itself');
  });
});
