import { remember } from '../base/remember.js';
import type { Grid } from '../grid/grid.js';
import { toArray } from '../grid/lists.js';
import type { Axis, Col, Line, Row, Total } from '../grid/model.js';
import { openSheet } from '../sheet/open-sheet.js';
import type { Sheet } from '../sheet/sheet.js';
import type { Copier } from './copier.js';

const linesLeft = new WeakMap<readonly Axis[], Set<Line>>();

/**
 * Keeps computed cells live after they were copied to another table. Their formulas name the old
 * rows and columns, so they run in the old table, less the lines whose copies have been filtered out.
 */
export class LiveValues {
  /** Whatever copied the lines of the original. */
  readonly copiers: Copier<Line, Line>[] = [];
  readonly #original: Grid;
  readonly #sheets = new WeakMap<readonly Axis[], Sheet>();

  constructor(original: Grid) {
    this.#original = original;
  }

  totalFor(row: Row, col: Col): Total {
    return {
      fromOriginal: (axes) =>
        remember(this.#sheets, axes, () => this.#sheetFor(axes)).value(row, col),
    };
  }

  #sheetFor(axes: readonly Axis[]): Sheet {
    const left = remember(linesLeft, axes, () => new Set(axes.flatMap(({ all }) => toArray(all))));
    const dropped = new Set<Line>();
    for (const { copies } of this.copiers) {
      for (const [old, copy] of copies) if (!left.has(copy)) dropped.add(old);
    }
    const filter = <A extends Axis>(axis: A): A => ({
      ...axis,
      all: toArray(axis.all).filter((line) => !dropped.has(line)),
    });
    const { cols, sections } = this.#original;
    return openSheet({
      ...this.#original,
      totals: undefined,
      cols: filter(cols),
      sections: sections.map((section) => ({ ...section, rows: filter(section.rows) })),
    });
  }
}
