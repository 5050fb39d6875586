import initSqlJs from 'sql.js';
import { runIn } from '../drivers/sql-js';
import { inDoubleQuotes, STANDARD_TYPES, toEngine } from './engine';

export async function openSqlite() {
  const database = new (await initSqlJs()).Database();
  return toEngine({
    dialect: 'sqlite',
    run: runIn(database),
    close: () => database.close(),
    types: { ...STANDARD_TYPES, date: 'TEXT', clock: 'TEXT', moment: 'TEXT' },
    quote: inDoubleQuotes,
    literal: (value) => (Number.isNaN(value) ? 'NULL' : undefined),
  });
}
