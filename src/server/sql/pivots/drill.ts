// Each cell of a pivot has at least one record. So however many cells a total covers, the first `limit + 1`
// cells fill the limit. The rest are queried only if records were deleted since the pivot ran.

import { remember } from '../../../core/base/remember.js';
import type { AnyRecord } from '../../../core/options/types.js';
import type { Codec } from '../codecs/codec.js';
import type { Dialect } from '../dialects/dialect.js';
import { valueToKey } from '../session/expression.js';
import { periodFrom } from '../session/periods.js';
import type { Session } from '../session/session.js';
import { ALWAYS, allOf, anyOf, isIn, NEVER, SHORT_LIST } from '../syntax/conditions.js';
import type { Sql, SqlValue } from '../syntax/fragment.js';
import { sql } from '../syntax/fragment.js';
import type { CellKey, CellKeys } from './cells.js';
import { CteChain } from './cte-chain.js';
import type { PivotPlan, PlannedKey } from './plan.js';
import { columnOf, inputOf, keysOf } from './plan.js';
import { keyedRecords } from './records.js';

/** Some of the records behind a cell. */
export interface SqlDrill<Item = AnyRecord> {
  /** As the driver gave them, in no set order. */
  readonly records: Item[];
  /** Whether the limit left some out. */
  readonly more: boolean;
}

/** Cells that differ in only one field, as a list of keys for each field. A rolled-up field has none. */
type Block = readonly (readonly CellKey[])[];

const MAX_CELLS = 10_000;
/** ClickHouse takes 1,000 parameters. A key needs up to two, and `conditionOf` binds some keys twice. */
const MAX_BOUND_KEYS = 320;

function blocksOf(cells: readonly CellKeys[]): Block[] {
  const counts = cells[0]!.map((_, at) => new Set(cells.map((cell) => cell[at])).size);
  const listedField = counts.indexOf(Math.max(...counts));
  const blocks = new Map<string, Set<CellKey>[]>();
  for (const cell of cells) {
    const id = cell.map((key, at) => (key && at === listedField ? '*' : key?.id)).join();
    const block = remember(blocks, id, () => cell.map(() => new Set()));
    for (const [at, key] of cell.entries()) if (key) block[at]!.add(key);
  }
  return Array.from(blocks.values(), (block) => block.map((keys) => [...keys]));
}

/** Splits the cells into batches, each for one statement. The first covers at most `firstSize` cells. */
function* batchesOf(cells: readonly CellKeys[], firstSize: number): Generator<Block[]> {
  let [start, size] = [0, Math.min(firstSize, MAX_CELLS)];
  for (; start < cells.length; start += size, size = MAX_CELLS) {
    let [batch, boundKeys]: [Block[], number] = [[], 0];
    for (const block of blocksOf(cells.slice(start, start + size))) {
      if (boundKeys >= MAX_BOUND_KEYS) {
        yield batch;
        [batch, boundKeys] = [[], 0];
      }
      batch.push(block);
      for (const keys of block) boundKeys += Math.min(keys.length, SHORT_LIST);
    }
    yield batch;
  }
}

/**
 * A key is compared like a value in `where`, so that a hand-written key may have any form that the engine
 * parses. A type without parameters is compared as text instead: the engine may not parse its printed
 * form.
 */
function needsPrintedKey(value: SqlValue, { kind, param }: Codec): boolean {
  if (param || kind === 'moment' || value instanceof Date) return false;
  return kind !== 'any' || typeof value !== 'boolean';
}

function isAmongKeys(key: PlannedKey, keys: readonly CellKey[], dialect: Dialect): Sql {
  const values = keys.flatMap((one) => ('value' in one ? [one.value] : []));
  const periods = keys.flatMap((one) => ('days' in one ? periodFrom(key, one.days[0]) : []));
  const column = inputOf(key);
  const present = values.filter((value) => value !== null);
  const isPrinted = (value: SqlValue): boolean => needsPrintedKey(value, column.codec);
  const matchesKey = anyOf([
    column.equals(present.filter(isPrinted).map(valueToKey)),
    column.isOneOf(present.filter((value) => !isPrinted(value))),
    isIn(columnOf(key), periods, dialect, dialect.types.integer.param?.cast),
    values.includes(null) ? isMissingKey(key) : NEVER,
  ]);
  return withOther(
    key,
    keys.some((one) => 'other' in one),
    matchesKey,
  );
}

