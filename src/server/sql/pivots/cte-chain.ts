import type { Dialect, InlineLookUp } from '../dialects/dialect.js';
import type { Relation } from '../session/relation.js';
import { allOf } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { joinSql, sql, verbatim } from '../syntax/fragment.js';

/** Builds a statement as a chain of common table expressions (CTEs). */
export class CteChain {
  readonly #ctes: Sql[] = [];

  /** Returns the name of the new CTE. */
  add(select: Sql): Sql {
    const table = verbatim(`sw__step${this.#ctes.length + 1}`);
    this.#ctes.push(sql`${table} AS (${select})`);
    return table;
  }

  finish(select: Sql): Sql {
    return sql`WITH ${joinSql(this.#ctes, ',\n')}\n${select}`;
  }
}

/** Records with computed columns. Each column is named, so its expression is written only once. */
export interface DerivedRecords {
  /** Each is `expression AS name`, and may use the names that were added before. */
  add(columns: readonly Sql[]): DerivedRecords;
  /** Adds the column `flag`, which is above 0 if the CTE `table` has a row with the same `columns`. */
  mark(flag: Sql, columns: readonly Sql[], table: Sql): DerivedRecords;
  /** Adds the column `name`, with the `sw__value` of the row of the CTE `table` whose `sw__id` is `id`. */
  lookUp(name: Sql, id: Sql, table: Sql): DerivedRecords;
  /** A `GROUP BY` or a `LIMIT` may follow. */
  select(columns: readonly Sql[], where?: Sql): Sql;
}

/** Starts with `columns`, computed from the relation. `keepsAllColumns` keeps the relation's own too. */
export function deriveRecords(
  relation: Relation,
  columns: readonly Sql[],
  keepsAllColumns: boolean,
  ctes: CteChain,
  { lookUp }: Dialect,
): DerivedRecords {
  if ('isAmong' in lookUp) return asAliases(relation, columns, lookUp);
  const first = keepsAllColumns || !columns.length ? [sql`*`, ...columns] : columns;
  return inCtes(ctes, ctes.add(relation.select(first)), lookUp.same);
}

/** Each set of columns is a CTE, which the planner inlines into the next. */
function inCtes(ctes: CteChain, table: Sql, same: (a: Sql, b: Sql) => Sql): DerivedRecords {
  const next = (columns: readonly Sql[], from: Sql): DerivedRecords =>
    inCtes(ctes, ctes.add(sql`SELECT ${table}.*, ${columns} FROM ${from}`), same);
  return {
    add: (columns) => (columns.length ? next(columns, table) : inCtes(ctes, table, same)),
    mark(flag, keys, lookupTable) {
      // A constant would not do as the marker: MySQL 9.6 also gives one to records without a match.
      const found = sql`(SELECT ${keys}, row_number() OVER () AS sw__found FROM ${lookupTable}) AS sw__among`;
      const matches = allOf(keys.map((key) => same(sql`${table}.${key}`, sql`sw__among.${key}`)));
      return next(
        [sql`sw__among.sw__found AS ${flag}`],
        sql`${table} LEFT JOIN ${found} ON ${matches}`,
      );
    },
    lookUp: (name, id, lookupTable) =>
      next(
        [sql`${lookupTable}.sw__value AS ${name}`],
        sql`${table} LEFT JOIN ${lookupTable} ON ${lookupTable}.sw__id = ${id}`,
      ),
    select: (columns, where) =>
      sql`SELECT ${columns} FROM ${table}${where ? sql` WHERE ${where}` : sql``}`,
  };
}

/** The columns are aliases in a `SELECT` of the relation itself. */
function asAliases(
  relation: Relation,
  aliases: readonly Sql[],
  inline: InlineLookUp,
): DerivedRecords {
  const add: DerivedRecords['add'] = (columns) =>
    asAliases(relation, [...aliases, ...columns], inline);
  return {
    add,
    mark: (flag, keys, lookupTable) => add([sql`${inline.isAmong(keys, lookupTable)} AS ${flag}`]),
    lookUp: (name, id, lookupTable) => add([sql`${inline.valueFor(id, lookupTable)} AS ${name}`]),
    select(columns, where) {
      const select = (where ? relation.where(where) : relation).select(columns);
      return aliases.length ? sql`WITH ${aliases} ${select}` : select;
    },
  };
}
