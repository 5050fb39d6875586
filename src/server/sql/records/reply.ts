import { fail } from '../../../core/base/errors.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { toPlain } from '../../../data/aggregates/form.js';
import { nameOfKey } from '../../../features/records/group-lines.js';
import type { SourceReply } from '../../protocol/protocol.js';
import { namesInTotals } from '../../protocol/totals.js';
import type { Relation } from '../session/relation.js';
import { isIn } from '../syntax/conditions.js';
import { sql } from '../syntax/fragment.js';
import { fetchChoices } from './choices.js';
import type { RecordsContext } from './context.js';
import { fetchPage } from './cursor.js';
import { withExactKeys } from './exact-keys.js';
import { fetchGroups, sortedGroups } from './groups.js';
import type { Matching } from './match.js';
import { matchingOf } from './match.js';
import type { GroupSlice } from './placing.js';
import { placeGroups } from './placing.js';
import type { SelectedRecord } from './range.js';
import { fetchRanked } from './range.js';
import type { CheckedRequest } from './request.js';
import type { GroupTotals } from './totals.js';
import { fetchCount, fetchTotals } from './totals.js';
import { countedIn, isChildOf, parentsAmong } from './tree.js';

const MAX_ATTEMPTS = 3;

/** Returns a function that turns a group's totals and keys into a row for `fromAggregates`. */
function totalsWriter({ levels, totals }: CheckedRequest) {
  const names = namesInTotals(
    levels,
    totals.map(({ total }) => total!),
  );
  return (found: GroupTotals, keys: readonly unknown[] = []): AnyRecord =>
    Object.fromEntries([
      ...keys.map((key, depth) => [names.keys[depth], toPlain(key)]),
      ...totals.map((column, index) => [names.values[index], found.of(column)]),
    ]);
}

async function flatReply(
  context: RecordsContext,
  request: CheckedRequest,
  records: Relation,
): Promise<SourceReply> {
  const [{ session }, { totals }] = [context, request];
  const [{ found, next }, totalsOf, count] = await Promise.all([
    fetchPage(context, records, request),
    totals.length ? fetchTotals(session, records, totals) : undefined,
    context.count && !totals.length ? fetchCount(session, records) : undefined,
  ]);
  return {
    records: await withExactKeys(context, found),
    ...(context.count && { count: count ?? totalsOf!().count }),
    ...(next && { next }),
    ...(totalsOf && { totals: [totalsWriter(request)(totalsOf())] }),
  };
}

/** The range and the count are of one parent's children, and the totals are of the whole tree. */
async function treeReply(
  context: RecordsContext,
  request: CheckedRequest,
  records: Relation,
): Promise<SourceReply> {
  const [{ session, tree }, { totals }] = [context, request];
  const siblings = records.where(isChildOf(context, request.parent));
  const fetchChildren = async (): Promise<SourceReply> => {
    const { found, next } = await fetchPage(context, siblings, request);
    const keys = found.map(({ key }) => key);
    const [children, parents] = await Promise.all([
      withExactKeys(context, found),
      parentsAmong(context, records, keys),
    ]);
    return {
      records: children.map((child, at) => ({
        ...child,
        [tree!.childRows]: parents.has(keys[at]!),
      })),
      ...(next && { next }),
    };
  };
  const [children, count, totalsOf] = await Promise.all([
    fetchChildren(),
    context.count ? fetchCount(session, siblings) : undefined,
    totals.length ? fetchTotals(session, countedIn(context, records), totals) : undefined,
  ]);
  return {
    ...children,
    ...(context.count && { count }),
    ...(totalsOf && { totals: [totalsWriter(request)(totalsOf())] }),
  };
}

/** The records of the group slices. Undefined if their number has changed since the groups were counted. */
async function fetchSlices(
  context: RecordsContext,
  { sort }: CheckedRequest,
  { relation, ids }: Matching,
  slices: readonly GroupSlice[],
): Promise<AnyRecord[] | undefined> {
  const [first, last] = [slices[0], slices.at(-1)!];
  if (!first) return [];
  const { dialect } = context.session;
  const id = dialect.joinLines(ids);
  const members = new Map(slices.map((slice): [string, SelectedRecord[]] => [slice.id, []]));
  // Only the first and last groups can be partial, so the others need no order among themselves.
  const found = await fetchRanked(
    context,
    relation.where(isIn(id, [...members.keys()], dialect)),
    sort,
    {
      offset: first.offset,
      limit: slices.reduce((sum, { count }) => sum + count, 0),
      rank: sql`CASE ${id} WHEN ${first.id} THEN 0 WHEN ${last.id} THEN 2 ELSE 1 END`,
      tag: id,
    },
  );
  for (const one of found) members.get(one.tag as string)?.push(one);
  const isComplete = slices.every((slice) => members.get(slice.id)!.length === slice.count);
  return isComplete ? withExactKeys(context, [...members.values()].flat()) : undefined;
}

async function groupedReply(
  context: RecordsContext,
  request: CheckedRequest,
  matching: Matching,
  attemptsLeft = MAX_ATTEMPTS,
): Promise<SourceReply> {
  const { sort, sortGroups, totals } = request;
  const ranking = sort.flatMap(({ column }) => (sortGroups && column?.total ? column : []));
  const columns = [...new Set([...totals, ...ranking])];
  // The groups are fetched first, so that no totals are computed for a request with too many groups.
  const found = await fetchGroups(context, request, matching);
  const fetchAllTotals = () =>
    fetchTotals(context.session, matching.relation, columns, matching.ids);
  const ranks = ranking.length ? await fetchAllTotals() : undefined;
  const groups = sortedGroups(found, request, ranks!);
  const { rowCount, placed, shares: slices } = placeGroups(groups, request);
  const [records, totalsOf] = await Promise.all([
    fetchSlices(context, request, matching, slices),
    ranks ?? (totals.length ? fetchAllTotals() : undefined),
  ]);
  if (!records) {
    if (attemptsLeft > 1) return groupedReply(context, request, matching, attemptsLeft - 1);
    fail('database', 'The records kept changing while their groups were read. Ask again.');
  }
  const write = totalsWriter(request);
  return {
    records,
    count: groups.reduce((sum, { count }) => sum + count, 0),
    rowCount,
    groups: placed.map(({ group, start, size, folded }) => ({
      keys: group.keys.map(toPlain),
      start,
      size,
      ...(folded && { folded }),
      ...(group.names.at(-1) !== nameOfKey(group.keys.at(-1)) && { name: group.names.at(-1) }),
    })),
    ...(totals.length && {
      totals: [
        write(totalsOf!()),
        ...placed.map(({ group }) => write(totalsOf!(group.id), group.keys)),
      ],
    }),
  };
}

export async function replyTo(
  context: RecordsContext,
  request: CheckedRequest,
): Promise<SourceReply> {
  const matching = await matchingOf(context, request);
  const [reply, ...choices] = await Promise.all([
    request.levels.length
      ? groupedReply(context, request, matching)
      : (context.tree ? treeReply : flatReply)(context, request, matching.relation),
    ...request.choices.map(async (column) => [column.name, await fetchChoices(context, column)]),
  ]);
  return choices.length ? { ...reply, choices: Object.fromEntries(choices) } : reply;
}
