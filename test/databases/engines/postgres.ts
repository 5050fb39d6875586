import { readdirSync } from 'node:fs';
import pg from 'pg';
import { runIn } from '../../server/sql/drivers/pg';
import { inDoubleQuotes, STANDARD_TYPES, toEngine } from '../../server/sql/engines/engine';
import { startServer } from './server';

const DEBIAN = '/usr/lib/postgresql';

export async function openPostgres() {
  const bin = process.env.POSTGRES_BIN ?? `${DEBIAN}/${Math.max(...readdirSync(DEBIAN))}/bin`;
  const address = (port) => ({ host: '127.0.0.1', port, user: 'test', database: 'postgres' });
  // No result may depend on the zone of the session.
  const settings = ['fsync=off', 'timezone=Pacific/Auckland'];
  const { port, stop } = await startServer({
    user: 'postgres',
    install: (folder) => [
      `${bin}/initdb`,
      ...['-D', `${folder}/data`, '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--locale=C', '-N'],
    ],
    serve: (folder, port) => [
      `${bin}/postgres`,
      ...['-D', `${folder}/data`, '-h', '127.0.0.1', '-p', `${port}`, '-k', folder],
      ...settings.flatMap((setting) => ['-c', setting]),
    ],
    async ping(port) {
      const client = new pg.Client(address(port));
      await client.connect();
      await client.end();
    },
    stopSignal: 'SIGINT',
  });
  const pool = new pg.Pool(address(port));
  // The server may stop before an idle connection has closed.
  pool.on('error', () => {});
  return toEngine({
    dialect: 'postgres',
    run: runIn(pool),
    close: () => pool.end().finally(stop),
    types: STANDARD_TYPES,
    quote: inDoubleQuotes,
  });
}
