import mysql from 'mysql2/promise';
import { runIn } from '../../sql/drivers/mysql2';
import { STANDARD_TYPES, toEngine } from '../../sql/engines/engine';
import { startServer } from './server';

/** No result may depend on the zone of the session. */
const HOURS = 5;

export async function openMariadb() {
  const address = (port) => ({ host: '127.0.0.1', port, user: 'root', timezone: `+0${HOURS}:00` });
  const common = (folder) => [
    '--no-defaults',
    `--datadir=${folder}/data`,
    '--innodb-log-file-size=8M',
  ];
  const { port, stop } = await startServer({
    user: 'mysql',
    install: (folder) => [
      'mariadb-install-db',
      ...common(folder),
      '--auth-root-authentication-method=normal',
    ],
    serve: (folder, port) => [
      process.env.MARIADB_PATH ?? '/usr/sbin/mariadbd',
      ...common(folder),
      ...['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${folder}/socket`],
      ...['--innodb-flush-log-at-trx-commit=0', `--default-time-zone=+0${HOURS}:00`],
    ],
    ping: async (port) => (await mysql.createConnection(address(port))).end(),
    stopSignal: 'SIGTERM',
  });
  const pool = mysql.createPool({ ...address(port), database: 'test' });
  return toEngine({
    dialect: 'mysql',
    run: runIn(pool),
    close: () => pool.end().finally(stop),
    types: {
      ...STANDARD_TYPES,
      text: 'VARCHAR(200) COLLATE utf8mb4_nopad_bin',
      clock: 'DATETIME(3)',
      moment: 'TIMESTAMP(3) NULL',
    },
    quote: (name) => `\`${name.replaceAll('`', '``')}\``,
    literal(value) {
      if (value instanceof Date) return mysql.escape(value, false, `+0${HOURS}:00`);
      if (Number.isNaN(value)) return 'NULL';
      return typeof value === 'string' ? mysql.escape(value) : undefined;
    },
  });
}
