import { expect, it } from 'vitest';
import * as changes from '../../../../src/ui/pivot/state/changes';
import { pivotStateFromParams, pivotStateToParams } from '../../../../src/ui/pivot/state/params';
import { headlessPivot, overJson, randomOf, valuesOf } from '../../../support/pivots';
import { throughJson } from '../../../support/through-json';
import { createFacts, FACTS, FACTS_SOURCE, MEMBERS, MODEL } from './facts';
import { hasKeys, naivePivot, whereOf } from './naive-pivot';

const FIELDS = Object.keys(MEMBERS);
const VALUES = MODEL.values.map((value) => value.name ?? value);
const SHOW_AS = [
  'shareOfRow',
  'shareOfCol',
  'shareOfTotal',
  'shareOfParent',
  'change',
  'runningTotal',
];
const STEPS = 14;

const insert = (list, item, index) =>
  list.filter((other) => other !== item).toSpliced(index, 0, item);

/** Picks an action, applies it to the naive `view`, and returns it as a change for the table. */
function randomAction({ pick, some, below }, view, lines) {
  const [field, value, axis] = [pick(FIELDS), pick(VALUES), below(2)];
  const own = axis ? view.cols : view.rows;
  const remove = () => {
    for (const zone of ['rows', 'cols']) view[zone] = view[zone].filter((other) => other !== field);
  };
  const place = () => {
    const [zone, index] = [axis ? 'cols' : 'rows', below(3)];
    // With more fields, the naive model would take too many statements.
    if (view.rows.length + view.cols.length > 3) return toggle();
    remove();
    view[zone] = insert(view[zone], field, index);
    return changes.moveField(field, 'fields', zone, index);
  };
  const toggle = () => {
    const line = pick(lines[axis].filter(({ canOpen }) => canOpen));
    if (!line) return () => ({});
    const isOpen = !view.isOpen(line.keys);
    view.toggles = [
      { keys: line.keys, isOpen },
      ...view.toggles.filter(({ keys }) => !hasKeys(keys, line.keys)),
    ];
    return changes.toggleGroup(axis, line.keys, isOpen);
  };
  return pick([
    place,
    place,
    toggle,
    toggle,
    toggle,
    () => {
      remove();
      return changes.moveField(field, 'rows', 'fields');
    },
    () => {
      Object.assign(view, { rows: view.cols, cols: view.rows, sort: false });
      return changes.swapAxes;
    },
    () => {
      const index = below(3);
      view.values = insert(view.values, value, index);
      return changes.moveValue(value, 'values', index);
    },
    () => {
      if (view.values.length < 2) return () => ({});
      return changes.moveValue(view.values.pop(), 'fields');
    },
    () => {
      const [name, showAs] = [
        pick(view.values),
        below(5) ? { as: pick(SHOW_AS), along: field } : undefined,
      ];
      view.showAs[name] = showAs;
      return changes.setShowAs(name, showAs);
    },
    () => {
      const [keys, ends] = [MEMBERS[field], MEMBERS[field].filter((key) => key !== null)];
      const ranges = /size|year/.test(field)
        ? [{ min: pick(ends) }, { min: ends[0], max: pick(ends) }]
        : [];
      view.filters[field] = pick([
        {},
        { in: [pick(keys), ...some(keys)] },
        { not: [pick(keys)] },
        ...ranges,
      ]);
      return changes.setFilter(field, view.filters[field]);
    },
    () => {
      view.sort = {
        keys: pick(lines[1]).keys,
        value: pick(view.values),
        direction: pick(['asc', 'desc']),
      };
      return changes.sortByColumn(view.sort.keys, view.sort.value, view.sort.direction);
    },
    () => {
      view.order[field] = pick(['asc', 'desc']);
      if (view.rows.includes(field)) view.sort = false;
      return changes.sortByLabels([field], view.order[field]);
    },
    () => {
      const [depth, isOpen] = [below(own.length), below(3) > 0];
      const names = isOpen ? own.slice(0, depth + 1) : own.slice(depth);
      for (const name of names) view.levels[name] = isOpen;
      const isReset = ({ keys }) =>
        names.some((name) => hasFields(keys, own.slice(0, own.indexOf(name) + 1)));
      view.toggles = view.toggles.filter((one) => !isReset(one));
      return own.length ? changes.toggleLevel({ name: own[depth] }, isOpen) : () => ({});
    },
  ])();
}

const hasFields = (keys, fields) => `${Object.keys(keys).sort()}` === `${fields.toSorted()}`;

function naiveView() {
  const view = {
    rows: ['region', 'city'],
    cols: ['year'],
    values: ['revenue'],
    filters: {},
    showAs: {},
    order: {},
    sort: false,
  };
  return Object.assign(view, {
    toggles: [],
    levels: {},
    isOpen: (keys) =>
      view.toggles.find((one) => hasKeys(one.keys, keys))?.isOpen ??
      !!view.levels[Object.keys(keys).at(-1)],
  });
}

export function testReaderActions(engineOf, runs) {
  it('shows what plain SQL gives after each action of a reader, in memory and on the database', async () => {
    const engine = engineOf();
    await createFacts(engine);
    const serve = engine.source(FACTS_SOURCE).pivots(MODEL);
    let cells = 0;
    for (let seed = 1; seed <= runs; seed++) {
      const [random, view, requests] = [randomOf(seed), naiveView(), []];
      const props = { ...MODEL, defaultState: { rows: view.rows, cols: view.cols } };
      const tables = [
        headlessPivot({ ...props, data: FACTS }),
        headlessPivot({ ...props, source: overJson(serve, requests) }),
      ];
      for (let step = 0; step < STEPS; step++) {
        const { table: expected, lines } = await naivePivot(engine, view);
        for (const table of tables) {
          const { grid, layout } = await table.settle();
          expect(valuesOf(grid), `seed ${seed}, ${JSON.stringify(layout.state)}`).toEqual(expected);
          expect(pivotStateFromParams(`${pivotStateToParams(throughJson(layout.state))}`)).toEqual(
            layout.state,
          );
        }
        expect(requests.splice(0).length).toBeLessThanOrEqual(1);
        cells += expected.rows.length * expected.cols.length;
        if (lines[0].length) await checkRecords(engine, tables, view, lines.map(random.pick));
        requests.length = 0;
        const change = randomAction(random, view, lines);
        for (const { controller } of tables) controller.act(change);
      }
    }
    expect(cells).toBeGreaterThan(runs * STEPS * 20);
  }, 300_000);
}

async function checkRecords(engine, tables, { filters }, [row, col]) {
  const rows = await engine.run(
    `SELECT cost FROM facts WHERE ${whereOf(filters, { ...row.keys, ...col.keys })}`,
    [],
  );
  const costsIn = (records) => records.map(({ cost }) => Number(cost)).sort();
  for (const table of tables) {
    const shown = await table.settle();
    const { evaluator } = shown.evaluation;
    const sliceOf = (slices, path) =>
      slices.of(path.reduce((group, key) => findChild(group, key), slices.whole.member));
    const { data, source } = shown.recordsIn(
      sliceOf(evaluator.rows, row.path),
      sliceOf(evaluator.cols, col.path),
    );
    const reply = data
      ? { records: data, count: data.length }
      : await source({ start: 0, end: 200, sort: [] });
    expect([reply.count, costsIn(reply.records)]).toEqual([rows.length, costsIn(rows)]);
  }
}

const findChild = ({ children }, wanted) =>
  [...children.values()].find(
    ({ key, grouper }) => (key === null ? key : (grouper.periods?.nameOf(key) ?? key)) === wanted,
  );
