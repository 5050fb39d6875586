import type { Draft } from '../draft/draft.js';
import { fieldReader, type Reader } from '../draft/field.js';
import type { Field, ValueFormat } from '../draft/options.js';
import { isRecord } from '../grid/content.js';
import { failHere, locate } from '../grid/errors.js';
import type { Line } from '../grid/grid.js';
import { checkLevels } from '../grid/limits.js';
import { addUniqueLine } from '../grid/lines.js';
import { checkOptions } from '../grid/options.js';
import type { AnyRecord } from '../rules/views.js';
import { keyComparer, toSortKey } from '../values/compare.js';
import type { Display } from '../values/display.js';
import { identityOf, isMissing, toScalar } from '../values/scalar.js';
import { toTitle } from './title.js';

/** A field to group by, alone or with the order and the labels of its keys. */
export type GroupField<Row = AnyRecord, Content = unknown> =
  | Field<Row>
  | {
      field: Field<Row>;
      /** The title of the field, for the corner. */
      label?: string;
      /** A direction, a list of the keys that come first, or a comparator. */
      order?:
        | 'asc'
        | 'desc'
        | readonly unknown[]
        | { compare(a: unknown, b: unknown): number }['compare'];
      /** Labels by key, or a function of the key, which is `null` where it is missing. */
      labels?: Readonly<Record<string, Content>> | { label(key: unknown): Content }['label'];
      format?: ValueFormat<Content>;
    };

type Options = Extract<GroupField, { field: unknown }>;

export interface Grouper extends Options {
  readonly read: Reader;
}

/** The records that share a key, and all the keys above it. */
export interface Group {
  readonly key: unknown;
  readonly children: Map<unknown, Group>;
  /** Its place among the groups of its level. */
  readonly id: number;
  line?: Line;
}

export function toGroupers(fields: unknown, option: string): Grouper[] {
  const list = [fields ?? []].flat();
  checkLevels(list.length, option);
  return list.map((given) => {
    const options = (isRecord(given) ? given : { field: given }) as Options;
    checkOptions(`A field of ${option}`, options, ['field', 'label', 'order', 'labels', 'format']);
    const { field, label = typeof field === 'string' ? toTitle(field) : undefined } = options;
    return { ...options, label, read: fieldReader(field, option) };
  });
}

/** A table of records says when it has none, and its corner names what its rows are grouped by. */
export function setRecordDefaults(draft: Draft, groupers: readonly Grouper[]): void {
  const { options } = draft;
  draft.fromRecords = true;
  if (options.empty === undefined) options.empty = 'No data';
  if (options.corner !== undefined) return;
  options.corner =
    groupers
      .map(({ label }) => label)
      .filter(Boolean)
      .join(' / ') || undefined;
}

export interface Grouping {
  readonly top: Group;
  /** The innermost groups, in order of first mention. */
  readonly leaves: readonly Group[];
  /** For each record, the position of its group in `leaves`. */
  readonly ids: Int32Array;
}

/** Sorts records into a tree of groups, one level at a time. */
export function groupRecords(records: readonly never[], groupers: readonly Grouper[]): Grouping {
  const top: Group = { key: undefined, children: new Map(), id: 0 };
  const ids = new Int32Array(records.length);
  const leaves = groupers.reduce((above, { read }) => split(above, records, read, ids), [top]);
  return { top, leaves, ids };
}

/** Moves each record from its group `above` to a group within that, and lists the new groups. */
function split(
  above: readonly Group[],
  records: readonly never[],
  read: Reader,
  ids: Int32Array,
): Group[] {
  const groups: Group[] = [];
  let index = 0;
  try {
    for (; index < records.length; index++) {
      const { children } = above[ids[index]!]!;
      const key = read(records[index]!, index);
      const identity = typeof key === 'string' ? key : identityOfKey(key);
      let group = children.get(identity);
      if (!group) {
        group = { key: identity === null ? null : key, children: new Map(), id: groups.length };
        children.set(identity, group);
        groups.push(group);
      }
      ids[index] = group.id;
    }
  } catch (error) {
    throw locate(error, `record ${index}`);
  }
  return groups;
}

const identityOfKey = (key: unknown): unknown =>
  isRecord(key)
    ? failHere('invalid-value', 'an object cannot be a group. Group by one of its fields.')
    : identityOf(key);

/** Gives each group a labelled line below `parent`, and lists those lines. */
export function addGroupLines(
  parent: Line,
  group: Group,
  [grouper, ...inner]: readonly Grouper[],
  display: Display,
  lines: Line[] = [],
): Line[] {
  group.line = parent;
  if (!grouper) return lines;
  const { labels, format } = grouper;
  for (const child of sortGroups([...group.children.values()], grouper.order, display.locale)) {
    const { key } = child;
    const text = key instanceof Date ? key.toISOString() : `${toScalar(key)}`;
    const name = key === null ? '(missing)' : text.trim() ? text : '(empty)';
    const line = addUniqueLine(parent, name);
    try {
      const given =
        typeof labels === 'function'
          ? labels(key)
          : labels && Object.hasOwn(labels, name)
            ? labels[name]
            : undefined;
      line.label = given ?? (isMissing(key) ? name : display.value(key, format));
    } catch (error) {
      throw locate(error, `the group ${JSON.stringify(name)}`);
    }
    line.data = key;
    lines.push(line);
    addGroupLines(line, child, inner, display, lines);
  }
  return lines;
}

function sortGroups(groups: Group[], order: Options['order'], locale: string): Group[] {
  if (!order) return groups;
  const first = new Map(
    Array.isArray(order) ? order.map((key, index) => [identityOf(key), index]) : [],
  );
  const natural = keyComparer(locale, order === 'desc' ? -1 : 1);
  return groups
    .map((group) => ({
      group,
      key: toSortKey(group.key),
      rank: first.get(identityOf(group.key)) ?? first.size,
    }))
    .sort((a, b) => {
      const missing = Number(a.group.key === null) - Number(b.group.key === null);
      return (
        a.rank - b.rank ||
        missing ||
        (typeof order === 'function' ? order(a.group.key, b.group.key) : natural(a.key, b.key))
      );
    })
    .map(({ group }) => group);
}
