import { fail } from '../../base/errors.js';
import { namesOf, toPlain } from '../../data/aggregates/form.js';
import type { AnyRecord } from '../../options/types.js';
import type { SourceReply } from '../../source/protocol.js';
import type { Sql } from '../fragment.js';
import { sql } from '../fragment.js';
import type { Relation } from '../relation.js';
import { isOneOf } from '../relation.js';
import { fetchChoices } from './choices.js';
import { fetchGroups, idsOf, inOrder } from './groups.js';
import type { Matching } from './match.js';
import { isOneOfTexts, matchingOf } from './match.js';
import type { Share } from './placing.js';
import { placeGroups } from './placing.js';
import { fetchRange } from './range.js';
import type { Request } from './request.js';
import type { Store } from './store.js';
import { rowsOf } from './store.js';
import type { Totals } from './totals.js';
import { fetchTotals } from './totals.js';
import { countedIn } from './tree.js';

const TRIES = 3;

/** Makes a row for `fromAggregates` of some totals, and the keys of their group. */
function totalsWriter({ levels, totals }: Request) {
  const names = namesOf(
    levels.map(({ field, by }) => ({ field, by })),
    totals.map(({ name, total }) => ({ field: name, aggregate: total })),
  );
  return (found: Totals, keys: readonly unknown[] = []): AnyRecord =>
    Object.fromEntries([
      ...keys.map((key, depth) => [names.keys[depth], toPlain(key)]),
      ...totals.map((column, index) => [names.values[index], found.of(column)]),
    ]);
}

async function flatReply(store: Store, request: Request, records: Relation): Promise<SourceReply> {
  const { start, end, sort, totals } = request;
  const [found, totalsOf] = await Promise.all([
    fetchRange(store, records, sort, { offset: start, limit: end - start }),
    fetchTotals(store, records, totals),
  ]);
  return {
    records: found.map(({ record }) => record),
    count: totalsOf().count,
    ...(totals.length && { totals: [totalsWriter(request)(totalsOf())] }),
  };
}

/** The range and the count are of one parent's children, and the totals are of the whole tree. */
async function treeReply(store: Store, request: Request, records: Relation): Promise<SourceReply> {
  const { dialect, key, tree } = store;
  const { start, end, sort, totals } = request;
  const { parent, childRows } = tree!;
  const siblings = records.where(
    request.parent === undefined
      ? sql`${parent} IS NULL`
      : isOneOfTexts(parent, [request.parent], dialect),
  );
  const range = { offset: start, limit: end - start, tag: dialect.text(key) };
  const [found, countOf, totalsOf] = await Promise.all([
    fetchRange(store, siblings, sort, range),
    fetchTotals(store, siblings, []),
    totals.length ? fetchTotals(store, countedIn(store, records), totals) : undefined,
  ]);
  const children = records
    .where(
      isOneOf(
        dialect.text(parent),
        found.map(({ tag }) => tag),
      ),
    )
    .select([sql`${dialect.text(parent)} AS sw_tag`]);
  const rows = await rowsOf(store, sql`SELECT DISTINCT sw_tag FROM (${children}) AS sw_children`);
  const parents = new Set(rows.map((row) => row.sw_tag));
  return {
    records: found.map(({ record, tag }) => ({ ...record, [childRows]: parents.has(tag) })),
    count: countOf().count,
    ...(totalsOf && { totals: [totalsWriter(request)(totalsOf())] }),
  };
}

/** The records of some groups. Undefined if they are not as many as were counted a moment ago. */
async function fetchShares(
  store: Store,
  { sort }: Request,
  records: Relation,
  id: Sql,
  shares: readonly Share[],
): Promise<AnyRecord[] | undefined> {
  const [first, last] = [shares[0], shares.at(-1)!];
  if (!first) return [];
  const members = new Map(shares.map((share): [unknown, AnyRecord[]] => [share.id, []]));
  // Only the first group and the last can be cut, so the others need no order among themselves.
  const found = await fetchRange(store, records.where(isOneOf(id, [...members.keys()])), sort, {
    offset: first.offset,
    limit: shares.reduce((sum, { count }) => sum + count, 0),
    rank: sql`CASE ${id} WHEN ${first.id} THEN 0 WHEN ${last.id} THEN 2 ELSE 1 END`,
    tag: id,
  });
  for (const { record, tag } of found) members.get(tag)?.push(record);
  const isWhole = shares.every((share) => members.get(share.id)!.length === share.count);
  return isWhole ? [...members.values()].flat() : undefined;
}

async function groupedReply(
  store: Store,
  request: Request,
  matching: Matching,
  tries = TRIES,
): Promise<SourceReply> {
  const { sort, sortGroups, totals } = request;
  const ids = idsOf(matching.keys, store.dialect);
  const ranking = sort.flatMap(({ column }) => (sortGroups && column?.total ? column : []));
  const columns = [...new Set([...totals, ...ranking])];
  const [found, totalsOf] = await Promise.all([
    fetchGroups(store, request, matching),
    columns.length ? fetchTotals(store, matching.relation, columns, ids) : undefined,
  ]);
  const groups = inOrder(found, request, totalsOf!);
  const { rowCount, placed, shares } = placeGroups(groups, request);
  const records = await fetchShares(store, request, matching.relation, ids.at(-1)!, shares);
  if (!records) {
    if (tries > 1) return groupedReply(store, request, matching, tries - 1);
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
    })),
    ...(totals.length && {
      totals: [
        write(totalsOf!()),
        ...placed.map(({ group }) => write(totalsOf!(group.id), group.keys)),
      ],
    }),
  };
}

export async function replyTo(store: Store, request: Request): Promise<SourceReply> {
  const matching = await matchingOf(store, request);
  const [reply, ...choices] = await Promise.all([
    request.levels.length
      ? groupedReply(store, request, matching)
      : (store.tree ? treeReply : flatReply)(store, request, matching.relation),
    ...request.choices.map(async (column) => [column.name, await fetchChoices(store, column)]),
  ]);
  return choices.length ? { ...reply, choices: Object.fromEntries(choices) } : reply;
}
