import { testEngine } from '../server/sql/engine-cases';
import { openMysql } from './engines/mysql';

testEngine('mysql', () => openMysql('9.6'), Number(process.env.RUNS ?? 100));
