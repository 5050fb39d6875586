import { isRecord, textOf } from '../../core/base/content.js';
import { locate, quote } from '../../core/base/errors.js';
import type { Draft } from '../../core/draft/draft.js';
import { addUniqueLine } from '../../core/grid/grow.js';
import type { Line, Writable } from '../../core/grid/model.js';
import { keyComparer, toSortKey } from '../../core/values/compare.js';
import type { Display } from '../../core/values/display.js';
import { keyReader } from '../../core/values/field.js';
import { identityOf, isMissing, toScalar, valueKind } from '../../core/values/value.js';
import type { Group, Grouper } from './groups.js';
import { childGroupsOf } from './groups.js';
import { toTitle } from './title.js';

// Turning groups of records into labelled lines.

/** What a field's default title is made from: its period, or else its name. A function has neither. */
export const nameOfGrouper = ({ field, by }: Grouper): string | undefined =>
  by ?? (typeof field === 'string' ? field : undefined);

/** Sets the defaults for records: an `empty` message, and a corner that names the `groupBy` fields. */
export function setRecordDefaults(
  draft: Draft,
  groupers: readonly Grouper[],
  labels?: unknown,
): void {
  const { options } = draft;
  options.fromRecords = true;
  if (options.empty === undefined) options.empty = options.emptyLabel ?? 'No data';
  if (options.corner !== undefined) return;
  const titles = groupers.map((grouper) => {
    const name = nameOfGrouper(grouper);
    return (
      grouper.label ??
      (name &&
        (textOf(isRecord(labels) && keyReader(name)(labels)) ||
          options.terms?.[grouper.by!] ||
          toTitle(name)))
    );
  });
  options.corner = titles.filter(Boolean).join(' / ') || undefined;
}

/** The name of a key's group, in a table and on a server. A table numbers duplicates among siblings. */
export function nameOfKey(key: unknown): string {
  const scalar = toScalar(key) ?? '(missing)';
  const text = scalar instanceof Date ? scalar.toISOString() : `${scalar}`;
  return text.trim() ? text : '(empty)';
}

/** Gives each group a labelled line below `parent`, and lists those lines. */
export function addGroupLines<L extends Line>(
  parent: L,
  group: Group,
  display: Display,
  lines: L[] = [],
): L[] {
  group.line = parent;
  if (!group.children) return lines;
  const children = childGroupsOf(group);
  for (const child of inKeyOrder(children, children[0]?.grouper?.order, display.locale)) {
    const key = keyOfGroup(child);
    const line: L & Writable<Line> = addUniqueLine(parent, child.preset?.name ?? nameOfKey(key));
    if (child.preset) Object.assign(line, child.preset, { name: line.name });
    else {
      line.label = labelOfKey(child, display);
      line.data = key;
      if (child.grouper!.periods || valueKind(key) !== 'text') line.sortKey = child.key;
    }
    lines.push(line);
    addGroupLines<L>(line, child, display, lines);
  }
  return lines;
}

/** The label that a field's `labels` give a key, if any. */
export const givenLabelOf = ({ labels }: Grouper, key: unknown): unknown =>
  typeof labels === 'function' ? labels(key) : labels && keyReader(nameOfKey(key))(labels);

/** What the header of a key shows. */
export function labelOfKey(group: Pick<Group, 'key' | 'grouper'>, display: Display): unknown {
  const { format, periods } = group.grouper!;
  const key = keyOfGroup(group);
  const name = nameOfKey(key);
  try {
    return (
      givenLabelOf(group.grouper!, key) ??
      (isMissing(key)
        ? (display.settings.terms?.[name] ?? name)
        : (periods?.labelOf(group.key as number, format) ?? display.value(key, format)))
    );
  } catch (error) {
    throw locate(error, `the group ${quote(name)}`);
  }
}

/** The key as users see it: for a period, the name rather than the number. */
const keyOfGroup = ({ key, grouper }: Pick<Group, 'key' | 'grouper'>): unknown =>
  typeof key === 'number' && grouper!.periods ? grouper!.periods.nameOf(key) : key;

export function inKeyOrder(groups: Group[], order: Grouper['order'], locale: string): Group[] {
  if (!order) return groups;
  const first = new Map(
    Array.isArray(order) ? order.map((key, index) => [identityOf(key), index]) : [],
  );
  const natural = keyComparer(locale, order === 'desc' ? -1 : 1);
  return groups
    .map((group) => ({
      group,
      key: toSortKey(group.key),
      rank: group.preset?.pinned
        ? first.size + 1
        : (first.get(identityOf(keyOfGroup(group))) ?? first.size),
    }))
    .sort((a, b) => {
      const missing = Number(a.group.key === null) - Number(b.group.key === null);
      return (
        a.rank - b.rank ||
        missing ||
        (typeof order === 'function'
          ? order(keyOfGroup(a.group), keyOfGroup(b.group))
          : natural(a.key, b.key))
      );
    })
    .map(({ group }) => group);
}
