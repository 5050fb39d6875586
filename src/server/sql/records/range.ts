import type { AnyRecord } from '../../../core/options/types.js';
import { toPlain } from '../../../data/aggregates/form.js';
import { withNullsLast } from '../dialects/dialect.js';
import { fieldToText } from '../session/database.js';
import { valueToKey } from '../session/expression.js';
import type { Relation } from '../session/relation.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';
import type { RecordsContext } from './context.js';
import type { Order, Term } from './order.js';
import { orderOf, termsOf } from './order.js';
import type { CheckedRequest } from './request.js';
import { fetchCount } from './totals.js';

export interface RangeOptions {
  readonly offset: number;
  readonly limit: number;
  /** Whether each record comes with its cursor. */
  readonly withCursors?: boolean;
}

export interface SelectedRecord {
  /** With values as plain JSON (`toPlain`). */
  readonly record: AnyRecord;
  readonly key: string;
  /** For a `rowKey` of kind `moment`, its ISO text at full precision. */
  readonly exactKey: unknown;
  readonly tag: unknown;
  /** The record's value for each sort key, as `printExactly` gives it. */
  readonly cursor: readonly (string | null)[] | undefined;
}

/** `leading` lists a value for each record up to the end of the page, so it is not used for deep pages. */
const MAX_LEADING = 10_000;

async function fetchInOrder(
  { session, fields, key }: RecordsContext,
  records: Relation,
  terms: readonly Term[],
  { offset, limit }: RangeOptions,
  { tag, keys = [] }: { tag?: Sql; keys?: readonly Order[] },
): Promise<SelectedRecord[]> {
  if (limit < 1) return [];
  const named = (prefix: string, index: number): Sql => verbatim(`sw__${prefix}${index}`);
  const order = terms.map(({ isDescending, mayBeNull }, index) => {
    const name = named('s', index);
    if (mayBeNull) return withNullsLast(name, isDescending, session.dialect);
    return isDescending ? sql`${name} DESC` : name;
  });
  const columns = fields.map((field) => session.typed(records.field(field)));
  const selected = records.select([
    ...columns.map((column, at) => sql`${column.sql} AS ${named('f', at)}`),
    ...terms.map(({ value }, at) => sql`${value} AS ${named('s', at)}`),
    ...(tag ? [sql`${tag} AS sw__tag`] : []),
    ...keys.map(({ column }, at) => sql`${column.sql} AS ${named('k', at)}`),
  ]);
  // Only the records within the range are printed. The key is the first of the fields.
  const exactKey = key.codec.printExactly?.(named('f', 0));
  const printed = [
    ...columns.map(
      (column, at) => sql`${column.withSql(named('f', at)).print()} AS ${named('p', at)}`,
    ),
    ...(exactKey ? [sql`${exactKey} AS sw__exact`] : []),
    ...(tag ? [sql`sw__tag`] : []),
    ...keys.map(({ column }, at) => {
      const value = column.withSql(named('k', at));
      return sql`${(column === key ? value : value.present()).printExactly()} AS ${named('c', at)}`;
    }),
    ...session.signature,
  ];
  const rows = await session.fetch(
    sql`SELECT ${printed} FROM (${selected} ORDER BY ${order} LIMIT ${limit} OFFSET ${offset}) AS sw__range
      ORDER BY ${order}`,
  );
  return rows.map((row) => {
    const values = columns.map((column, at) => column.read(row[`sw__p${at}`] ?? null));
    if (columns.some((column, at) => values[at] === null && !column.isNullable))
      session.markTypesStale();
    const record = Object.fromEntries(fields.map((field, at) => [field, toPlain(values[at])]));
    const cursor = keys.length
      ? keys
          .map((_, at) => row[`sw__c${at}`] ?? null)
          .map((one) => (one === null ? one : fieldToText(one)))
      : undefined;
    return {
      record,
      key: valueToKey(values[0]),
      exactKey: row.sw__exact,
      tag: row.sw__tag,
      cursor,
    };
  });
}

/** The records whose sort value is among the first `count`. An index finds them, and only they are sorted. */
function leading(records: Relation, { column, isDescending }: Order, count: number): Relation {
  const values = records.select([sql`${column.sql} AS sw__value`]);
  const first = sql`${values} ORDER BY sw__value${isDescending ? sql` DESC` : sql``} LIMIT ${count}`;
  return records.where(sql`${column.sql} IN (SELECT sw__value FROM (${first}) AS sw__leading)`);
}

/**
 * A range of the records, ordered by the sort and then by `rowKey`. No index has missing values last in
 * both directions, so a second query fetches them once a range reaches past the present values.
 */
export async function selectRange(
  context: RecordsContext,
  records: Relation,
  order: readonly Order[],
  range: RangeOptions,
): Promise<SelectedRecord[]> {
  const [{ session, key }, { offset, limit }] = [context, range];
  const extras = { keys: range.withCursors ? order : [] };
  const [first, ...rest] = order as [Order, ...Order[]];
  const { column, isDescending } = first;
  if (column === key || !session.dialect.hasIndexes) {
    return fetchInOrder(context, records, termsOf(context, order), range, extras);
  }

  // MySQL serves `ORDER BY column, rowKey` from an index only if the index is not unique, both have the
  // same direction and no other key lies between. Any other order would sort the whole table.
  const needsLeading =
    session.dialect.lacksIncrementalSort &&
    (rest.length > 1 || isDescending !== rest[0]!.isDescending || column.isUnique) &&
    !column.codec.mayBeLob &&
    offset + limit <= MAX_LEADING;
  // `leading` never finds a NULL, so missing values are fetched separately even for a column cached as
  // `NOT NULL`: the constraint may have been dropped since.
  const isSplit = column.mayBeMissing || needsLeading;
  const present = isSplit ? records.where(column.isPresent()) : records;
  const candidates = needsLeading ? leading(present, first, offset + limit) : present;
  const tieBreakers = termsOf(context, rest);
  const found = await fetchInOrder(
    context,
    candidates,
    [{ value: column.sql, isDescending }, ...tieBreakers],
    range,
    extras,
  );
  if (found.length === limit || !isSplit) return found;

  const skipped = found.length || !offset ? offset : await fetchCount(session, present);
  const missing = await fetchInOrder(
    context,
    records.where(column.isMissing()),
    tieBreakers,
    {
      offset: Math.max(offset - skipped, 0),
      limit: limit - found.length,
    },
    extras,
  );
  return [...found, ...missing];
}

/**
 * A page ordered by the numeric expression `rank`, then by the sort. `tag` is text returned with each
 * record.
 */
export const fetchRanked = (
  context: RecordsContext,
  records: Relation,
  sort: CheckedRequest['sort'],
  { rank, tag, ...range }: RangeOptions & { readonly rank: Sql; readonly tag: Sql },
): Promise<SelectedRecord[]> =>
  fetchInOrder(
    context,
    records,
    [{ value: rank }, ...termsOf(context, orderOf(context, sort))],
    range,
    {
      tag,
    },
  );
