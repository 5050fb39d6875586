import { describe } from 'vitest';
import { testEngine } from '../server/sql/engine-cases';
import { openDuckdb } from '../server/sql/engines/duckdb';
import { openSqlite } from '../server/sql/engines/sqlite';

// More random pivots than `npm test` has time for.
describe('DuckDB', () => testEngine('duckdb', openDuckdb, Number(process.env.RUNS ?? 160)));
describe('SQLite', () => testEngine('sqlite', openSqlite, Number(process.env.RUNS ?? 80)));
