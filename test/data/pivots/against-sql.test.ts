import fc from 'fast-check';
import { layout, pivot, query } from 'spanwise';
import { afterAll, expect, it } from 'vitest';
import { openDuckdb } from '../../server/sql/engines/duckdb';
import { AGGREGATES, CALCULATIONS, CHART, COLUMNS, ledgers, pivots } from '../../support/ledgers';
import { slotsOf } from '../../support/read';
import { near } from '../../support/values';

// The model writes one SQL expression for each cell, from nothing but the names of its row and its column.

const engine = await openDuckdb();
afterAll(() => engine.close());
await engine.create('chart', { id: 'int', parent: 'int' }, CHART);

const WITH_ANCESTORS = `WITH RECURSIVE paths AS (
    SELECT id, [id] AS path FROM chart WHERE parent IS NULL
    UNION ALL SELECT chart.id, list_append(path, chart.id) FROM chart JOIN paths ON chart.parent = paths.id
  ), facts AS (
    SELECT ledger.* REPLACE (amount::DOUBLE AS amount), path FROM ledger LEFT JOIN paths ON account = paths.id
  )`;

const runs = (count) => ({
  seed: Number(process.env.SEED ?? 31),
  numRuns: Number(process.env.RUNS ?? count),
  endOnFailure: true,
});

const isLine = (field, name) => field.calculated?.some((line) => line.name === name);

/** The key of each field in the path of a line. A tree takes the names down to a node that the next field splits. */
function keysIn(path, fields) {
  const names = path.filter((name) => !/^((sub)?total|x|each|product)$/.test(name));
  return fields.map((field) => {
    const count = field.tree
      ? names.findIndex((name) => !/^(\d{1,3}|\(\w+\)|Gross|Rate)$/.test(name))
      : 1;
    const own = names.splice(0, count < 0 ? names.length : count);
    return own.at(-1) === '(own)' ? `=${own.at(-2)}` : own.at(-1);
  });
}

function conditionOf({ field, tree }, key) {
  if (key === '(missing)') return `${field} IS NULL`;
  if (!tree) return `${field} = '${key}'`;
  return key.startsWith('=') ? `account ${key}` : `list_contains(path, ${key})`;
}

function expressionOf(options, keys, value) {
  const fields = [...options.rows, ...options.cols];
  const lineAt = (wantsLast) =>
    fields.findLastIndex((field, at) =>
      field.calculated?.some(({ name, last }) => name === keys[at] && last === wantsLast),
    );
  const ofLine = (at, name) =>
    CALCULATIONS[keys[at]][1]((input) => expressionOf(options, keys.with(at, `${input}`), name));
  // A line without `last` that reads one with it still comes before the values.
  const ofBase = (name) => {
    const at = lineAt(false);
    if (at >= 0) return ofLine(at, name);
    const isToDate = name === 'x' && options.values[0].showAs === 'runningTotal';
    const conditions = fields.flatMap((field, at) => {
      if (keys[at] === undefined) return [];
      return isToDate && field.field === 'year'
        ? `year <= ${keys[at]}`
        : conditionOf(field, keys[at]);
    });
    const where = `FILTER (WHERE ${conditions.join(' AND ') || 'true'})`;
    const [, aggregate] = AGGREGATES.find(([one]) => one === options.values[0].aggregate);
    return name === 'x' ? aggregate(where) : `sum(units) ${where}`;
  };
  if (lineAt(true) >= 0) return ofLine(lineAt(true), value);
  return CALCULATIONS[value]
    ? CALCULATIONS[value][1]((input) => expressionOf(options, keys, input))
    : ofBase(value);
}

/** Each cell that is laid out, with the paths of its lines. */
function cellsOf({ valuesOn, values }, make) {
  // The heading of a group in an outline is blank, unless it is the group's one subtotal row.
  const isBlank = (classes) =>
    /heading/.test(classes) &&
    (!/subtotal/.test(classes) || (valuesOn === 'rows' && values.length > 2));
  return make([
    {
      when: ({ header, row }) => !header && row.path.at(-1) !== undefined,
      attributes: { 'data-at': ({ row, col }) => JSON.stringify([row.path, col.path]) },
    },
  ]).then((grid) => {
    slotsOf(grid);
    return layout(grid)
      .sections.filter(({ tag }) => tag !== 'thead')
      .flatMap(({ rows }) => rows)
      .filter(({ attributes }) => !isBlank(attributes.className))
      .flatMap(({ cells }) => cells.filter(({ tag }) => tag === 'td'))
      .flatMap(({ attributes, value }) =>
        attributes['data-at']
          ? { paths: JSON.parse(attributes['data-at']), value: value === '' ? undefined : value }
          : [],
      );
  });
}

