export type { SqlDrill } from './pivots/drill.js';
export type { SqlRecordsOptions } from './records/catalog.js';
export type { SqlRecords } from './records/records.js';
export type { SqlDialect, SqlRun } from './session/database.js';
export type { SqlWhere } from './session/where.js';
export type { SqlSource, SqlSourceOptions } from './source.js';
export { sqlSource } from './source.js';
export type { Sql, SqlValue } from './syntax/fragment.js';
export { sql } from './syntax/fragment.js';
