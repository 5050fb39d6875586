import { testEngine } from '../server/sql/engine-cases';
import { openClickhouse } from './engines/clickhouse';

testEngine('clickhouse', openClickhouse, Number(process.env.RUNS ?? 100));
