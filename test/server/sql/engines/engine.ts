import { sqlSource } from 'spanwise/sql';

/**
 * A real engine for a test. `types` has its name for each kind of column: text, int, bigint,
 * decimal (two places), float, boolean, date, clock (no zone) and moment. It writes its own SQL, so
 * that the data does not depend on the code under test. A value `{ sql }` is inserted as written.
 */
export function toEngine(options) {
  const { dialect, name = dialect, client, run, execute = run, close } = options;
  const { types, quote, literal, tail = '' } = options;
  const literalOf = (value, kind) => {
    if (value === null || value === undefined) return 'NULL';
    if (value.sql) return value.sql;
    const own = literal?.(value, kind);
    if (own !== undefined) return own;
    if (value instanceof Date) return `'${value.toISOString()}'`;
    const isText = typeof value === 'string' ? kind !== 'decimal' : Number.isNaN(value);
    return isText ? `'${`${value}`.replaceAll("'", "''")}'` : `${value}`;
  };
  const declare = (columns) =>
    Object.entries(columns).map(([column, kind]) => `${quote(column)} ${types[kind] ?? kind}`);
  return {
    name,
    dialect,
    client,
    declare,
    run,
    execute: (text) => execute(text, []),
    close,
    source: (options) => sqlSource({ dialect, run, ...options }),

    /** A source, its statements with the number of rows that each gave, and its lookups of types. */
    watch(options) {
      const [calls, lookups] = [[], []];
      const watched = async (text, params, signal) => {
        const rows = await run(text, params, signal);
        (isLookup(text) ? lookups : calls).push({ text, params, count: rows.length });
        return rows;
      };
      return [sqlSource({ dialect, run: watched, ...options }), calls, lookups];
    },

    /** Makes or replaces a table. `columns` has the kind of each, or else the engine's own type. */
    async create(table, columns, records) {
      const entries = Object.entries(columns);
      await execute(`DROP TABLE IF EXISTS ${quote(table)}`, []);
      await execute(`CREATE TABLE ${quote(table)} (${declare(columns)}) ${tail}`, []);
      const rows = records.map(
        (record) => `(${entries.map(([column, kind]) => literalOf(record[column], kind))})`,
      );
      for (let start = 0; start < rows.length; start += 1000) {
        await execute(`INSERT INTO ${quote(table)} VALUES ${rows.slice(start, start + 1000)}`, []);
      }
    },
  };
}

export type Engine = ReturnType<typeof toEngine>;

/** Whether a statement is one by which a source learns its types. */
export const isLookup = (text) => text.includes('sw__c0_type');

export const inDoubleQuotes = (name) => `"${name.replaceAll('"', '""')}"`;

export const STANDARD_TYPES = {
  text: 'TEXT',
  int: 'INTEGER',
  bigint: 'BIGINT',
  decimal: 'DECIMAL(24, 2)',
  float: 'DOUBLE PRECISION',
  boolean: 'BOOLEAN',
  date: 'DATE',
  clock: 'TIMESTAMP',
  moment: 'TIMESTAMPTZ',
};
