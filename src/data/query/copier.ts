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
  /** The records of the tree by their keys, if lines are to join their namesakes. */
  readonly #records: ReadonlyMap<string, AnyLine | null> | undefined;
  #ownRecords: ReadonlyMap<string, AnyLine | null> | undefined;
  readonly #leaves: readonly Line[];
  readonly #taken = new Set<Line>();
  /** Whether it moved lines that were there before. */
  moved = false;

  /** With `others`, a line joins its namesake among those leaves. Or else it gets a free name. */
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

  /** Makes `line` join `target`, whatever their names. */
  join(line: AnyLine, target: AnyLine): AnyLine {
    this.#copies.set(line, target);
    this.#taken.add(target);
    return target;
  }

  copy(line: AnyLine): AnyLine {
    if (!line.parent) return this.#root;
    return remember(this.#copies, line, () => {
      const copy = this.join(line, line.attachedTo ? this.#follower(line) : this.#place(line));
      copy.pinned ??= line.pinned;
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

  /** It is named after its leader, so that it matches when that does. */
  #follower(line: AnyLine): AnyLine {
    const attachedTo = this.copy(line.attachedTo!);
    const name = `${attachedTo.name}:detail`;
    const twin: AnyLine | undefined = childNamed(attachedTo.parent!, name);
    return twin?.attachedTo === attachedTo
      ? twin
      : Object.assign(addUniqueLine(attachedTo.parent!, name), { attachedTo });
  }

  #place(line: AnyLine): AnyLine {
    const parent = this.copy(line.parent!);
    const twin = this.#records && this.#twinOf(line, parent);
    if (!twin) return addUniqueLine(parent, line.name);
    // A record with children is a group, whose first row is the record itself.
    if (line.children) return twin.children ? twin : this.#toFamily(twin);
    return twin.children ? headingOf(twin)! : twin;
  }

  #twinOf(line: AnyLine, parent: AnyLine): AnyLine | undefined {
    const fits = (twin: AnyLine | undefined): twin is AnyLine =>
      !!twin &&
      !this.#taken.has(twin) &&
      !twin.heads === !line.heads &&
      !twin.totalOf === !line.totalOf &&
      (!twin.children === !line.children ||
        !!(line.children ? line.role === 'parent' : twin.role === 'parent' && headingOf(twin)));
    const twin = line.heads ? headingOf(parent) : childNamed(parent, line.name);
    if (fits(twin)) return twin;

    // A flat list names a record by its key alone, wherever the other table has it.
    const record = isRecord(line) ? this.#records!.get(line.name) : undefined;
    if (!record || !fits(record)) return undefined;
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
  #toFamily(leaf: AnyLine): AnyLine {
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
