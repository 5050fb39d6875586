import { quote } from '../../core/base/errors.js';
import { checkLevels } from '../../core/base/limits.js';
import { toRecords } from '../../core/base/list.js';
import { checkNames, readOptions } from '../../core/base/options.js';
import { remember } from '../../core/base/remember.js';
import type { Field, TreeNode } from '../../core/options/types.js';
import { isNumeric } from '../../core/values/value.js';
import {
  type Entry,
  invalidTree,
  listIds,
  optionReader,
  rejectCycle,
  toEntries,
  toForest,
  toId,
} from './forest.js';

interface NodeOptions<Row> {
  /** The default is the node's id. */
  label?: Field<Row>;
  /** Sorts siblings. Ties keep their input order. */
  order?: Field<Row>;
}

/**
 * A tree from rows that name their parent. A root's parent is missing, `''`, or `0` if no row has that id.
 */
export function treeFromAdjacency<Row extends object>(
  rows: Iterable<Row>,
  options: NodeOptions<Row> & { id: Field<Row>; parent: Field<Row> },
): TreeNode<Row>[] {
  checkNames('treeFromAdjacency', options, ['id', 'parent', 'label', 'order']);
  const records = toRecords(rows, 'The rows of a tree');
  const entries = toEntries(records, optionReader(options.id, 'id', records));
  const readParent = optionReader(options.parent, 'parent', records);
  for (const entry of entries.values()) {
    const id = toId(readParent(entry.record, entry.index));
    if (id !== undefined && (id !== '0' || entries.has(id))) {
      entry.parent = parentOf(entry, id, entries);
    }
  }
  return toForest(entries.values(), records, options);
}

/** A tree from materialised paths such as `1/4/9`. A node's name is the last segment. */
export function treeFromPaths<Row extends object>(
  rows: Iterable<Row>,
  options: NodeOptions<Row> & {
    path: Field<Row>;
    /** The default is `/`. */
    separator?: string;
  },
): TreeNode<Row>[] {
  readOptions(options, { path: '', separator: 'string', label: '', order: '' }, 'treeFromPaths');
  const records = toRecords(rows, 'The rows of a tree');
  const { separator = '/' } = options;
  const readPath = optionReader(options.path, 'path', records);
  const segmentsOf = (record: unknown, index: number): string[] => {
    const path = readPath(record, index);
    return Array.isArray(path)
      ? path.map(String)
      : (toId(path) ?? '').split(separator).filter(Boolean);
  };
  // A segment of a path given as a list may hold the separator.
  const idOf = (segments: string[]): string =>
    segments.map((segment) => segment.replaceAll(separator, `\\${separator}`)).join(separator);
  const entries = toEntries(records, (record, index) => idOf(segmentsOf(record, index)));
  const ordered: Entry[] = [];
  const link = (entry: Entry, segments: string[]): Entry => {
    checkLevels(segments.length, `The node ${quote(entry.id)}`);
    entry.name = segments.pop();
    const id = idOf(segments);
    // An ancestor without a row takes the position of its first descendant.
    const implied = (): Entry => link({ id, record: undefined, index: entry.index }, segments);
    if (segments.length) entry.parent = remember(entries, id, implied);
    ordered.push(entry);
    return entry;
  };
  for (const entry of [...entries.values()]) {
    entry.writtenId = toId(readPath(entry.record, entry.index));
    link(entry, segmentsOf(entry.record, entry.index));
  }
  return toForest(ordered, records, options);
}

/** A tree from nested sets, in which a node's `left` and `right` enclose those of its children. */
export function treeFromNestedSets<Row extends object>(
  rows: Iterable<Row>,
  options: NodeOptions<Row> & { id: Field<Row>; left: Field<Row>; right: Field<Row> },
): TreeNode<Row>[] {
  checkNames('treeFromNestedSets', options, ['id', 'left', 'right', 'label', 'order']);
  const records = toRecords(rows, 'The rows of a tree');
  const readers = [
    optionReader(options.left, 'left', records),
    optionReader(options.right, 'right', records),
  ];
  const sets = Array.from(
    toEntries(records, optionReader(options.id, 'id', records)).values(),
    (entry) => {
      const [left, right] = readers.map((read) => read(entry.record, entry.index));
      if (!isNumeric(left) || !isNumeric(right) || Number(left) >= Number(right)) {
        invalidTree(
          `The node ${quote(entry.id)} has left ${quote(left)} and right ${quote(right)}. Both must be numbers, and left the smaller.`,
        );
      }
      return { entry, left: Number(left), right: Number(right) };
    },
  ).sort((a, b) => a.left - b.left);

  const open: typeof sets = [];
  for (const set of sets) {
    while (open.length && open.at(-1)!.right < set.left) open.pop();
    const outer = open.at(-1);
    if (outer && (set.left === outer.left || set.right >= outer.right)) {
      invalidTree(
        `The nested sets of ${listIds([outer.entry, set.entry])} cross: ${outer.left}–${outer.right} and ${set.left}–${set.right}. Renumber them.`,
      );
    }
    set.entry.parent = outer?.entry;
    open.push(set);
  }
  return toForest(
    sets.map(({ entry }) => entry),
    records,
    options,
  );
}

/** A tree from a closure table, which links each node to all its ancestors. */
export function treeFromClosure<Row extends object, Link extends object>(
  nodes: Iterable<Row>,
  links: Iterable<Link>,
  options: NodeOptions<Row> & { id: Field<Row>; ancestor: Field<Link>; descendant: Field<Link> },
): TreeNode<Row>[] {
  checkNames('treeFromClosure', options, ['id', 'ancestor', 'descendant', 'label', 'order']);
  const records = toRecords(nodes, 'The rows of a tree');
  const pairs = toRecords(links, 'The links');
  const entries = toEntries(records, optionReader(options.id, 'id', records));
  const readers = [
    optionReader(options.ancestor, 'ancestor', pairs),
    optionReader(options.descendant, 'descendant', pairs),
  ];
  const ancestorsOf = new Map(Array.from(entries.values(), (entry) => [entry, new Set<Entry>()]));
  pairs.forEach((link, index) => {
    const [ancestor, descendant] = readers.map((read) => {
      const id = toId(read(link, index));
      return (
        entries.get(id!) ??
        invalidTree(
          `Link ${index} has the id ${quote(id)}, which no node has. Add the node or remove the link.`,
        )
      );
    }) as [Entry, Entry];
    if (ancestor === descendant) return;
    if (ancestorsOf.get(ancestor)!.has(descendant)) rejectCycle([ancestor, descendant]);
    ancestorsOf.get(descendant)!.add(ancestor);
  });

  for (const [entry, ancestors] of ancestorsOf) {
    // The parent is the deepest ancestor, and all the others must be its ancestors too.
    const [parent, ...others] = [...ancestors].sort(
      (a, b) => ancestorsOf.get(b)!.size - ancestorsOf.get(a)!.size,
    );
    const unrelated = others.find((other) => !ancestorsOf.get(parent!)!.has(other));
    if (unrelated) {
      invalidTree(
        `The node ${quote(entry.id)} is below both ${listIds([parent!, unrelated])}, which are not linked. Add or remove a link.`,
      );
    }
    entry.parent = parent;
  }
  return toForest(entries.values(), records, options);
}

function parentOf(entry: Entry, id: string, entries: Map<string, Entry>): Entry {
  return (
    entries.get(id) ??
    invalidTree(
      `The node ${quote(entry.id)} has the parent ${quote(id)}, which is missing. Add it, or make the node a root.`,
    )
  );
}
