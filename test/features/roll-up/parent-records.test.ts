import fc from 'fast-check';
import { fromRecords, heatMap, query } from 'spanwise';
import { expect, it } from 'vitest';
import { headless } from '../../support/controller';
import { refusal, sketch, sketchOf, textsOf } from '../../support/read.js';

const node = (id, price, units, ...parts) => ({ id, price, units, parts });
const TREE = [node('a', 1, 1, node('b', 2, 2, node('c', 6, 1)), node('d', 11, 4)), node('e', 5, 2)];
const COLS = [
  'id',
  { name: 'price', total: 'mean' },
  { name: 'units', total: 'sum' },
  { name: 'sales', calculate: ({ price, units }) => price * units, total: 'sum' },
  { name: 'each', calculate: ({ sales, units }) => sales / units, format: Math.round },
];
const OPTIONS = { childRows: 'parts', rowKey: 'id', rollUp: true, cols: COLS };
const rolled = (options, records = TREE) => fromRecords(records, { ...OPTIONS, ...options });

it('shows in each parent the totals of its subtree, and counts each record once', () => {
  expect(sketch(rolled())).toBe(
    'Id | Price | Units | Sales | Each / a | 5 | 8 | 55 | 7 / b | 4 | 3 | 10 | 3 / c | 6 | 1 | 6 | 6 / ' +
      'd | 11 | 4 | 44 | 11 / e | 5 | 2 | 10 | 5 / Total | 5 | 10 | 65 | 7',
  );
});

it('equals a recursive model for random trees, aggregates and filters', () => {
  const { forest } = fc.letrec((tie) => ({
    forest: fc.array(tie('node'), { maxLength: 3, depthSize: 'small' }),
    node: fc.record({
      x: fc.nat(9),
      w: fc.integer({ min: 1, max: 3 }),
      parts: fc.oneof({ maxDepth: 3 }, fc.constant([]), tie('forest')),
    }),
  }));
  const sum = (list) => list.reduce((a, b) => a + b, 0);
  const MODELS = [
    ['sum', (all) => sum(all.map(({ x }) => x))],
    ['count', (all) => all.length],
    ['mean', (all) => sum(all.map(({ x }) => x)) / all.length],
    [{ weightedBy: 'w' }, (all) => sum(all.map(({ x, w }) => x * w)) / sum(all.map(({ w }) => w))],
  ];
  fc.assert(
    fc.property(
      forest,
      fc.constantFrom(...MODELS),
      fc.boolean(),
      fc.nat(6),
      (roots, [total, model], leaves, least) => {
        const stays = (one) => one.x >= least || one.parts.some(stays);
        const subtree = (one) => (stays(one) ? [one, ...one.parts.flatMap(subtree)] : []);
        const show = (all) => {
          const counted = all.filter(({ parts }) => !leaves || !parts.length);
          return counted.length ? model(counted).toFixed(3) : '';
        };
        const format = (value) => value.toFixed(3);
        const cols = [
          { name: 'x', total, format },
          { name: 'w', total: 'sum', hidden: true },
        ];
        const options = { cols, rowKey: undefined, totalRecords: leaves ? 'leaves' : 'all' };
        const grid = query(rolled(options, roots)).where((row) => row.record.x >= least);
        const all = roots.flatMap(subtree);
        const asNumber = (text) => (text ? Number(text).toFixed(3) : '');
        fc.pre(all.length > 0);
        expect(
          [...textsOf(grid, 'body'), ...textsOf(grid, 'foot')].map((row) => asNumber(row.at(-1))),
        ).toEqual([
          ...all.map((one) => (one.parts.length ? show(subtree(one)) : format(one.x))),
          show(all),
        ]);
      },
    ),
    { seed: 31, numRuns: 150 },
  );
});

it('sorts siblings by their totals, and shows them when folded', () => {
  const sorted = query(rolled({ cols: ['id', COLS[2]] })).sortBy('units');
  expect(sketch(sorted, 'body')).toBe('e | 2 / a | 8 / b | 3 / c | 1 / d | 4');
  const table = headless({
    ...OPTIONS,
    data: TREE,
    foldable: true,
    defaultState: { foldedRows: ['a'] },
  });
  expect(table.rows()[0]).toEqual(['a', '5', '8', '55', '7']);
});

it('counts the own values of parents in a union, after a transpose and in rules', () => {
  expect(sketch(query(rolled({}, [TREE[0]])).union(rolled({}, [TREE[1]])))).toBe(sketch(rolled()));
  const sums = [];
  query(rolled({ cols: COLS.slice(1) }))
    .transpose()
    .where((row) => sums.push(row.sum()))
    .grid();
  expect(sums.slice(0, 2)).toEqual([25, 10]);
  const rules = [{ col: 'twice', value: ({ record }) => 2 * record.units }];
  expect(sketch(rolled({ cols: ['id', { name: 'twice', total: 'sum' }], rules }))).toMatch(
    /a \| 16 \/ b \| 6 .* Total \| 20$/,
  );
});

it("never calculates from a parent's own value and a total together", () => {
  const cols = ['id', 'price', COLS[2], { name: 'sales', calculate: COLS[3].calculate }];
  expect(sketch(rolled({ cols }), 'body')).toMatch(
    /^a \| 1 \| 8 \| \/ b \| 2 \| 3 \| \/ c \| 6 \| 1 \| 6 /,
  );
});

it('applies a rule for its section or its row to a parent once', () => {
  const doubled = (where) => {
    const rules = [{ col: 'units', value: (_, units) => 2 * units, ...where }];
    return sketch(rolled({ cols: ['id', COLS[2]], rules }, [TREE[0]]));
  };
  expect(doubled({ section: 'body' })).toMatch(/a \| 16 \/ b \| 6 .* Total \| 16$/);
  expect(doubled({ row: 'a.b' })).toMatch(/a \| 11 \/ b \| 6 /);
});

it('leaves the totals out of a heat map, and gives rules the records of a subtree', () => {
  const rules = [
    heatMap({ col: 'units' }),
    { col: 'units', title: (cell) => cell.records.map(({ id }) => id).join('') },
  ];
  const grid = rolled({ cols: [COLS[2]], rules });
  expect(sketchOf('title', grid, 'body')).toBe('- | abcd / - | bc / - | c / - | d / - | e');
  expect(sketchOf('style', grid, 'body').match(/background/g)).toHaveLength(3);
});

it('refuses what it cannot total', () => {
  expect(refusal(() => rolled({ cols: ['units'] })).message).toMatch(/Give a column a total/);
  expect(refusal(() => rolled({ totalRecords: 'roots' })).message).toMatch(/Use "leaves"/);
  expect(refusal(() => headless({ ...OPTIONS, source: () => ({ records: [] }) })).message).toMatch(
    /not go with a source/,
  );
});
