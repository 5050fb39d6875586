import { createClient } from '@clickhouse/client';
import { createChdbConnection } from 'chdb/connection';
import { runIn } from '../../sql/drivers/clickhouse-client';
import { toEngine } from '../../sql/engines/engine';

const escaped = (text) => text.replace(/["'\\]/g, '\\$&');

/** ClickHouse in this process, behind its usual client. */
export async function openClickhouse() {
  const client = createClient({ connection: createChdbConnection({ path: ':memory:' }) });
  return toEngine({
    dialect: 'clickhouse',
    run: runIn(client),
    execute: (query) => client.command({ query }),
    close: () => client.close(),
    types: {
      text: 'LowCardinality(Nullable(String))',
      int: 'Nullable(Int32)',
      bigint: 'Nullable(Int64)',
      decimal: 'Nullable(Decimal(24, 2))',
      float: 'Nullable(Float64)',
      boolean: 'Nullable(Bool)',
      date: 'Nullable(Date32)',
      clock: "Nullable(DateTime64(3, 'UTC'))",
      moment: "Nullable(DateTime64(3, 'Pacific/Auckland'))",
    },
    tail: 'ENGINE = MergeTree ORDER BY ()',
    quote: (name) => `"${escaped(name)}"`,
    literal(value) {
      if (value instanceof Date) return `fromUnixTimestamp64Milli(toInt64(${+value}))`;
      if (Number.isNaN(value)) return 'nan';
      return typeof value === 'string' ? `'${escaped(value)}'` : undefined;
    },
  });
}
