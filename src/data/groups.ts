import { isElement, isRecord, textOf } from '../base/content.js';
import { failHere, locate } from '../base/errors.js';
import { checkLevels } from '../base/limits.js';
import type { Kinds } from '../base/options.js';
import { readOptions } from '../base/options.js';
import type { Draft } from '../draft/draft.js';
import { addUniqueLine } from '../grid/grow.js';
import type { Line, Writable } from '../grid/model.js';
import type { GroupField } from '../options/records.js';
import { keyComparer, toSortKey } from '../values/compare.js';
import type { Display } from '../values/display.js';
import type { Reader } from '../values/field.js';
import { fieldReader, keyReader } from '../values/field.js';
import { identityOf, isMissing, isOpaque, toScalar } from '../values/value.js';
import { toTitle } from './title.js';

type Options = Extract<GroupField, { field: unknown }>;

const FIELD: Kinds<Options> = {
  field: '',
  label: '',
  order: '',
  labels: '',
  parse: 'function',
  format: 'object or function',
};

export interface Grouper extends Options {
  readonly read: Reader;
}

/** The records that share a key, and all the keys above it. */
export interface Group {
  readonly key: unknown;
  /** By the identity of their keys, and by each text that spells one differently. */
  children?: Map<unknown, Group>;
  /** Its place among the groups of its level. */
  readonly id: number;
  line?: Line;
}

export function toGroupers(
  fields: unknown,
  option: string,
  records: readonly never[],
  labels?: unknown,
): Grouper[] {
  const list = [fields ?? []].flat();
  checkLevels(list.length, option);
  return list.map((given) => {
    const options = readOptions(
      isRecord(given) ? given : { field: given },
      FIELD,
      `A field of ${option}`,
    );
    const { field, parse } = options;
    const title =
      typeof field === 'string'
        ? (isRecord(labels) && keyReader(field)(labels)) || toTitle(field)
        : undefined;
    const { label = textOf(title) } = options;
    return { ...options, label, read: fieldReader(field, option, records, parse) };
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
  const top: Group = { key: undefined, id: 0 };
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
      const outer = above[ids[index]!]!;
      outer.children ??= new Map();
      const key = read(records[index]!, index);
      let group = typeof key === 'string' ? outer.children.get(key) : undefined;
      if (!group) {
        const identity = identityOfKey(key);
        group = outer.children.get(identity);
        if (!group) {
          group = {
            key: identity === null ? null : key,
            id: groups.length,
            children: undefined,
            line: undefined,
          };
          outer.children.set(identity, group);
          groups.push(group);
        }
        if (typeof key === 'string') outer.children.set(key, group);
      }
      ids[index] = group.id;
    }
  } catch (error) {
    throw locate(error, `record ${index}`);
  }
  return groups;
}

const identityOfKey = (key: unknown): unknown =>
  typeof key === 'object' && isOpaque(key) && !isElement(key)
    ? failHere('invalid-value', 'an object cannot be a group. Group by one of its fields.')
    : identityOf(key);

/** Gives each group a labelled line below `parent`, and lists those lines. */
export function addGroupLines<L extends Line>(
  parent: L,
  group: Group,
  [grouper, ...inner]: readonly Grouper[],
  display: Display,
  lines: L[] = [],
): L[] {
  group.line = parent;
  if (!grouper) return lines;
  const { labels, format } = grouper;
  for (const child of sortGroups(
    [...new Set(group.children?.values())],
    grouper.order,
    display.locale,
  )) {
    const { key } = child;
    const scalar = toScalar(key);
    const text = scalar instanceof Date ? scalar.toISOString() : `${scalar}`;
    const name = key === null ? '(missing)' : text.trim() ? text : '(empty)';
    const line = addUniqueLine(parent, name);
    const labelled: Writable<Line> = line;
    try {
      const given =
        typeof labels === 'function'
          ? labels(key)
          : labels && Object.hasOwn(labels, name)
            ? labels[name]
            : undefined;
      labelled.label = given ?? (isMissing(key) ? name : display.value(key, format));
    } catch (error) {
      throw locate(error, `the group ${JSON.stringify(name)}`);
    }
    labelled.data = key;
    lines.push(line);
    addGroupLines<L>(line, child, inner, display, lines);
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
