export type { SqlDialect, SqlRun } from './database.js';
export type { Sql, SqlValue } from './fragment.js';
export { sql } from './fragment.js';
export type { SqlDrill } from './pivots/drill.js';
export type { SqlRecordsOptions } from './records/catalog.js';
export type { SqlRecords } from './records/records.js';
export type { SqlSource, SqlSourceOptions } from './source.js';
export { sqlSource } from './source.js';
export type { SqlWhere } from './where.js';