/** A record that `top` has put into "Other" matches only that, and no longer its own key. */
export function withOther(key: PlannedKey, matchesOther: boolean, matchesKey: Sql): Sql {
  if (!key.top) return matchesKey;
  const other = columnOf(key, 'other');
  return sql`CASE WHEN ${other} = 1 THEN ${matchesOther ? ALWAYS : NEVER} ELSE ${matchesKey} END`;
}

/** Blank text is a key of its own, but has no period. */
function isMissingKey(key: PlannedKey): Sql {
  const column = inputOf(key);
  return key.by || column.codec.kind === 'number' ? column.isMissing() : sql`${column.sql} IS NULL`;
}

/** An indexable predicate for the range of days that covers these keys, if all are periods. */
function isAroundPeriods(key: PlannedKey, keys: readonly CellKey[], timeZone: string): Sql {
  const days = keys.flatMap((one) => ('days' in one ? [one.days] : []));
  if (days.length < keys.length) return ALWAYS;
  return inputOf(key).isInDays([Math.min(...days.flat()), Math.max(...days.flat())], timeZone);
}

/**
 * The keys of each field narrow the records down first. The blocks then decide within a `CASE`, since
 * a planner would take longer to rearrange a long `OR` than to run it.
 */
function conditionOf(plan: PivotPlan, blocks: readonly Block[], dialect: Dialect): Sql {
  const keys = keysOf(plan);
  const narrowing = keys.flatMap((key, at) => {
    if (blocks.some((block) => !block[at]!.length)) return [];
    const all = [...new Set(blocks.flatMap((block) => block[at]!))];
    return [isAroundPeriods(key, all, plan.timeZone), isAmongKeys(key, all, dialect)];
  });
  if (blocks.length === 1) return allOf(narrowing);
  const isInBlock = (block: Block): Sql =>
    allOf(
      keys.map((key, at) => (block[at]!.length ? isAmongKeys(key, block[at]!, dialect) : ALWAYS)),
    );
  return allOf([
    ...narrowing,
    sql`CASE WHEN ${anyOf(blocks.map(isInBlock))} THEN 1 ELSE 0 END = 1`,
  ]);
}

function statementOf(
  session: Session,
  given: PivotPlan,
  blocks: readonly Block[],
  limit: number,
): Sql {
  const { dialect, relation, signature } = session;
  // Only "Other" needs the ranks, which take a pass over all records.
  const isRanked = blocks.flat(2).some((key) => 'other' in key);
  const unranked = (key: PlannedKey): PlannedKey => ({ ...key, top: undefined });
  const plan = isRanked
    ? given
    : { ...given, rows: given.rows.map(unranked), cols: given.cols.map(unranked), values: [] };
  const [condition, ctes] = [conditionOf(plan, blocks, dialect), new CteChain()];
  const records = keyedRecords(ctes, relation, plan, dialect, true);
  const found = ctes.add(sql`${records.select([sql`*`], condition)} LIMIT ${limit}`);
  return ctes.finish(sql`SELECT ${[sql`*`, ...signature]} FROM ${found}`);
}

const withoutAliases = (row: AnyRecord): AnyRecord =>
  Object.fromEntries(Object.entries(row).filter(([name]) => !name.startsWith('sw__')));

const contentOf = (record: AnyRecord): string =>
  JSON.stringify(record, (_, value) => (typeof value === 'bigint' ? `${value}` : value));

export async function fetchDrillRecords(
  session: Session,
  plan: PivotPlan,
  cells: readonly CellKeys[],
  limit: number,
): Promise<SqlDrill> {
  const records: AnyRecord[] = [];
  // A total may overlap the cells of an earlier statement, which then gave all their records.
  const mayOverlap = new Set(cells.map((cell) => cell.map(Boolean).join())).size > 1;
  const earlier = new Set<string>();
  for (const blocks of batchesOf(cells, limit + 1)) {
    const rows = await session.fetch(statementOf(session, plan, blocks, limit + 1));
    const found = rows
      .map(withoutAliases)
      .filter((one) => !mayOverlap || !earlier.has(contentOf(one)));
    for (const record of found) {
      records.push(record);
      if (mayOverlap) earlier.add(contentOf(record));
    }
    if (records.length > limit) break;
  }
  return { records: records.slice(0, limit), more: records.length > limit };
}
