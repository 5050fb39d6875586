import { testEngine } from '../server/sql/engine-cases';
import { openMysql } from './engines/mysql';

testEngine('mysql', () => openMysql('8.4'), Number(process.env.RUNS ?? 100));
