import { testEngine } from '../server/sql/engine-cases';
import { openMariadb } from './engines/mysql';

testEngine('mariadb', openMariadb, Number(process.env.RUNS ?? 200));
