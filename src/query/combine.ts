import { mergeAttributes } from '../grid/attributes.js';
import { type Axis, type Cell, type Grid, inOrder, type Line, type Section } from '../grid/grid.js';
import { createRoot } from '../grid/lines.js';
import { remember } from '../grid/remember.js';
import { Display } from '../values/display.js';
import { type Baked, type BakedSection, bake } from './bake.js';
import { Copier, toCopiedAxis } from './copier.js';

/** How `join` matches rows, and `union` columns. */
export type MatchBy = 'name' | 'position';

/** One axis of a combined table, which each of its sources adds to or matches with. */
class SharedAxis {
  readonly root: Line = createRoot();
  private readonly leaves: Line[] = [];
  private readonly known = new Set<Line>();
  private mixed = false;

  /** Copies the leaves of one source. Without `by`, they are all new. */
  add(leaves: readonly Line[], by?: MatchBy): Copier {
    const copier = new Copier(this.root, by !== undefined);
    const before = this.leaves.length;
    leaves.forEach((line, index) => {
      const copy =
        by === 'position' && index < before
          ? copier.join(line, this.leaves[index]!)
          : copier.copy(line);
      copy.label ??= line.label;
      if (this.known.has(copy)) return;
      this.known.add(copy);
      this.leaves.push(copy);
      this.mixed ||= by === 'name' && before > 0;
    });
    return copier;
  }

  get size(): number {
    return this.leaves.length;
  }

  toAxis(): Axis {
    return toCopiedAxis(this.root, this.mixed ? [] : this.leaves);
  }
}

/** A source of a combined table, with the copies of its columns. */
export interface Source {
  readonly grid: Grid;
  readonly copier: Copier;
}

/** Copies the shown columns of each grid, with the options that still apply to plain cells. */
export function combineColumns(
  grids: readonly Grid[],
  by?: MatchBy,
): { cols: Axis; sources: Source[] } {
  const axis = new SharedAxis();
  const sources = grids.map((grid) => {
    const copier = axis.add(grid.cols.shown, by);
    for (const [old, col] of copier.copies) {
      col.attrs ??= old.attrs;
      col.tagAttrs ??= old.tagAttrs;
      col.merge ??= old.merge;
      col.sortable ??= old.sortable;
    }
    return { grid, copier };
  });
  return { cols: axis.toAxis(), sources };
}

export function bakeAll(sources: readonly Source[]): Baked[] {
  const display = new Display(sources[0]!.grid.settings);
  return sources.map(({ grid, copier }) => {
    const baked = bake(grid, { display, upright: true });
    baked.link.copiers.push(copier);
    return baked;
  });
}

/** One section of a combined table. */
export class SharedSection {
  readonly rows = new SharedAxis();
  private readonly first: BakedSection;

  constructor(first: BakedSection) {
    this.first = first;
  }

  /** Adds a source's rows and cells, and gives the rows' copier. A taken slot keeps its cell. */
  add({ rows }: BakedSection, { grid, copier: colCopier }: Source, by?: MatchBy): Copier {
    const copier = this.rows.add(
      rows.map(({ line }) => line),
      by,
    );
    const cols = grid.cols.shown.map((col) => colCopier.copy(col));
    const moved = new Map<Cell, Cell>();
    for (const { line, attrs, cells } of rows) {
      const row = copier.copy(line);
      row.attrs = mergeAttributes(attrs, row.attrs);
      row.ordinal ??= line.ordinal;
      row.cells ??= [];
      cells.forEach((cell, x) => {
        const col = cols[x]!;
        if (!cell || row.cells![col.index]) return;
        const move = (): Cell => ({
          ...cell,
          row: copier.address(cell.row, row),
          col: colCopier.address(cell.col, col),
        });
        row.cells![col.index] = cell.spans ? remember(moved, cell, move) : move();
      });
    }
    return copier;
  }

  toSection(): Section {
    const { section, attrs } = this.first;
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
  baked: readonly Baked[],
  cols: Axis,
  sections: Section[],
): Grid {
  return {
    isGrid: true,
    cols,
    sections: inOrder(sections),
    rules: [],
    settings: { ...grids[0]!.settings, attrs: baked[0]!.attrs },
  };
}
