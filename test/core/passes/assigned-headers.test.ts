import fc from 'fast-check';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { fromRecords, pivot, query, table, toHtml } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { headerFaults, headersByText } from '../../support/headers';
import { anyTable, build, SEEDED } from '../../support/tables';

// A preview has no table until a browser has measured it.
const examples = import.meta.glob(['../../../stories/examples/*.tsx', '!**/print-preview.tsx'], {
  eager: true,
  import: 'default',
});

it('sees the fault of a header that hides another', () => {
  const html = `<table><thead><tr><th scope="col">A</th></tr></thead><tbody><tr><td>1</td></tr>
    <tr><th scope="row">Sum</th></tr><tr><td>2</td></tr></tbody></table>`;
  expect(headerFaults(html)).toEqual(['2 lacks A']);
});

it.each(Object.entries(examples))('gives the cells of %s their headers', (_, Example) => {
  const tables = render(h(Example, null)).match(/<table.*?<\/table>/gs);
  expect(tables.flatMap(headerFaults)).toEqual([]);
});

it('adds no ids where scope is enough', () => {
  const grid = table().th('r', 'a', 'R').td('r', 'b', 1).th('s', 'a', 'S').td('s', 'b', 2);
  expect(toHtml(grid.head(['A', 'B']))).not.toMatch(/ id=|headers=/);
});

describe.each([{}, { id: 't', linkHeaders: true }])('with the options %j', (options) => {
  const sales = [
    { region: 'N', shop: 'Oslo', sold: 1 },
    { region: 'N', shop: 'Umeå', sold: 2 },
    { region: 'S', shop: 'Rome', sold: 4 },
    { region: 'S', shop: 'Bari', sold: 8 },
  ];
  const report = (more) =>
    fromRecords(sales, { cols: ['shop', { name: 'sold', total: 'sum' }], ...more, ...options });

  it('keeps the column header below a subtotal', () => {
    expect(headersByText(report({ groupBy: 'region' }))).toMatchObject({
      Rome: 'S Shop',
      4: 'S Sold',
      12: 'S Sold Subtotal',
      15: 'Sold Total',
    });
  });

  it('heads a transposed total, and nothing else', () => {
    expect(headersByText(query(report()).transpose())).toMatchObject({
      15: 'Sold Total',
      Oslo: 'Shop',
      8: 'Sold',
    });
    expect(headersByText(query(report({ groupBy: 'region' })).transpose())).toMatchObject({
      3: 'N Sold Subtotal',
      Rome: 'S Shop',
      15: 'Sold Total',
    });
  });

  it('lets a title head the rows up to the next, within its section, also when transposed', () => {
    const grid = table(options).head(['A', 'B']);
    grid
      .th('t', '', 'One')
      .body([[1, 2]])
      .th('u', '', 'Two')
      .body([[3, 4]]);
    grid.tbody('next').body([[5, 6]]);
    const expected = {
      1: 'A One',
      2: 'B One',
      3: 'A Two',
      4: 'B Two',
      5: 'A',
      6: 'B',
      7: 'A',
      8: 'B',
    };
    expect(headersByText(grid.foot([7, 8]))).toEqual(expected);
    expect(headersByText(query(grid).transpose())).toEqual(expected);
  });

  it('lets a lone header that opens a body head that body', () => {
    const grid = table(options)
      .addColNames(['a', 'b'])
      .th(1, 'a', 'Fruit')
      .th(2, 'a', 'Kiwi')
      .td(2, 'b', 1);
    grid.tbody('next').th(1, 'a', 'Leek').td(1, 'b', 2);
    expect(headersByText(grid)).toEqual({ 1: 'Fruit Kiwi', 2: 'Leek' });
  });

  it('lets a second row of column headers take the place of the first', () => {
    const grid = table(options)
      .head(['A', 'B'])
      .body([[1, 2]])
      .th('h', 0, 'C')
      .th('h', 1, 'D')
      .body([[3, 4]]);
    expect(headersByText(grid)).toEqual({ 1: 'A', 2: 'B', 3: 'C', 4: 'D' });
  });

  it('gives each value of any grouped table or pivot exactly its keys, however it is turned', () => {
    const record = fc.record({
      a: fc.constantFrom('a1', 'a2'),
      b: fc.constantFrom('b1', 'b2'),
      c: fc.constantFrom('c1', 'c2'),
    });
    fc.assert(
      fc.property(
        fc.array(record, { minLength: 1 }),
        fc.boolean(),
        fc.boolean(),
        fc.boolean(),
        (keys, crossed, turned, header) => {
          const records = keys.map((one, n) => ({ ...one, id: `id${n}`, v: `v${n}` }));
          const aggregate = (values) => values.join('+');
          const shared = {
            ...options,
            corner: null,
            totalLabel: 'T',
            subtotalLabel: 'T',
            subtotals: true,
          };
          const grid = crossed
            ? pivot(records, {
                ...shared,
                rows: ['a', 'b'],
                cols: ['c'],
                values: [{ field: 'v', aggregate: (values) => `${aggregate(values)}` }],
              })
            : fromRecords(records, {
                ...shared,
                groupBy: ['a', 'b'],
                cols: [
                  { name: 'id', header },
                  { name: 'v', total: (values) => `=${aggregate(values)}` },
                ],
              });
          const source = turned ? query(grid).transpose() : grid;
          const found = headersByText(source);
          expect(headerFaults(source)).toEqual([]);
          for (const { a, b, id, v } of crossed ? [] : records) {
            expect(found[v]).toBe(header ? `V ${a} ${b} ${id}` : `V ${a} ${b}`);
            if (!header) expect(found[id]).toBe(`Id ${a} ${b}`);
          }
        },
      ),
      SEEDED,
    );
  });

  it('gives the cells of any hand-placed table headers that are above or beside them', () => {
    fc.assert(
      fc.property(anyTable, (spec) => {
        const builder = build(spec, options);
        for (const col of spec.colLeaves) builder.headRow().th(col, `H ${col}`);
        expect(headerFaults(builder)).toEqual([]);
      }),
      SEEDED,
    );
  });
});
