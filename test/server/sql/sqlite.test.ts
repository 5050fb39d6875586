import { testEngine } from './engine-cases';
import { openSqlite } from './engines/sqlite';

testEngine('sqlite', openSqlite, Number(process.env.RUNS ?? 16));
