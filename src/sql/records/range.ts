import type { AnyRecord } from '../../options/types.js';
import type { Sql } from '../fragment.js';
import { sql, verbatim } from '../fragment.js';
import { withoutMissing } from '../pivots/keys.js';
import type { Relation } from '../relation.js';
import type { Request } from './request.js';
import type { Store } from './store.js';
import { plainOf, rowsOf } from './store.js';

export interface Range {
  readonly offset: number;
  readonly limit: number;
  /** A number to order by before the sort. */
  readonly rank?: Sql;
  /** Text that comes back beside each record. */
  readonly tag?: Sql;
}

/** Some of the records, in the order of the sort and then of their keys. */
export async function fetchRange(
  store: Store,
  records: Relation,
  sort: Request['sort'],
  { offset, limit, rank, tag }: Range,
): Promise<{ record: AnyRecord; tag: unknown }[]> {
  if (limit < 1) return [];
  const { dialect, fields, key } = store;
  const named = (prefix: string, index: number): Sql => verbatim(`sw_${prefix}${index}`);
  const keys = [
    ...(rank ? [{ value: rank, direction: 'asc', isPresent: true }] : []),
    ...sort.flatMap(({ column, direction }) => {
      if (!column) return [];
      // The bare key can be read from its index.
      const isPresent = column.field === store.rowKey && column.sortBy === column.value;
      const value = isPresent ? key : withoutMissing(column.sortBy, dialect);
      return { value, direction, isPresent };
    }),
    { value: key, direction: 'asc', isPresent: true },
  ];
  const order = keys.map(({ direction, isPresent }, index) => {
    const name = named('s', index);
    const term = direction === 'desc' ? sql`${name} DESC` : name;
    return isPresent ? term : (dialect.nullsLast?.(name, term) ?? sql`${term} NULLS LAST`);
  });
  const chosen = records.select([
    ...fields.map((field, index) => sql`${records.field(field)} AS ${named('f', index)}`),
    ...keys.map(({ value }, index) => sql`${value} AS ${named('s', index)}`),
    sql`${tag ?? sql`''`} AS sw_tag`,
  ]);
  // Only the records within the range are encoded.
  const encoded = fields.map(
    (_, at) => sql`${dialect.encode(named('f', at))} AS ${named('e', at)}`,
  );
  const rows = await rowsOf(
    store,
    sql`SELECT ${encoded}, sw_tag FROM (${chosen} ORDER BY ${order}
      LIMIT ${verbatim(limit)} OFFSET ${verbatim(offset)}) AS sw_range ORDER BY ${order}`,
  );
  return rows.map((row) => ({
    record: Object.fromEntries(
      fields.map((field, at) => [field, plainOf(store, row[`sw_e${at}`])]),
    ),
    tag: row.sw_tag,
  }));
}
