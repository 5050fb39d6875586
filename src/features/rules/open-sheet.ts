import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import type { Col, Row, Section } from '../../core/grid/model.js';
import { cellAt, isFormula } from '../../core/grid/slots.js';
import type { Cascade } from '../../core/sheet/cascade.js';
import { sheetOf } from '../../core/sheet/plain-sheet.js';
import { countedRow } from '../totals/slot-range.js';
import { SummingSheet } from '../totals/summing-sheet.js';
import { cascadeOf } from './cascade.js';
import { SheetCellView } from './cell-view.js';
import { memberValue } from './formula-totals.js';
import { SheetLineView } from './line-view.js';
import { Matcher } from './match.js';
import type { CellTarget, Sheet, Target } from './sheet.js';
import { SheetSectionView, SheetTableView } from './table-view.js';
import { TaskRunner } from './task-runner.js';
import type { TableView } from './view-types.js';

/** Creates the sheet for one render of a grid that has all features. */
export const openSheet = sheetOf as (grid: Grid) => Sheet;

export class RuledSheet extends SummingSheet implements Sheet {
  override readonly cascade: Cascade | undefined;
  readonly lazy = new TaskRunner();
  readonly matcher: Matcher;

  readonly table: Target & TableView = new SheetTableView(this);

  readonly #cells = new Map<Row, (SheetCellView | undefined)[]>();
  /** The views of spanning cells, rows and sections, and a map of column views for each body. */
  readonly #views = new Map<object | undefined, unknown>();

  constructor(grid: Grid) {
    super(grid);
    this.matcher = new Matcher(grid);
    this.cascade = grid.rules?.length ? cascadeOf(this) : undefined;
  }

  override value(row: Row, col: Col): unknown {
    const found = this.peek(row, col);
    return found instanceof SheetCellView ? found.value : found;
  }

  peek(row: Row, col: Col): unknown {
    const cell = cellAt(row, col);
    if (cell?.total || this.matcher.setsValue(cell?.col ?? col)) return this.cellView(row, col);
    const given = this.given(row, col);
    return isFormula(given, row, col) ? this.cellView(row, col) : given;
  }

  isView(peeked: unknown): peeked is CellTarget {
    return peeked instanceof SheetCellView;
  }

  override memberValue(row: Row, col: Col, down: boolean, across: boolean): unknown {
    return memberValue(this, countedRow(row, down), col, down, across);
  }

  cellView(row: Row, col: Col): SheetCellView {
    const cell = cellAt(row, col);
    if (cell?.spans) return this.#viewOf(cell, () => new SheetCellView(this, row, col));
    const views = remember(this.#cells, row, () => []);
    views[col.index] ??= new SheetCellView(this, row, col);
    return views[col.index]!;
  }

  rowView(row: Row): SheetLineView {
    return this.#viewOf(row, () => new SheetLineView(this, { section: this.sectionOf(row), row }));
  }

  colView(col: Col, section?: Section): SheetLineView {
    const views = this.#viewOf(section?.rows, () => new Map<Col, SheetLineView>());
    return remember(views, col, () => new SheetLineView(this, { section, col }));
  }

  sectionView(section: Section): SheetSectionView {
    return this.#viewOf(section, () => new SheetSectionView(this, section));
  }

  release(row: Row, col: Col): void {
    const views = this.#cells.get(row);
    if (views?.[col.index]?.isDisposable) views[col.index] = undefined;
  }

  #viewOf<View>(key: object | undefined, create: () => View): View {
    return remember(this.#views, key, create) as View;
  }
}
