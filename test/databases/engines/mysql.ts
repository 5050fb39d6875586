import { fileURLToPath } from 'node:url';
import mysql from 'mysql2/promise';
import { runIn } from '../../server/sql/drivers/mysql2';
import { STANDARD_TYPES, toEngine } from '../../server/sql/engines/engine';
import { startServer } from './server';

/** No result may depend on the zone of the session. */
const HOURS = 5;

/** `install` is the command that makes the data folder, and `flags` are those of the server. */
async function open({ name, user, install, program, flags, types }) {
  const address = (port) => ({ host: '127.0.0.1', port, user: 'root', timezone: `+0${HOURS}:00` });
  const common = (folder) => [
    '--no-defaults',
    `--datadir=${folder}/data`,
    `--tmpdir=${folder}`,
    ...flags,
  ];
  const { port, stop } = await startServer({
    user,
    install: (folder) => [install[0], ...common(folder), ...install.slice(1)],
    serve: (folder, port) => [
      program,
      ...common(folder),
      ...['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${folder}/socket`],
      ...['--innodb-flush-log-at-trx-commit=0', `--default-time-zone=+0${HOURS}:00`],
    ],
    async ping(port) {
      const connection = await mysql.createConnection(address(port));
      await connection.query('CREATE DATABASE IF NOT EXISTS test');
      await connection.end();
    },
    stopSignal: 'SIGTERM',
  });
  const pool = mysql.createPool({ ...address(port), database: 'test' });
  return toEngine({
    name,
    dialect: 'mysql',
    client: pool,
    run: runIn(pool),
    execute: async (text) => (await pool.query(text))[0],
    close: () => pool.end().finally(stop),
    types: { ...STANDARD_TYPES, clock: 'DATETIME(3)', moment: 'TIMESTAMP(3) NULL', ...types },
    quote: (name) => `\`${name.replaceAll('`', '``')}\``,
    literal(value) {
      if (value instanceof Date) return mysql.escape(value, false, `+0${HOURS}:00`);
      if (Number.isNaN(value)) return 'NULL';
      return typeof value === 'string' ? mysql.escape(value) : undefined;
    },
  });
}

export const openMariadb = () =>
  open({
    name: 'mariadb',
    user: 'mysql',
    install: ['mariadb-install-db', '--auth-root-authentication-method=normal'],
    program: process.env.MARIADB_PATH ?? '/usr/sbin/mariadbd',
    flags: ['--innodb-log-file-size=8M'],
    types: { text: 'VARCHAR(200) COLLATE utf8mb4_nopad_bin' },
  });

/** `.ci/run` installs each version into a folder of that name. */
export function openMysql(version) {
  const folder = process.env.MYSQL_FOLDER ?? fileURLToPath(new URL('../mysql', import.meta.url));
  const program = `${folder}/${version}/bin/mysqld`;
  return open({
    name: 'mysql',
    install: [program, '--initialize-insecure'],
    program,
    flags: [...(process.getuid() === 0 ? ['--user=root'] : []), '--mysqlx=OFF', '--skip-log-bin'],
    types: { text: 'VARCHAR(200) COLLATE utf8mb4_0900_bin' },
  });
}
