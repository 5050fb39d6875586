import fc from 'fast-check';
import { treeFromAdjacency } from 'spanwise';

// Random ledgers, and random pivots of them with calculations and a tree. Each calculation and aggregate is also
// written in SQL, for a model to use.

export const COLUMNS = {
  id: 'int',
  account: 'int',
  region: 'text',
  scenario: 'text',
  year: 'int',
  amount: 'decimal',
  units: 'int',
};

export const CHART = [
  [1, null],
  [2, null],
  [21, 2],
  [211, 21],
  [212, 21],
  [22, 2],
  [23, 2],
  [231, 23],
  [3, null],
  [31, 3],
  [4, null],
  [41, 4],
].map(([id, parent]) => ({ id, parent }));
const tree = treeFromAdjacency(CHART, { id: 'id', parent: 'parent' });

const oneOf = (...values) => fc.constantFrom(...values);
const orNull = (arbitrary) => fc.option(arbitrary, { freq: 8 });

export const ledgers = fc
  .array(
    fc.record({
      account: oneOf(...CHART.map(({ id }) => id), null),
      region: oneOf('N', 'S', 'W'),
      scenario: oneOf('Actual', 'Budget'),
      year: oneOf(2025, 2026),
      amount: orNull(fc.integer({ min: -40, max: 400 }).map((quarters) => quarters / 4)),
      units: orNull(fc.nat(5)),
    }),
    { minLength: 1, maxLength: 60, size: 'max' },
  )
  .map((records) => records.map((record, id) => ({ ...record, id })));

const ratio = (a, b) => `(${a}) / nullif(${b}, 0)`;

/** By name: the function, and the same in SQL from a reader of its inputs. */
export const CALCULATIONS = {
  Gross: [(of) => of[1] - (of[21] ?? 0), (of) => `(${of(1)}) - coalesce(${of(21)}, 0)`],
  Rate: [(of) => of.Gross / of[2], (of) => ratio(of('Gross'), of(2))],
  Both: [({ N, S }) => N + S, (of) => `(${of('N')}) + (${of('S')})`],
  Part: [({ N, Both }) => N / Both, (of) => ratio(of('N'), of('Both'))],
  Variance: [
    ({ Actual, Budget }) => Actual - Budget,
    (of) => `(${of('Actual')}) - (${of('Budget')})`,
  ],
  Attained: [({ Actual, Budget }) => Actual / Budget, (of) => ratio(of('Actual'), of('Budget'))],
  each: [({ x, y }) => x / y, (of) => ratio(of('x'), of('y'))],
  product: [({ each, x }) => each * x, (of) => `(${of('each')}) * (${of('x')})`],
};

/** Each aggregate of `amount`, and the same in SQL over the records that meet a condition. */
export const AGGREGATES = [
  ['sum', (where) => `sum(amount) ${where}`],
  ['mean', (where) => `avg(amount) ${where}`],
  ['median', (where) => `median(amount) ${where}`],
  ['countDistinct', (where) => `nullif(count(DISTINCT amount) ${where}, 0)`],
  ['stdev', (where) => `stddev_samp(amount) ${where}`],
  [{ percentile: 0.75 }, (where) => `quantile_cont(amount, 0.75) ${where}`],
  [
    { weightedBy: 'units' },
    (where) => ratio(`sum(amount * units) ${where}`, `sum(units + 0 * amount) ${where}`),
  ],
];

const linesOf = (names, afters) =>
  fc
    .array(fc.record({ last: fc.boolean(), after: oneOf(undefined, ...afters) }), {
      maxLength: names.length,
    })
    .map((lines) =>
      lines.map((line, at) => ({
        ...line,
        name: names[at],
        calculate: CALCULATIONS[names[at]][0],
      })),
    );

const fields = fc.tuple(
  fc.record({
    field: oneOf('account'),
    tree: oneOf(tree),
    calculated: linesOf(['Gross', 'Rate'], [1, 211, 22]),
    subtotals: oneOf(undefined, undefined, false),
  }),
  fc.record({ field: oneOf('region'), calculated: linesOf(['Both', 'Part'], ['S']) }),
  fc.record({
    field: oneOf('scenario'),
    calculated: linesOf(['Variance', 'Attained'], ['Actual']),
  }),
  fc.record({ field: oneOf('year'), subtotals: oneOf(undefined, true, false) }),
);

export const pivots = fc
  .record({
    fields: fields.chain((all) => fc.shuffledSubarray(all, { minLength: 1, maxLength: 3 })),
    split: fc.nat(3),
    aggregate: oneOf(...AGGREGATES.map(([aggregate]) => aggregate)),
    calculated: fc.nat(2),
    totals: oneOf(true, true, false, { row: true }, { col: true }),
    subtotals: oneOf(true, undefined),
    outline: fc.boolean(),
    valuesOn: oneOf('cols', 'rows'),
  })
  .map(({ fields, split, aggregate, calculated, ...rest }) => ({
    ...rest,
    rows: fields.slice(0, split),
    cols: fields.slice(split),
    values: [
      { name: 'x', field: 'amount', aggregate },
      { name: 'y', field: 'units', hidden: true },
      ...['each', 'product']
        .slice(0, calculated)
        .map((name) => ({ name, calculate: CALCULATIONS[name][0] })),
    ],
  }));
