import { fail, locate, quote } from '../../base/errors.js';
import { nearest } from '../../base/names.js';
import { remember } from '../../base/remember.js';
import { fromPlain, isOtherKey, toPlain } from '../../data/aggregates/form.js';
import type { AnyRecord } from '../../options/types.js';
import type { Database } from '../database.js';
import type { Dialect } from '../dialect.js';
import type { Sql } from '../fragment.js';
import { sql, verbatim } from '../fragment.js';
import { describe, isPlain } from '../plain.js';
import type { Relation } from '../relation.js';
import { allOf, anyOf, isOneOf } from '../relation.js';
import { Steps } from '../steps.js';
import { hasValue } from '../where.js';
import { periodNumberer } from './keys.js';
import type { Key, Plan } from './plan.js';
import { columnOf } from './plan.js';
import { keyedRecords } from './records.js';

/** Some of the records behind a cell. */
export interface SqlDrill<Item = AnyRecord> {
  /** As the driver gave them, in no set order. */
  readonly records: Item[];
  /** Whether the limit left some out. */
  readonly more: boolean;
}

const keyIn = (cell: AnyRecord, { name }: Key): unknown =>
  Object.hasOwn(cell, name) ? cell[name] : undefined;

/** A misspelt or undefined key would count as rolled up, and bring the records of other cells. */
function checkCell(cell: unknown, { keys, values }: Plan): void {
  if (!isPlain(cell)) {
    fail(
      'invalid-value',
      `drill takes the keys of a cell, or cell.records, not ${describe(cell)}.`,
    );
  }
  const names = [...keys, ...values].map(({ name }) => name);
  const unknown = Object.keys(cell).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    fail(
      'unknown-name',
      `The pivot has no key ${quote(unknown)}. Did you mean ${quote(nearest(unknown, names))}?`,
    );
  }
  const lost = keys.find(({ name }) => Object.hasOwn(cell, name) && cell[name] === undefined);
  if (lost) {
    fail(
      'invalid-option',
      `The key ${quote(lost.name)} in drill is undefined. Give null for the missing key, or leave it out for a total.`,
    );
  }
}

/** A key has lost what JavaScript or the engine's print cannot hold, so it is compared as printed. */
function hasKey(column: Sql, key: unknown, dialect: Dialect): Sql {
  if (key instanceof Date && !Number.isNaN(+key) && !dialect.timeOf) {
    return isOneOf(dialect.text(column), [key.toISOString()]);
  }
  // MySQL does not tell a float from a decimal, so both come as text.
  if (typeof key === 'string' && /^-?\d+\.\d+$/.test(key)) {
    return anyOf([column, dialect.text(column)].map((one) => isOneOf(one, [key])));
  }
  // A 4-byte float is printed with as few as six digits.
  const isLong = typeof key === 'number' && Math.abs(key) >= 1e6;
  return isLong ? isOneOf(dialect.number(column), [key]) : hasValue(column, [key], dialect);
}

function matcher(key: Key, timeZone: string, dialect: Dialect): (cell: AnyRecord) => Sql[] {
  const numberOf = key.by && periodNumberer(key, timeZone);
  const isInOther = (flag: 0 | 1): Sql => sql`${columnOf(key, 'other')} = ${verbatim(flag)}`;
  return (cell) => {
    const given = keyIn(cell, key);
    if (given === undefined) return [];
    if (key.top && isOtherKey(given)) return [isInOther(1)];
    try {
      const plain = fromPlain(given);
      const own =
        numberOf && plain !== null
          ? isOneOf(columnOf(key), [numberOf(plain)])
          : hasKey(columnOf(key), plain, dialect);
      return [own, ...(key.top ? [isInOther(0)] : [])];
    } catch (error) {
      throw locate(error, `the key ${quote(key.name)}`);
    }
  };
}

/** Rows that have the same columns share a term, so a total costs about one for each of its lines. */
function conditionOf(
  cells: readonly AnyRecord[],
  { rows, cols, timeZone }: Plan,
  dialect: Dialect,
): Sql {
  const linesOf = (axis: readonly Key[]) => {
    const matchers = axis.map((key) => matcher(key, timeZone, dialect));
    const lines = new Map<string, Sql>();
    return (cell: AnyRecord): [id: string, line: Sql] => {
      const id = JSON.stringify(
        axis.map((key) => ({ key: keyIn(cell, key) })),
        (_, value) => (value === undefined || typeof value === 'object' ? value : toPlain(value)),
      );
      return [id, remember(lines, id, () => allOf(matchers.flatMap((match) => match(cell))))];
    };
  };
  const [rowOf, colOf] = [linesOf(rows), linesOf(cols)];
  const colsByRow = new Map<Sql, Map<string, Sql>>();
  for (const cell of cells)
    remember(colsByRow, rowOf(cell)[1], () => new Map()).set(...colOf(cell));
  const blocks = new Map<string, [rows: Sql[], cols: Sql[]]>();
  for (const [row, own] of colsByRow) {
    remember(blocks, [...own.keys()].join(), (): [Sql[], Sql[]] => [[], [...own.values()]])[0].push(
      row,
    );
  }
  return anyOf([...blocks.values()].map((block) => allOf(block.map(anyOf))));
}

export async function fetchRecords(
  database: Database,
  relation: Relation,
  whole: Plan,
  cells: readonly AnyRecord[],
  { limit, signal }: { limit: number; signal?: AbortSignal },
): Promise<SqlDrill> {
  for (const cell of cells) checkCell(cell, whole);
  // Only "Other" needs the ranks, which take a pass over all records.
  const isRanked = cells.some((cell) => whole.keys.some((key) => isOtherKey(keyIn(cell, key))));
  const keys = whole.keys.map((key) => (isRanked ? key : { ...key, top: undefined }));
  const { length } = whole.rows;
  const plan = { ...whole, keys, rows: keys.slice(0, length), cols: keys.slice(length) };
  const steps = new Steps();
  const records = keyedRecords(steps, relation, plan, database.dialect, true);
  const found = steps.add(
    sql`${records.select([sql`*`], conditionOf(cells, plan, database.dialect))} LIMIT ${verbatim(limit + 1)}`,
  );
  const rows = await database.fetch(steps.finish(sql`SELECT * FROM ${found}`), signal);
  const withoutSteps = (row: AnyRecord): AnyRecord =>
    Object.fromEntries(Object.entries(row).filter(([name]) => !/^sw_[kv]\d/.test(name)));
  return { records: rows.slice(0, limit).map(withoutSteps), more: rows.length > limit };
}
