import { remember } from '../../core/base/remember.js';
import { addUniqueLine, detachedLine, setChildren } from '../../core/grid/grow.js';
import { childNamed, childrenOf } from '../../core/grid/lines.js';
import type { Line, Row, Writable } from '../../core/grid/model.js';
import { namedBy } from './row-keys.js';

/** Either kind of line, since a transpose makes one from the other. */
export type AnyLine = Writable<Row>;

/** Copies lines of one old axis, with their groups, into a new tree. */
export class Copier {
  readonly #root: AnyLine;
  readonly #copies: Map<Line, Line>;
  /** The target tree's records by key. Only set if lines are matched by name. */
  readonly #records: ReadonlyMap<string, AnyLine | null> | undefined;
  #ownRecords: ReadonlyMap<string, AnyLine | null> | undefined;
  readonly #leaves: readonly Line[];
  readonly #taken = new Set<Line>();
  /** Whether copying moved lines that were already in the target tree. */
  moved = false;

  /**
   * With `others`, a line merges with the one of the same name among those leaves. Otherwise it gets a
   * unique name.
   */
  constructor(
    root: AnyLine,
    copies: Map<Line, Line>,
    leaves: readonly Line[],
    others?: Iterable<Line>,
  ) {
    this.#root = root;
    this.#copies = copies;
    this.#leaves = leaves;
    this.#records = others && recordsByKey(others);
  }

  /** Merges `line` with `target`, whatever their names. */
  join(line: AnyLine, target: AnyLine): AnyLine {
    this.#copies.set(line, target);
    this.#taken.add(target);
    return target;
  }

  copy(line: AnyLine): AnyLine {
    if (!line.parent) return this.#root;
    return remember(this.#copies, line, () => {
      const copy = this.join(
        line,
        line.attachedTo ? this.#copyAttached(line) : this.#findOrAdd(line),
      );
      copy.pinned ??= line.pinned;
      copy.measure ??= line.measure;
      copy.hidden ??= line.hidden;
      copy.sortKey ??= line.sortKey;
      copy.data ??= line.data;
      copy.ordinal ??= line.ordinal;
      copy.namedBy ??= namedBy(line);
      copy.role ??= line.role;
      if (line.heads) copy.heads ??= copy.parent;
      if (line.totalOf) copy.totalOf ??= this.copy(line.totalOf);
      return copy;
    });
  }

  /** An attached line is named after its owner, so that it matches whenever the owner does. */
  #copyAttached(line: AnyLine): AnyLine {
    const attachedTo = this.copy(line.attachedTo!);
    const name = `${attachedTo.name}:detail`;
    const match: AnyLine | undefined = childNamed(attachedTo.parent!, name);
    return match?.attachedTo === attachedTo
      ? match
      : Object.assign(addUniqueLine(attachedTo.parent!, name), { attachedTo });
  }

  #findOrAdd(line: AnyLine): AnyLine {
    const parent = this.copy(line.parent!);
    const match = this.#records && this.#findMatch(line, parent);
    if (!match) return addUniqueLine(parent, line.name);
    // A record with children is a group, whose first row is the record itself.
    if (line.children) return match.children ? match : this.#wrapInGroup(match);
    return match.children ? headingOf(match)! : match;
  }

  #findMatch(line: AnyLine, parent: AnyLine): AnyLine | undefined {
    const canMatch = (match: AnyLine | undefined): match is AnyLine =>
      !!match &&
      !this.#taken.has(match) &&
      !match.heads === !line.heads &&
      !match.totalOf === !line.totalOf &&
      (!match.children === !line.children ||
        !!(line.children ? line.role === 'parent' : match.role === 'parent' && headingOf(match)));
    const match = line.heads ? headingOf(parent) : childNamed(parent, line.name);
    if (canMatch(match)) return match;

    // A flat list names a record by its key alone, so it matches at any depth in the other table.
    const record = isRecord(line) ? this.#records!.get(line.name) : undefined;
    if (!record || !canMatch(record)) return undefined;
    this.#ownRecords ??= recordsByKey(this.#leaves);
    if (this.#ownRecords.get(line.name) !== line) return undefined;
    if (parent === this.#root) return line.children ? undefined : record;
    if (record.parent !== this.#root || record.children) return undefined;
    (this.#root.children as Map<string, Line>).delete(record.name);
    return this.#moveTo(parent, record);
  }

  #moveTo(parent: AnyLine, line: AnyLine): AnyLine {
    parent.children ??= new Map();
    line.parent = parent;
    if (parent.children.has(line.name)) setChildren(parent, [...childrenOf(parent), line]);
    else (parent.children as Map<string, Line>).set(line.name, line);
    this.moved = true;
    return line;
  }

  /** Puts a group in the place of a leaf, which becomes its first row. */
  #wrapInGroup(leaf: AnyLine): AnyLine {
    const group = detachedLine<AnyLine>(leaf.name, leaf.parent);
    (leaf.parent!.children as Map<string, Line>).set(leaf.name, group);
    this.#moveTo(group, Object.assign(leaf, { name: 'record', heads: group }));
    return Object.assign(group, { data: leaf.data, ordinal: leaf.ordinal });
  }
}

const isRecord = (line: AnyLine): boolean => line.ordinal !== undefined && !line.heads;

function headingOf({ children }: AnyLine): AnyLine | undefined {
  for (const child of children?.values() ?? []) if (child.heads) return child;
  return undefined;
}

/** `null` marks a key that several groups use. */
function recordsByKey(leaves: Iterable<AnyLine>): Map<string, AnyLine | null> {
  const records = new Map<string, AnyLine | null>();
  for (const leaf of leaves) {
    const line = leaf.heads ?? leaf;
    if (isRecord(line)) records.set(line.name, records.has(line.name) ? null : line);
  }
  return records;
}
