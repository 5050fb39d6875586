import type { Dialect } from '../dialects/dialect.js';
import type { Relation } from '../session/relation.js';
import { allOf } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { joinSql, sql, verbatim } from '../syntax/fragment.js';

/** A statement as a chain of named steps. */
export class CteChain {
  readonly #steps: Sql[] = [];

  /** Gives the name of the step. */
  add(select: Sql): Sql {
    const table = verbatim(`sw__step${this.#steps.length + 1}`);
    this.#steps.push(sql`${table} AS (${select})`);
    return table;
  }

  finish(select: Sql): Sql {
    return sql`WITH ${joinSql(this.#steps, ',\n')}\n${select}`;
  }
}

/** Records with columns that were worked out. Each has a name, so its expression stands once. */
export interface DerivedRecords {
  /** Each is `expression AS name`, and may use the names that were added before. */
  add(columns: readonly Sql[]): DerivedRecords;
  /** Adds `flag`, which is above 0 if the step `table` has a record's values in the same `columns`. */
  mark(flag: Sql, columns: readonly Sql[], table: Sql): DerivedRecords;
  /** A `GROUP BY` or a `LIMIT` may follow. */
  select(columns: readonly Sql[], where?: Sql): Sql;
}

/** Starts with `columns`, which read the relation. `isWhole` keeps its own columns too. */
export function deriveRecords(
  relation: Relation,
  columns: readonly Sql[],
  isWhole: boolean,
  steps: CteChain,
  { lookUp }: Dialect,
): DerivedRecords {
  if ('isAmong' in lookUp) return inPlace(relation, columns, lookUp.isAmong);
  const first = isWhole || !columns.length ? [sql`*`, ...columns] : columns;
  return inSteps(steps, steps.add(relation.select(first)), lookUp.same);
}

/** Each set of columns is a step, which the planner folds into the next. */
function inSteps(steps: CteChain, table: Sql, same: (a: Sql, b: Sql) => Sql): DerivedRecords {
  const next = (columns: readonly Sql[], from: Sql): DerivedRecords =>
    inSteps(steps, steps.add(sql`SELECT ${table}.*, ${columns} FROM ${from}`), same);
  return {
    add: (columns) => (columns.length ? next(columns, table) : inSteps(steps, table, same)),
    mark(flag, keys, among) {
      // A constant would not do as the marker: MySQL 9.6 also gives one to records without a match.
      const found = sql`(SELECT ${keys}, row_number() OVER () AS sw__found FROM ${among}) AS sw__among`;
      const matches = allOf(keys.map((key) => same(sql`${table}.${key}`, sql`sw__among.${key}`)));
      return next(
        [sql`sw__among.sw__found AS ${flag}`],
        sql`${table} LEFT JOIN ${found} ON ${matches}`,
      );
    },
    select: (columns, where) =>
      sql`SELECT ${columns} FROM ${table}${where ? sql` WHERE ${where}` : sql``}`,
  };
}

/** The columns are aliases in a `SELECT` of the relation itself. */
function inPlace(
  relation: Relation,
  aliases: readonly Sql[],
  isAmong: (keys: readonly Sql[], table: Sql) => Sql,
): DerivedRecords {
  const add: DerivedRecords['add'] = (columns) =>
    inPlace(relation, [...aliases, ...columns], isAmong);
  return {
    add,
    mark: (flag, keys, among) => add([sql`${isAmong(keys, among)} AS ${flag}`]),
    select(columns, where) {
      const select = (where ? relation.where(where) : relation).select(columns);
      return aliases.length ? sql`WITH ${aliases} ${select}` : select;
    },
  };
}
