import { mergeAttributes } from '../base/attributes.js';
import { hasContent } from '../base/content.js';
import { remember } from '../base/remember.js';
import { slotsOf } from '../draft/cell-draft.js';
import type { Grid } from '../grid/grid.js';
import { inOrder } from '../grid/grid.js';
import { createRoot } from '../grid/grow.js';
import type { Axis, Cell, Col, Columns, Line, Row, Section, Writable } from '../grid/model.js';
import { withOutline } from '../grid/outline.js';
import { detailOf, detailReaderOf } from '../layout/window.js';
import { Display } from '../values/display.js';
import { Copier, toCopiedAxis } from './copier.js';
import type { SectionSnapshot, Snapshot } from './snapshot.js';
import { takeSnapshot } from './snapshot.js';

/** How `join` matches rows, and `union` columns. */
export type MatchBy = 'name' | 'position';

/** One axis of a combined table, which each of its sources adds to or matches with. */
class SharedAxis<L extends Line> {
  readonly root = createRoot<L>() as L;
  readonly #leaves: L[] = [];
  readonly #known = new Set<L>();
  #mixed = false;

  /** Copies the leaves of one source. Without `by`, they are all new. */
  add(leaves: readonly L[], by?: MatchBy): Copier<L, L> {
    const copier = new Copier<L, L>(this.root, by !== undefined);
    const before = this.#leaves.length;
    leaves.forEach((line, index) => {
      const copy =
        by === 'position' && index < before
          ? copier.join(line, this.#leaves[index]!)
          : copier.copy(line);
      const labelled: Writable<Line> = copy;
      labelled.label ??= line.label;
      if (this.#known.has(copy)) return;
      this.#known.add(copy);
      this.#leaves.push(copy);
      this.#mixed ||= by === 'name' && before > 0;
    });
    return copier;
  }

  get size(): number {
    return this.#leaves.length;
  }

  toAxis(): Axis<L, readonly L[]> {
    return toCopiedAxis(this.root, this.#mixed ? [] : this.#leaves);
  }
}

/** A source of a combined table, with the copies of its columns. */
export interface Operand {
  readonly grid: Grid;
  readonly copier: Copier<Col, Col>;
}

/** Copies the shown columns of each grid, with the options that still apply to plain cells. */
export function combineColumns(
  grids: readonly Grid[],
  by?: MatchBy,
): { cols: Columns; sources: Operand[] } {
  const axis = new SharedAxis<Col>();
  const sources = grids.map((grid) => {
    const copier = axis.add(grid.cols.shown, by);
    for (const [old, col] of copier.copies as Map<Col, Writable<Col>>) {
      col.attrs ??= old.attrs;
      col.tagAttrs ??= old.tagAttrs;
      col.merge ??= old.merge;
      col.sortable ??= old.sortable;
      col.alignDecimals ??= old.alignDecimals;
      col.filter ??= old.filter;
      col.hideable ??= old.hideable;
      col.compare ??= old.compare;
    }
    return { grid, copier };
  });
  return { cols: axis.toAxis(), sources };
}

export function snapshotAll(sources: readonly Operand[]): Snapshot[] {
  const display = new Display(sources[0]!.grid.settings);
  return sources.map(({ grid, copier }) => {
    const snapshot = takeSnapshot(grid, { display, upright: true });
    snapshot.live.copiers.push(copier);
    return snapshot;
  });
}

/** One section of a combined table. */
export class SharedSection {
  readonly rows = new SharedAxis<Row>();
  readonly #first: SectionSnapshot;

  constructor(first: SectionSnapshot) {
    this.#first = first;
  }

  /** Adds a source's rows and cells, and gives the rows' copier. A taken slot keeps its cell. */
  add(
    { rows }: SectionSnapshot,
    { grid, copier: colCopier }: Operand,
    by?: MatchBy,
  ): Copier<Row, Row> {
    const copier = this.rows.add(
      rows.map(({ row }) => row),
      by,
    );
    const cols = grid.cols.shown.map((col) => colCopier.copy(col));
    const moved = new Map<Cell, Cell>();
    for (const { row: line, label, attrs, cells } of rows) {
      const row: Writable<Row> = copier.copy(line);
      row.attrs = mergeAttributes(attrs, row.attrs);
      row.label ??= label;
      row.uncounted ??= line.uncounted;
      if (line.heads)
        row.heads ??= Object.assign(row.parent!, {
          nests: line.heads.nests,
          ordinal: line.ordinal,
        });
      if (detailReaderOf(line)) {
        // In a join, a row may have a detail from each side.
        const before = row.detail;
        row.detail = (record, index) => {
          const details = [before?.(record, index), detailOf(line)].filter((one) =>
            hasContent(one),
          );
          return details.length > 1 ? details : details[0];
        };
      }
      row.ordinal ??= line.ordinal;
      const slots = slotsOf(row);
      cells.forEach((cell, x) => {
        const col = cols[x]!;
        if (!cell || slots[col.index]) return;
        const move = (): Cell => ({
          ...cell,
          row: copier.address(cell.row, row),
          col: colCopier.address(cell.col, col),
        });
        slots[col.index] = cell.spans ? remember(moved, cell, move) : move();
      });
    }
    return copier;
  }

  toSection(): Section {
    const { section, attrs } = this.#first;
    return {
      type: section.type,
      name: section.name,
      attrs,
      stripes: section.stripes,
      rows: this.rows.toAxis(),
    };
  }
}

/** The first source gives the table's attributes and options. */
export function toCombinedGrid(
  grids: readonly Grid[],
  snapshots: readonly Snapshot[],
  cols: Columns,
  sections: Section[],
): Grid {
  return withOutline({
    isGrid: true,
    notes: snapshots.flatMap(({ live }) => live.notes(false)),
    cols,
    sections: inOrder(sections),
    rules: [],
    settings: {
      ...grids[0]!.settings,
      attrs: snapshots[0]!.attrs,
      nests: grids.some(({ settings }) => settings.nests),
    },
  });
}
