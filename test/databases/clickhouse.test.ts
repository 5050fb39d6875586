import { testEngine } from '../sql/engine-cases';
import { openClickhouse } from './engines/clickhouse';

testEngine(openClickhouse, Number(process.env.RUNS ?? 100));
