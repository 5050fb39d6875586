import fc from 'fast-check';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { dataBars, fromRecords, fromRows, heatMap, pivot, query } from 'spanwise';
import { Table } from 'spanwise/preact';
import { expect, it } from 'vitest';
import { refusal, sketch, slotsOf } from '../../support/read';

/** From black to white, so that a cell's red is its place on the scale. */
const colors = ['#000000', '#ffffff'];
const redOf = (cell) => /\d+/.exec(cell.style.backgroundColor)?.[0] ?? '-';
const shades = (source) => sketch(source, 'body', redOf);

it('gives mid the middle colour, and equal distances from it equal strength', () => {
  const shadesOf = (options) =>
    shades(fromRows([[-5, 0, 5, 10]], { rules: [heatMap({ colors, ...options })] }));
  expect(shadesOf({ mid: 0 })).toBe('64 | 128 | 191 | 255');
  expect(shadesOf({ mid: 0, min: -5, max: 5 })).toBe('0 | 128 | 255 | 255');
  expect(shadesOf({ mid: 20 })).toBe('0 | 26 | 51 | 77');
});

it('diverges from red through grey to blue by default', () => {
  const [cells] = slotsOf(fromRows([[-1, 0, 1]], { rules: [heatMap({ mid: 0 })] }));
  expect(cells.map(({ style }) => style.backgroundColor)).toEqual([
    'rgb(178, 24, 43)',
    'rgb(247, 247, 247)',
    'rgb(33, 102, 172)',
  ]);
  expect(shades(fromRows([[0, 0]], { rules: [heatMap({ mid: 0, colors })] }))).toBe('128 | 128');
});

it('refuses a mid outside its ends, and an unknown per', () => {
  expect(refusal(() => heatMap({ mid: 5, max: 5 })).message).toMatch(/between its min and max/);
  expect(refusal(() => dataBars({ per: 'column' })).message).toMatch(
    /per is "col" or "row" or "value"/,
  );
});

const sale = fc.record({
  shop: fc.constantFrom('a', 'b', 'c'),
  year: fc.constantFrom(1, 2, 3),
  revenue: fc.integer({ min: -900, max: 900 }),
  units: fc.integer({ min: 0, max: 9 }),
});

it('scales each column, row or value of a pivot as a naive model does, also transposed and paged', () => {
  fc.assert(
    fc.property(
      fc.uniqueArray(sale, { minLength: 1, selector: ({ shop, year }) => shop + year }),
      fc.constantFrom(undefined, 'col', 'row', 'value'),
      fc.constantFrom('rows', 'cols'),
      (sales, per, valuesOn) => {
        const cells = sales.flatMap(({ shop, year, ...values }) =>
          Object.entries(values).map(([value, number]) => ({
            number,
            value,
            row: valuesOn === 'rows' ? shop + value : shop,
            col: valuesOn === 'cols' ? year + value : year,
          })),
        );
        const expected = cells.map((cell) => {
          const peers = cells
            .filter((other) => other[per] === cell[per])
            .map(({ number }) => number);
          const [min, max] = [Math.min(...peers), Math.max(...peers)];
          return `${cell.number} ${max > min ? Math.round(((cell.number - min) / (max - min)) * 255) : 0}`;
        });
        const grid = pivot(sales, {
          rows: ['shop'],
          cols: ['year'],
          values: ['revenue', 'units'],
          valuesOn,
          totals: true,
          rules: [heatMap({ per, colors })],
        });
        const painted = (source) =>
          slotsOf(source)
            .flat()
            .flatMap((cell) => (redOf(cell) === '-' ? [] : `${cell.textContent} ${redOf(cell)}`));
        const pages = [query(grid).limit(0, 1), query(grid).limit(1)];
        for (const found of [
          painted(grid),
          painted(query(grid).transpose()),
          pages.flatMap(painted),
        ])
          expect(found.toSorted()).toEqual(expected.toSorted());
      },
    ),
    { seed: 34, numRuns: 60 },
  );
});

it('finds the values of a pivot after a transpose, and takes a single value as one', () => {
  const sales = [
    { shop: 'a', year: 1, revenue: 100, units: 1 },
    { shop: 'a', year: 2, revenue: 300, units: 2 },
  ];
  const rules = [heatMap({ per: 'value', colors })];
  const options = { rows: ['shop'], cols: ['year'] };
  expect(shades(pivot(sales, { ...options, values: ['units'], rules }))).toBe('- | 0 | 255');
  const turned = query(pivot(sales, { ...options, values: ['revenue', 'units'] })).transpose();
  expect(shades(render(h(Table, { grid: turned, rules })))).toBe(
    '-(r2) | - | 0 / - | 0 / -(r2) | - | 255 / - | 255',
  );
});

it('joins the columns of one name outside a pivot', () => {
  const data = [{ q1: { revenue: 100, units: 4 }, q2: { revenue: 200, units: 2 } }];
  expect(shades(fromRecords(data, { rules: [heatMap({ per: 'value', colors })] }))).toBe(
    '0 | 255 | 255 | 0',
  );
});
