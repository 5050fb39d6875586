import { DuckDBInstance } from '@duckdb/node-api';
import type { SqlRun } from 'spanwise/sql';
import { bundleScreen } from './bundle';
import { SEED } from './seed';
import { serveOrders } from './server';

const instance = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' });

const run: SqlRun = async (sql, params, signal) => {
  const connection = await instance.connect();
  const stop = () => connection.interrupt();
  signal?.addEventListener('abort', stop);
  try {
    signal?.throwIfAborted();
    return (await connection.runAndReadAll(sql, params)).getRowObjects();
  } finally {
    signal?.removeEventListener('abort', stop);
    connection.closeSync();
  }
};

await run(SEED, [], undefined);
const port = Number(process.env.PORT ?? 5180);
const { origin } = await serveOrders({ dialect: 'duckdb', run }, await bundleScreen(), port);
console.log(`The orders are at ${origin}, and their pivot is at ${origin}/pivot.html`);
