import { testEngine } from '../sql/engine-cases';
import { openMariadb } from './engines/mariadb';

testEngine(openMariadb, Number(process.env.RUNS ?? 200));
