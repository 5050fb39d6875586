import { isEmpty } from '../base/content.js';
import { perObject } from '../base/per-object.js';
import { remember } from '../base/remember.js';
import type { Grid } from '../grid/grid.js';
import { toArray } from '../grid/lists.js';
import type { Axis, Cell, Col, Line, Note, Row, Total } from '../grid/model.js';
import { rowLabelsOf } from '../layout/labels.js';
import { openSheet } from '../sheet/open-sheet.js';
import type { Sheet } from '../sheet/sheet.js';
import type { Copier } from './copier.js';

const linesLeft = perObject(
  (axes: readonly Axis[]) => new Set(axes.flatMap(({ all }) => toArray(all))),
);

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
    return { fromOriginal: (axes) => this.#sheetIn(axes).value(row, col) };
  }

  recordsFor(row: Row, col: Col): Cell['records'] {
    return (axes) => this.#sheetIn(axes).cellView(row, col).records;
  }

  /** The notes of the original, on the copies of their lines. One on a line that was left behind goes. */
  notes(turned: boolean): Note[] {
    const copyOf = (line: Line | undefined): Line | undefined =>
      line && this.copiers.map(({ copies }) => copies.get(line)).find(Boolean);
    const labelOf = rowLabelsOf(this.#original);
    const { shown } = this.#original.cols;
    const first = shown.find((col) => col.header) ?? shown[0];
    return (this.#original.notes ?? []).flatMap((note) => {
      // A row without a label has its note on its first cell. A column has no such place.
      const isOnFirst = turned && note.row && isEmpty(labelOf(note.row));
      const [row, col] = [copyOf(note.row), copyOf(note.col ?? (isOnFirst ? first : undefined))];
      if ((note.row && !row) || (note.col && !col)) return [];
      return turned ? { ...note, row: col, col: row } : { ...note, row, col };
    });
  }

  #sheetIn(axes: readonly Axis[]): Sheet {
    return remember(this.#sheets, axes, () => this.#sheetFor(axes));
  }

  #sheetFor(axes: readonly Axis[]): Sheet {
    const left = linesLeft(axes);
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
