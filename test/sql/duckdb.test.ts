import { testEngine } from './engine-cases';
import { openDuckdb } from './engines/duckdb';

testEngine(openDuckdb, Number(process.env.RUNS ?? 40));
