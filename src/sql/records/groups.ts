import { fromPlain } from '../../data/aggregates/form.js';
import { inKeyOrder } from '../../features/records/group-lines.js';
import type { Grouper } from '../../features/records/groups.js';
import { keyComparer, toSortKey } from '../../values/compare.js';
import type { Dialect } from '../dialect.js';
import type { Sql } from '../fragment.js';
import { sql, verbatim } from '../fragment.js';
import { toPeriod } from './dates.js';
import type { Matching } from './match.js';
import type { Request } from './request.js';
import type { Store } from './store.js';
import { rowsOf } from './store.js';
import type { Totals } from './totals.js';
import { refuse } from './untrusted.js';

// The database lists the groups, and the code that orders them in memory orders them here too.

const MAX_GROUPS = 50_000;

export interface Group {
  /** The text by which the database knows it. */
  readonly id: string;
  /** Its own key. That of a period is its number. */
  readonly key: unknown;
  /** The keys of the groups around it and its own, as a table shows them. */
  readonly keys: readonly unknown[];
  /** How many of its records match. */
  count: number;
  children: Group[];
}

/** For each level, the id of a record's group. The lengths keep any two lists of keys apart. */
export function idsOf(keys: readonly Sql[], dialect: Dialect): Sql[] {
  const parts = keys.map((key) => [
    sql`coalesce(${dialect.text(sql`length(${dialect.text(key)})`)}, '-')`,
    sql`coalesce(${dialect.text(key)}, '')`,
  ]);
  // The last part keeps a space at the end from being ignored.
  return keys.map((_, depth) => dialect.lines([...parts.slice(0, depth + 1).flat(), sql`'.'`]));
}

/** The outermost groups, in the order of their first records. Some may have no match. */
export async function fetchGroups(
  store: Store,
  { levels }: Request,
  { all, keys, condition }: Matching,
): Promise<Group[]> {
  const { dialect, database, key } = store;
  const named = (prefix: string): Sql[] => keys.map((_, depth) => verbatim(`sw_${prefix}${depth}`));
  const [given, ids, encoded] = [named('k'), named('id'), named('e')];
  const records = all.select([
    ...keys.map((one, at) => sql`${dialect.apart?.(one, at) ?? one} AS ${given[at]!}`),
    sql`${key} AS sw_key`,
    sql`CASE WHEN ${condition} THEN 1 ELSE 0 END AS sw_matches`,
  ]);
  const columns = [
    ...idsOf(given, dialect).map((id, at) => sql`${id} AS ${ids[at]!}`),
    ...given.map((one, at) => sql`${dialect.encode(one)} AS ${encoded[at]!}`),
  ];
  // The texts keep apart what a collation would join.
  const texts = given.map((one) => dialect.text(one));
  const first = dialect.least?.(sql`sw_key`) ?? sql`min(sw_key)`;
  const rows = await rowsOf(
    store,
    sql`SELECT ${columns}, sw_count FROM (
      SELECT ${given}, sum(sw_matches) AS sw_count, ${first} AS sw_first FROM (${records}) AS sw_records
      GROUP BY ${given}, ${texts}) AS sw_groups ORDER BY sw_first LIMIT ${verbatim(MAX_GROUPS + 1)}`,
  );
  if (rows.length > MAX_GROUPS) refuse('groupBy', `is past the limit of ${MAX_GROUPS} groups`);

  const top: Group = { id: '', key: null, keys: [], count: 0, children: [] };
  const known = new Map<string, Group>();
  for (const row of rows) {
    let parent = top;
    levels.forEach((level, depth) => {
      const id = row[`sw_id${depth}`] as string;
      let group = known.get(id);
      if (!group) {
        const value = database.decode(row[`sw_e${depth}`] ?? null);
        const periods = value === null ? undefined : level.periods;
        const key = periods ? toPeriod(level, value) : value;
        const keys = [...parent.keys, periods ? periods.nameOf(key as number) : key];
        group = { id, key, keys, count: 0, children: [] };
        known.set(id, group);
        parent.children.push(group);
      }
      group.count += Number(row.sw_count);
      parent = group;
    });
  }
  return top.children;
}

/** Those of the groups that have a match, in the order of their level and then of the sort. */
export function inOrder(
  groups: readonly Group[],
  request: Request,
  totalsOf: (id: string) => Totals,
  depth = 0,
): Group[] {
  const { levels, sort, sortGroups, display } = request;
  const level = levels[depth];
  if (!level) return [];
  const grouper = { periods: level.periods } as Grouper;
  const keys = sort.filter(({ column }) => !column || (sortGroups && column.total));
  const comparers = keys.map((key) =>
    keyComparer(display.locale, key.direction === 'asc' ? 1 : -1),
  );
  const kept = groups.filter(({ count }) => count);
  const places = kept.map(({ key }, id) => ({ key, id, grouper }));
  return inKeyOrder(places, level.order, display.locale)
    .map(({ id }) => {
      const group = kept[id]!;
      const values = keys.map(({ column }) =>
        toSortKey(column ? fromPlain(totalsOf(group.id).of(column)) : group.key),
      );
      return { group, values };
    })
    .sort((a, b) =>
      comparers.reduce((found, compare, at) => found || compare(a.values[at]!, b.values[at]!), 0),
    )
    .map(({ group }) => ({
      ...group,
      children: inOrder(group.children, request, totalsOf, depth + 1),
    }));
}
