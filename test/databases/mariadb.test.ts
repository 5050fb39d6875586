import { testEngine } from '../sql/engine-cases';
import { openMariadb } from './engines/mysql';

testEngine(openMariadb, Number(process.env.RUNS ?? 200));
