import { testEngine } from './engine-cases';
import { openDuckdb } from './engines/duckdb';

testEngine('duckdb', openDuckdb, Number(process.env.RUNS ?? 40));
