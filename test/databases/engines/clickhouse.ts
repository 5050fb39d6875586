import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient } from '@clickhouse/client';
import { Session } from 'chdb';
import { createChdbConnection } from 'chdb/connection';
import { runIn } from '../../server/sql/drivers/clickhouse-client';
import { toEngine } from '../../server/sql/engines/engine';
import { freePort } from './server';

const escaped = (text) => text.replace(/["'\\]/g, '\\$&');
const quote = (name) => `"${escaped(name)}"`;

function open(name, path, afterClose?) {
  const client = createClient({ connection: createChdbConnection({ path }) });
  return toEngine({
    name,
    dialect: 'clickhouse',
    run: runIn(client),
    execute: (query) => client.command({ query }),
    close: () => client.close().finally(afterClose),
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
    quote,
    literal(value) {
      if (value instanceof Date) return `fromUnixTimestamp64Milli(toInt64(${+value}))`;
      if (Number.isNaN(value)) return 'nan';
      return typeof value === 'string' ? `'${escaped(value)}'` : undefined;
    },
  });
}

/** ClickHouse in this process, behind its usual client. */
export const openClickhouse = async () => open('clickhouse', ':memory:');

/**
 * The same, but each table is a Distributed one over two shards. Both shards are this process, so
 * the distributed planner runs without a network. Each reads its half of the records from a view.
 */
export async function openDistributed() {
  const folder = mkdtempSync(join(tmpdir(), 'spanwise-db-'));
  const [path, config, port] = [`${folder}/data`, `${folder}/config.xml`, await freePort()];
  const shard = `<shard><replica><host>127.0.0.1</host><port>${port}</port></replica></shard>`;
  writeFileSync(
    config,
    `<clickhouse>
      <listen_host>127.0.0.1</listen_host><tcp_port>${port}</tcp_port>
      <send_crash_reports><enabled>false</enabled></send_crash_reports>
      <remote_servers><pair>${shard}${shard}</pair></remote_servers>
    </clickhouse>`,
  );
  // The first session of a process configures the engine for all.
  const session = new Session(path, { connectionArgs: [`--config-file=${config}`] });
  const local = open('distributed', path, () => {
    session.close();
    rmSync(folder, { recursive: true, force: true });
  });
  return {
    ...local,
    async create(table, columns, records) {
      const [all, half] = [`all ${table}`, `half ${table}`];
      const sharded = records.map((record, at) => ({ ...record, shard: 1 + (at % 2) }));
      await local.create(all, { ...columns, shard: 'UInt8' }, sharded);
      await local.execute(`CREATE OR REPLACE VIEW ${quote(half)} AS
        SELECT * EXCEPT shard FROM ${quote(all)} WHERE shard = shardNum()`);
      await local.execute(`CREATE OR REPLACE TABLE ${quote(table)} (${local.declare(columns)})
        ENGINE = Distributed(pair, currentDatabase(), '${escaped(half)}')`);
    },
  };
}
