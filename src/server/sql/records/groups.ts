import { addUniqueLine, createRoot } from '../../../core/grid/grow.js';
import type { Line } from '../../../core/grid/model.js';
import { keyComparer, toSortKey } from '../../../core/values/compare.js';
import { fromPlain } from '../../../data/aggregates/form.js';
import { inKeyOrder, nameOfKey } from '../../../features/records/group-lines.js';
import type { Grouper } from '../../../features/records/groups.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';
import type { RecordsContext } from './context.js';
import { fetchGroupRows } from './group-limit.js';
import type { Matching } from './match.js';
import { toPeriod } from './period-keys.js';
import type { CheckedRequest } from './request.js';
import type { GroupTotals } from './totals.js';

// The database lists the groups. They are then sorted by the same code that sorts in-memory groups.

export interface RecordGroup {
  /** The values of `Matching.ids` from the outermost level to this group's, joined by line breaks. */
  readonly id: string;
  /** The group's own key. For a period, this is the period's number. */
  readonly key: unknown;
  /** The keys of the enclosing groups and of this group, as a table shows them. */
  readonly keys: readonly unknown[];
  /** The names along the same path. If two siblings' keys have the same text, the later name gets a number. */
  names: readonly string[];
  /** How many of its records match. */
  count: number;
  children: RecordGroup[];
}

/** The outermost groups, in the order of their first records. Some may have no match. */
export async function fetchGroups(
  { session, key }: RecordsContext,
  { levels }: CheckedRequest,
  { keys, ids, condition }: Matching,
): Promise<RecordGroup[]> {
  const { dialect, relation, signature } = session;
  const named = (prefix: string): Sql[] =>
    keys.map((_, depth) => verbatim(`sw__${prefix}${depth}`));
  const [levelIds, printed] = [named('id'), named('printed')];
  const records = relation.select([
    ...ids.map((id, at) => sql`${dialect.distinctGroupKey?.(id, at) ?? id} AS ${levelIds[at]!}`),
    ...keys.map((one, at) => sql`${one.print()} AS ${printed[at]!}`),
    sql`${key.sql} AS sw__key`,
    sql`CASE WHEN ${condition} THEN 1 ELSE 0 END AS sw__matches`,
  ]);
  const columns = [
    ...levelIds,
    ...printed.map((one) => sql`min(${one}) AS ${one}_any`),
    ...signature,
  ];
  const first = key.withSql(sql`sw__key`).extreme('min').sql;
  const rows = await fetchGroupRows(
    session,
    sql`SELECT ${columns}, sum(sw__matches) AS sw__count FROM (${records}) AS sw__records
      GROUP BY ${levelIds} ORDER BY ${first}`,
  );

  const root: RecordGroup = { id: '', key: null, keys: [], names: [], count: 0, children: [] };
  const groupsById = new Map<string, RecordGroup>();
  for (const row of rows) {
    const path = levels.map((_, depth) => row[`sw__id${depth}`]);
    let parent = root;
    levels.forEach((level, depth) => {
      const id = path.slice(0, depth + 1).join('\n');
      let group = groupsById.get(id);
      if (!group) {
        const value = keys[depth]!.read(row[`sw__printed${depth}_any`]);
        const periods = value === null ? undefined : level.periods;
        const key = periods ? toPeriod(level, value) : value;
        group = {
          id,
          key,
          keys: [...parent.keys, periods ? periods.nameOf(key as number) : key],
          names: [],
          count: 0,
          children: [],
        };
        groupsById.set(id, group);
        parent.children.push(group);
      }
      group.count += Number(row.sw__count);
      parent = group;
    });
  }
  return root.children;
}

/** The groups that have a matching record, sorted by the request's sort, with ties in their level's `order`. */
export function sortedGroups(
  groups: readonly RecordGroup[],
  request: CheckedRequest,
  totalsOf: (id: string) => GroupTotals,
  parentNames: readonly string[] = [],
): RecordGroup[] {
  const { levels, sort, sortGroups, display } = request;
  const level = levels[parentNames.length];
  if (!level) return [];
  const grouper = { periods: level.periods } as Grouper;
  const keys = sort.filter(({ column }) => !column || (sortGroups && column.total));
  const comparers = keys.map((key) =>
    keyComparer(display.locale, key.direction === 'asc' ? 1 : -1),
  );
  const places = groups.map(({ key }, id) => ({ key, id, grouper }));
  // Groups are named before filtering, as in memory, so that a name does not depend on the filter.
  const siblings = createRoot() as Line;
  return inKeyOrder(places, level.order, display.locale)
    .flatMap(({ id }) => {
      const group = groups[id]!;
      const names = [...parentNames, addUniqueLine(siblings, nameOfKey(group.keys.at(-1))).name];
      if (!group.count) return [];
      const values = keys.map(({ column }) =>
        toSortKey(column ? fromPlain(totalsOf(group.id).of(column)) : group.key),
      );
      return { group: { ...group, names }, values };
    })
    .sort((a, b) =>
      comparers.reduce((found, compare, at) => found || compare(a.values[at]!, b.values[at]!), 0),
    )
    .map(({ group }) => ({
      ...group,
      children: sortedGroups(group.children, request, totalsOf, group.names),
    }));
}
