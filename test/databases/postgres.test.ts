import { testEngine } from '../server/sql/engine-cases';
import { openPostgres } from './engines/postgres';

testEngine('postgres', openPostgres, Number(process.env.RUNS ?? 200));
