import { testEngine } from '../server/sql/engine-cases';
import { openDistributed } from './engines/clickhouse';

testEngine('distributed', openDistributed, Number(process.env.RUNS ?? 60));
