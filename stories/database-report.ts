import { DuckDBInstance } from '@duckdb/node-api';
import type { Grid } from 'spanwise';
import { sqlSource } from 'spanwise/sql';

/** A report of a million made-up sales, which stay in an embedded DuckDB. */
export async function makeReport(): Promise<Grid> {
  const connection = await (await DuckDBInstance.create(':memory:')).connect();
  await connection.run(`
    CREATE TABLE sales AS SELECT
      ['North', 'South'][place // 4 + 1] AS region,
      ['Oslo', 'Bergen', 'Umeå', 'Turku', 'Rome', 'Porto', 'Seville', 'Nice'][place + 1] AS city,
      DATE '2026-01-01' + (hash(n, 'day') % 365)::INTEGER AS day,
      hash(n, 'buyer') % 90000 AS buyer,
      ((100 + hash(n, 'amount') % 9000) / 100)::DECIMAL(8, 2) AS amount
    FROM (SELECT range AS n, floor(sqrt(hash(range) % 64))::INTEGER AS place FROM range(1000000))`);

  const sales = sqlSource({
    dialect: 'duckdb',
    from: 'sales',
    run: async (sql, params) => (await connection.runAndReadAll(sql, params)).getRowObjects(),
  });
  const report = await sales.pivot({
    caption: 'A million made-up sales, aggregated by DuckDB',
    rows: ['region', { field: 'city', top: 2 }],
    cols: [{ field: 'day', by: 'quarter' }],
    values: [
      { field: 'amount', format: { style: 'currency', currency: 'EUR', notation: 'compact' } },
      { field: 'buyer', aggregate: 'countDistinct', label: 'Buyers', format: {} },
    ],
    subtotals: true,
    totals: true,
  });
  connection.closeSync();
  return report;
}
