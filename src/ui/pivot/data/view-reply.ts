// Reads a server's reply as an aggregation. The innermost groups of each axis stand in for records, so that they
// are ordered, labelled and calculated with by the same code as in memory. Each total is the server's own.

import { isObject } from '../../../core/base/content.js';
import { fail, locate, quote } from '../../../core/base/errors.js';
import { remember } from '../../../core/base/remember.js';
import { fromPlain, isOtherKey, subtreeOf } from '../../../data/aggregates/form.js';
import type { Aggregation, TruncatedList } from '../../../data/cube/aggregation.js';
import { groupAxis } from '../../../data/cube/aggregation.js';
import type { KeyPath } from '../../../data/cube/keys.js';
import {
  fromMemberKey,
  idOfPath,
  isSubtree,
  pathOfMember,
  toPivotKey,
} from '../../../data/cube/keys.js';
import type { Dimension } from '../../../data/cube/model.js';
import { PREGROUPED_OTHER } from '../../../data/pivots/keys.js';
import type { Member } from '../../../data/pivots/members.js';
import type { Grouping } from '../../../features/records/groups.js';
import { childGroupsOf } from '../../../features/records/groups.js';
import type { PivotGroup, PivotViewReply } from '../../../server/protocol/pivot-protocol.js';
import type { PivotLayout } from '../state/layout.js';

export const failReply = (problem: string): never =>
  fail('invalid-value', `The reply of the source ${problem}.`);

export function checkViewReply(given: unknown): PivotViewReply {
  const isGroups = (list: unknown): boolean =>
    Array.isArray(list) && list.every((group) => Array.isArray(group?.keys));
  const isValid =
    isObject(given) && isGroups(given.rows) && isGroups(given.cols) && Array.isArray(given.cells);
  return isValid
    ? (given as unknown as PivotViewReply)
    : failReply(`is ${quote(given)}. Give { rows, cols, cells }`);
}

/** A key of a reply, as the dimension's grouper would have read it from a record. */
export const fromReplyKey = (given: unknown, { grouper }: Dimension): unknown =>
  isOtherKey(given)
    ? PREGROUPED_OTHER
    : fromMemberKey(fromPlain(subtreeOf(given) ?? given) ?? null, grouper);

/** The groups that a reply lists on one axis. */
class ListedGroups {
  readonly #groups: readonly PivotGroup[];
  readonly #keys: (readonly unknown[])[] = [];
  readonly #paths: KeyPath[] = [];
  readonly #byId = new Map<string, number>();
  readonly #byMember = new Map<Member, number | undefined>();

  /** Groups with more keys than `dimensions` are left out: the reply may be that of an earlier, deeper layout. */
  constructor(groups: readonly PivotGroup[], dimensions: readonly Dimension[], axis: string) {
    this.#groups = groups;
    groups.forEach(({ keys: given }, at) => {
      if (given.length > dimensions.length) return;
      try {
        const keys = given.map((key, depth) => fromReplyKey(key, dimensions[depth]!));
        const path = keys.map((key, depth) => {
          const own = toPivotKey(key, dimensions[depth]!.grouper);
          return subtreeOf(given[depth]) === undefined ? own : { subtree: `${own}` };
        });
        [this.#keys[at], this.#paths[at]] = [keys, path];
      } catch (error) {
        throw locate(error, `${axis}[${at}] of the reply`);
      }
      const id = idOfPath(this.#paths[at]!);
      if (remember(this.#byId, id, () => at) !== at)
        failReply(`has the group [${id}] twice in its ${axis}`);
    });
  }

  get whole(): number | undefined {
    return this.#byId.get('');
  }

  positionOf(member: Member): number | undefined {
    return remember(this.#byMember, member, () => this.#byId.get(idOfPath(pathOfMember(member))));
  }

  /** A closed group among open ones gets one member with the missing key, which is never shown. */
  group(
    layout: PivotLayout,
    axis: 0 | 1,
    rankOf: (group: number | undefined) => unknown,
  ): Grouping {
    const paths = this.#paths;
    const parents = new Set(
      paths.flatMap((path) => (path.length ? idOfPath(path.slice(0, -1)) : [])),
    );
    const entries = paths.flatMap((path, at) =>
      isSubtree(path.at(-1)) || parents.has(idOfPath(path)) ? [] : at,
    );
    return groupAxis(layout, axis, {
      count: entries.length,
      keyAt: (entry, depth) => this.#keys[entries[entry]!]![depth] ?? null,
      rankingAt: (depth) => (groups) => ({
        result: ([group]) => {
          const path = paths[entries[groups.indexOf(group!)]!];
          return path && rankOf(this.#byId.get(idOfPath(path.slice(0, depth + 1))));
        },
      }),
    });
  }

  truncatedListOf(group: Member): TruncatedList | undefined {
    const count = this.#groups[this.positionOf(group)!]?.count;
    if (!count) return undefined;
    return {
      count,
      members: childGroupsOf(group).sort((a, b) => this.positionOf(a)! - this.positionOf(b)!),
    };
  }
}

/** `layout` has the measures that the reply was asked for, and its first fields are those of the reply. */
export function toAggregation(reply: PivotViewReply, layout: PivotLayout): Aggregation {
  const { axes, measures } = layout;
  const rows = new ListedGroups(reply.rows, axes[0].dimensions.slice(0, axes[0].depth), 'rows');
  const cols = new ListedGroups(reply.cols, axes[1].dimensions.slice(0, axes[1].depth), 'cols');
  const width = reply.cols.length;
  const cells = new Map<number, readonly unknown[]>();
  reply.cells.forEach((cell, at) => {
    const [row, col] = Array.isArray(cell) ? cell : [];
    if (!reply.rows[row!] || !reply.cols[col!] || cell.length !== measures.length + 2)
      failReply(
        `has an invalid cells[${at}]. Give its row, its column and ${measures.length} values`,
      );
    cells.set(row! * width + col!, cell);
  });
  const valueAt = (row: number | undefined, col: number | undefined, measure: number): unknown =>
    fromPlain(cells.get(row! * width + col!)?.[measure + 2]) ?? undefined;

  const byRow = rows.group(layout, 0, (row) => valueAt(row, cols.whole, 0));
  const byCol = cols.group(layout, 1, (col) => valueAt(rows.whole, col, 0));
  return {
    axes: [byRow, byCol],
    hasRecords: cells.size > 0,
    aggregates: new Map(
      measures.map((measure, at) => [
        measure.name,
        (row, col) => valueAt(rows.positionOf(row.member), cols.positionOf(col.member), at),
      ]),
    ),
    truncatedListOf(group) {
      const isRow = group === byRow.top || byRow.groupers.includes(group.grouper!);
      return (isRow ? rows : cols).truncatedListOf(group);
    },
  };
}
