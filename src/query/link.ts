import type { Axis, Grid, Line, Total } from '../grid/grid.js';
import { remember } from '../grid/remember.js';
import { Sheet } from '../sheet/sheet.js';
import type { Copier } from './copier.js';

/**
 * Keeps computed cells live after they moved to another table. Their formulas name the old rows
 * and columns, so they run in the old table, less the lines whose copies have been filtered out.
 */
export class Link {
  /** Whatever copied the lines of the source. */
  readonly copiers: Copier[] = [];
  private readonly source: Grid;
  private readonly sheets = new WeakMap<Grid, Sheet>();

  constructor(source: Grid) {
    this.source = source;
  }

  to(row: Line, col: Line): Total {
    return {
      fromSource: (current) =>
        remember(this.sheets, current, () => this.sheetFor(current)).value(row, col),
    };
  }

  private sheetFor(current: Grid): Sheet {
    const left = remember(
      linesLeft,
      current,
      () =>
        new Set(
          [current.cols, ...current.sections.map(({ rows }) => rows)].flatMap(({ all }) => all),
        ),
    );
    const dropped = new Set<Line>();
    for (const { copies } of this.copiers) {
      for (const [old, copy] of copies) if (!left.has(copy)) dropped.add(old);
    }
    const filter = (axis: Axis): Axis => ({
      ...axis,
      all: axis.all.filter((line) => !dropped.has(line)),
    });
    const { cols, sections } = this.source;
    return new Sheet({
      ...this.source,
      totals: undefined,
      cols: filter(cols),
      sections: sections.map((section) => ({ ...section, rows: filter(section.rows) })),
    });
  }
}

const linesLeft = new WeakMap<Grid, Set<Line>>();
