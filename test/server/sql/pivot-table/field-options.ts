import { pivot } from 'spanwise';
import { expect, it } from 'vitest';
import { pathOfMember } from '../../../../src/data/cube/keys';
import { setFilter, sortByColumn, toggleGroup } from '../../../../src/ui/pivot/state/changes';
import { headlessPivot, overJson, randomOf, valuesOf } from '../../../support/pivots';
import { createFacts, FACTS, FACTS_SOURCE } from './facts';

const tree = [
  { name: 'all', children: [{ name: 'sales', children: ['web', 'shop'] }, 'rent', 'tax'] },
];

/** Fields with the options of `pivot` that change which groups there are. */
const FIELDS = {
  region: { field: 'region', top: 2 },
  city: { field: 'city', order: ['Umeå', 'Paris', 'Oslo'], keepEmpty: true },
  product: {
    field: 'product',
    calculated: [
      { name: 'Seating gap', calculate: ({ Chair, Desk }) => Chair - Desk, after: 'Desk' },
    ],
  },
  account: { field: 'account', tree },
  year: { field: 'day', by: 'year', keepEmpty: true },
  quarter: { field: 'day', by: 'quarter', yearStart: 4 },
};
const VALUES = [
  { name: 'revenue', field: 'price' },
  { name: 'typical', field: 'cost', aggregate: 'median' },
  { name: 'share', field: 'cost', showAs: 'shareOfParent' },
  { name: 'ratio', calculate: ({ revenue, typical }) => revenue / typical },
];
const GROWTH = { name: 'growth', field: 'cost', showAs: 'change', along: 'day' };

const ARRANGEMENTS = [
  [['region', 'city'], ['year']],
  [['region', 'product'], ['account']],
  [
    ['account', 'region'],
    ['product', 'city'],
  ],
  [['product', 'account'], ['region']],
  [['year', 'quarter'], ['region']],
  [
    ['city', 'region'],
    ['quarter', 'product'],
  ],
];

const modelWith = (values) => ({
  fields: Object.entries(FIELDS).map(([name, field]) => ({ name, ...field })),
  values,
});

export function testFieldOptions(engineOf) {
  it.each(ARRANGEMENTS)(
    'has the options of pivot, with %j down and %j across',
    async (rows, cols) => {
      await createFacts(engineOf());
      const values = [...rows, ...cols].some((name) => FIELDS[name].by)
        ? [...VALUES, GROWTH]
        : VALUES;
      const model = modelWith(values);
      const source = overJson(engineOf().source(FACTS_SOURCE).pivots(model));
      const state = { rows, cols, values: values.map(({ name }) => name) };
      const tablesWith = (open) =>
        [{ data: FACTS }, { source }].map((own) =>
          headlessPivot({ ...model, ...own, defaultState: { ...state, open } }),
        );

      const fieldsOf = (names) => names.map((name) => FIELDS[name]);
      const whole = pivot(FACTS, {
        rows: fieldsOf(rows),
        cols: fieldsOf(cols),
        values,
        totals: true,
        subtotals: true,
        outline: true,
      });
      for (const table of tablesWith([...rows, ...cols]))
        expect(valuesOf((await table.settle()).grid)).toEqual(valuesOf(whole));

      // With some groups closed, sorted and filtered, the database still agrees with memory.
      const [tables, { pick, below }] = [tablesWith([]), randomOf(rows.join().length)];
      for (let step = 0; step < 10; step++) {
        const [local, remote] = [await tables[0].settle(), await tables[1].settle()];
        expect(valuesOf(remote.grid), JSON.stringify(local.layout.state)).toEqual(
          valuesOf(local.grid),
        );
        const [row, col] = [local.rows, local.cols].map((subjects) =>
          pick([...subjects.keys()].filter((line) => line.role !== 'calculated')),
        );
        const counts = [];
        for (const shown of [local, remote])
          counts.push(await countRecords(shown, [local.rows.get(row), local.cols.get(col)]));
        expect(counts[1]).toBe(counts[0]);

        const axis = below(2);
        const keysOf = (at, { member }) => local.layout.axes[at].keysOf(pathOfMember(member));
        const group = pick(
          [...(axis ? local.cols : local.rows).values()].filter(
            ({ isOpen }) => isOpen !== undefined,
          ),
        );
        const change = pick([
          ...(group
            ? new Array(3).fill(toggleGroup(axis, keysOf(axis, group), !group.isOpen))
            : []),
          sortByColumn(keysOf(1, local.cols.get(col)), 'revenue', 'desc'),
          pick([
            setFilter('account', { not: ['web'] }),
            setFilter('year', { not: ['2024'] }),
            setFilter('city', { in: ['Oslo', null] }),
          ]),
        ]);
        for (const { controller } of tables) controller.act(change);
      }
    },
  );
}

/** The number of records behind the cell with the same keys as two subjects, which may be of another table. */
async function countRecords(shown, subjects) {
  const { evaluator } = shown.evaluation;
  const [row, col] = [shown.rows, shown.cols].map((own, axis) => {
    const id = JSON.stringify(pathOfMember(subjects[axis].member));
    return [...own.values()].find(({ member }) => JSON.stringify(pathOfMember(member)) === id)
      .member;
  });
  const { data, source } = shown.recordsIn(evaluator.rows.of(row), evaluator.cols.of(col));
  return data?.length ?? (await source({ start: 0, end: 1, sort: [] })).count;
}
