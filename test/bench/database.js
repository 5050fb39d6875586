// Run by run.js in a process of its own, with `time`, `views`, `keys <records>` or `heap <records>`. Prints JSON.
import { DuckDBInstance } from '@duckdb/node-api';
import { toHtml } from '../../dist/index.js';
import { sql, sqlSource } from '../../dist/server/sql/index.js';
import { cellTexts, checkEqual, medians } from './measure.js';

const [part, records = 10_000_000] = process.argv.slice(2);
const connection = await (await DuckDBInstance.create(':memory:')).connect();
// 200 cities in 10 regions, and 50 quarters.
await connection.run(`
  CREATE TABLE sales AS SELECT
    n AS id,
    'Region ' || place // 20 AS region,
    'City ' || lpad(place::VARCHAR, 3, '0') AS city,
    DATE '2014-01-01' + (hash(n, 'day') % 4564)::INTEGER AS day,
    (hash(n, 'units') % 100)::INTEGER AS units
  FROM (SELECT range AS n, hash(range) % 200 AS place FROM range(${Number(records)}))`);

const sales = sqlSource({
  dialect: 'duckdb',
  from: 'sales',
  run: async (text, params) => (await connection.runAndReadAll(text, params)).getRowObjects(),
});
const gridOf = (aggregate) =>
  sales.pivot({
    rows: ['region', 'city'],
    cols: [{ field: 'day', by: 'quarter' }],
    values: [{ field: 'units', aggregate }],
    subtotals: true,
    totals: true,
  });
const ours = async (aggregate) => toHtml(await gridOf(aggregate));
const byHand = (aggregate, groups = 'ROLLUP (region, city), ROLLUP (quarter)', order = '') =>
  connection.runAndReadAll(
    `SELECT region, city, date_trunc('quarter', day) AS quarter, ${aggregate}(units) FROM sales GROUP BY ${groups} ${order}`,
  );

async function time() {
  for (const aggregate of ['sum', 'mean']) {
    const rows = (await byHand(aggregate, undefined, 'ORDER BY 1, 2, 3')).getRows();
    const rounded = (values) => values.map((value) => Number(value).toFixed(6)).join();
    const cells = cellTexts(await ours(aggregate)).split('|');
    checkEqual(aggregate, rounded(cells), rounded(rows.map((row) => row[3])));
  }
  const cases = {
    sum: () => ours('sum'),
    sumByHand: () => byHand('sum'),
    cellsByHand: () => byHand('sum', 'ALL'),
    mean: () => ours('mean'),
    meanByHand: () => byHand('mean'),
  };
  return medians(cases, 7, { warmUp: 1 });
}

/** The reply to a `PivotTable`, as JSON: regions by year, and then with all regions open. */
async function views() {
  const serve = sales.pivots({
    fields: ['region', 'city', { name: 'year', field: 'day', by: 'year' }],
    values: ['units'],
  });
  const levelsOf = (fields) => fields.map((field) => ({ field, limit: 1000, order: 'asc' }));
  const cases = {};
  for (const [name, rows] of Object.entries({ closed: ['region'], open: ['region', 'city'] })) {
    const request = {
      type: 'view',
      rows: levelsOf(rows),
      cols: levelsOf(['year']),
      values: ['units'],
      filters: {},
    };
    const ours = async () => JSON.stringify(await serve(request));
    const byHand = async () =>
      (
        await connection.runAndReadAll(
          `SELECT ${rows}, year(day) AS year, sum(units) FROM sales GROUP BY ROLLUP (${rows}), ROLLUP (year)`,
        )
      ).getRows();
    const sumsIn = (list) =>
      list
        .map((cell) => `${cell.at(-1)}`)
        .sort()
        .join();
    checkEqual(`The ${name} view`, sumsIn(JSON.parse(await ours()).cells), sumsIn(await byHand()));
    Object.assign(cases, { [name]: ours, [`${name}ByHand`]: byHand });
  }
  return medians(cases, 9, { warmUp: 1 });
}

async function keys() {
  const ids = Array.from({ length: 10_000 }, (_, at) => `${at * 97}`);
  const unitsOf = async (text, params) =>
    `${(await connection.runAndReadAll(text, params)).getRows()}`;
  const serve = sales.records({ cols: ['units'], rowKey: 'id' });
  const cases = {
    async selected() {
      const write = (query) => sql`SELECT sum(units) FROM sales WHERE id IN (${query})`;
      const statement = await serve.statementFor({ keys: ids }, write);
      return unitsOf(statement.sql, statement.params);
    },
    selectedByHand: () =>
      unitsOf('SELECT sum(units) FROM sales JOIN unnest($1::BIGINT[]) AS ids (id) USING (id)', [
        `[${ids}]`,
      ]),
  };
  checkEqual('The selection', await cases.selected(), await cases.selectedByHand());
  return medians(cases, 7, { warmUp: 1 });
}

/** What the heap grows by in one report, in MB. It runs with a young heap too large to be swept. */
async function heap() {
  await ours('sum');
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  await ours('sum');
  return (process.memoryUsage().heapUsed - before) / 1e6;
}

console.log(JSON.stringify(await { time, views, keys, heap }[part]()));