async function expectAsSql(options, cells, where = 'true') {
  const expressions = cells.map(({ paths: [row, col] }) => {
    const value = [...row, ...col].find((name) => /^(each|product)$/.test(name)) ?? 'x';
    return expressionOf(
      options,
      [...keysIn(row, options.rows), ...keysIn(col, options.cols)],
      value,
    );
  });
  const [{ list }] = await engine.run(
    `${WITH_ANCESTORS} SELECT [${expressions.map((one) => `(${one})::DOUBLE`)}]::DOUBLE[] AS list FROM facts WHERE ${where}`,
    [],
  );
  expect(cells).toEqual(
    cells.map(({ paths }, at) => ({ paths, value: near(list.items[at] ?? undefined) })),
  );
}

/** The innermost keys of an axis's lines are those that the records have. */
async function expectAllKeys(fields, paths) {
  if (!fields.length) return;
  const columns = fields.map(({ field }) => `coalesce(${field}::VARCHAR, '(missing)')`);
  const rows = await engine.run(
    `SELECT DISTINCT concat_ws(' ', ${columns}) AS keys FROM ledger`,
    [],
  );
  const shown = paths
    .map((path) => keysIn(path, fields))
    .filter((keys) => keys.every((key, at) => key && !isLine(fields[at], key)));
  expect(shown.map((keys) => keys.join(' ').replace('=', ''))).toEqual(
    expect.arrayContaining(rows.map(({ keys }) => keys)),
  );
}

it(
  'has the cells and totals that plain SQL gives, in memory and from a database',
  () =>
    fc.assert(
      fc.asyncProperty(ledgers, pivots, async (records, options) => {
        await engine.create('ledger', COLUMNS, records);
        const cells = await cellsOf(options, async (rules) =>
          pivot(records, { ...options, rules }),
        );
        await expectAsSql(options, cells);
        await expectAllKeys(
          options.rows,
          cells.map(({ paths }) => paths[0]),
        );
        await expectAllKeys(
          options.cols,
          cells.map(({ paths }) => paths[1]),
        );
        const fetched = await cellsOf(options, (rules) =>
          engine.source({ from: 'ledger' }).pivot({ ...options, rules }),
        );
        expect(fetched).toEqual(cells.map(({ paths, value }) => ({ paths, value: near(value) })));
      }),
      runs(40),
    ),
  600_000,
);

it(
  'has the running totals that plain SQL gives',
  () =>
    fc.assert(
      fc.asyncProperty(ledgers, pivots, async (records, given) => {
        fc.pre([...given.rows, ...given.cols].some(({ field }) => field === 'year'));
        const toDate = {
          ...given.values[0],
          aggregate: 'sum',
          showAs: 'runningTotal',
          along: 'year',
        };
        const options = { ...given, values: given.values.with(0, toDate) };
        await engine.create('ledger', COLUMNS, records);
        const cells = await cellsOf(options, async (rules) =>
          pivot(records, { ...options, rules }),
        );
        await expectAsSql(options, cells);
      }),
      runs(15),
    ),
  600_000,
);

it(
  'has those of the remaining records after a transpose, a filter and a sort',
  () =>
    fc.assert(
      fc.asyncProperty(ledgers, pivots, async (records, given) => {
        const year = { field: 'year' };
        const others = (fields) => fields.filter(({ field }) => field !== 'year');
        // A tree's line may be blank where a filter leaves nothing of a node, so the year is not within a tree.
        const cols = others(given.cols).some(({ tree }) => tree)
          ? [year, ...others(given.cols)]
          : [...others(given.cols), year];
        const options = { ...given, rows: others(given.rows), cols };
        fc.pre(records.some((record) => record.year === 2026));
        await engine.create('ledger', COLUMNS, records);
        const cells = await cellsOf(options, async (rules) => {
          const turned = query(pivot(records, { ...options, rules })).transpose();
          return turned.where((row) => !row.path.includes('2025')).sortBy(':labels');
        });
        await expectAsSql(options, cells, 'year = 2026');
      }),
      runs(15),
    ),
  600_000,
);
