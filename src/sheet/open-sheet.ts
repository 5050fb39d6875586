import { currentOf, hasContent, isElement, isObject } from '../base/content.js';
import { locate } from '../base/errors.js';
import { remember } from '../base/remember.js';
import { describeSlot } from '../grid/describe.js';
import type { Grid, Settings } from '../grid/grid.js';
import { rootOf } from '../grid/lines.js';
import type { Cell, Col, Row, Section } from '../grid/model.js';
import { cellAt, formatAt, isFormula, isHeader, isRendered, readSlot } from '../grid/slots.js';
import type { TableView } from '../rules/views.js';
import { dateOf } from '../values/dates.js';
import type { Format } from '../values/display.js';
import { Display } from '../values/display.js';
import { isMissing, valueKind } from '../values/value.js';
import { Lazy } from './lazy.js';
import { Matcher } from './match.js';
import type { CellTarget, Sheet, Target } from './sheet.js';
import { SheetCellView } from './views/cell.js';
import { SheetLineView } from './views/line.js';
import { SheetSectionView, SheetTableView } from './views/table.js';

/** Starts the values of one render. */
export const openSheet = (grid: Grid): Sheet => new OpenSheet(grid);

class OpenSheet implements Sheet {
  readonly grid: Grid;
  readonly display: Display;
  readonly lazy = new Lazy();
  readonly matcher: Matcher;
  readonly totals: Map<unknown, unknown>;
  readonly table: Target & TableView = new SheetTableView(this);
  readonly #sections = new Map<Row, Section>();
  readonly #cells = new Map<Row, (SheetCellView | undefined)[]>();
  /** The views of spanning cells, rows and sections, and a map of column views for each body. */
  readonly #views = new Map<object | undefined, unknown>();

  constructor(grid: Grid) {
    this.grid = grid;
    this.display = new Display(grid.settings);
    this.totals = grid.totals ?? new Map();
    for (const section of grid.sections) this.#sections.set(section.rows.root, section);
    this.matcher = new Matcher(grid);
  }

  given(row: Row, col: Col): unknown {
    const cell = cellAt(row, col);
    if (cell?.origin) return cell.origin.value(this, cell);
    try {
      const value = readSlot(row, col);
      if (row.source) this.grid.onRead?.(row, col, value, this.lazy.stack.length > 0);
      return value;
    } catch (error) {
      throw locate(error, this.describe(row, col));
    }
  }

  value(row: Row, col: Col): unknown {
    const found = this.peek(row, col);
    return found instanceof SheetCellView ? found.value : found;
  }

  peek(row: Row, col: Col): unknown {
    const cell = cellAt(row, col);
    if (
      cell?.total ||
      this.matcher.setsValue(cell?.col ?? col) ||
      cell?.origin?.isComputed(this, cell)
    ) {
      return this.cellView(row, col);
    }
    const given = this.given(row, col);
    return isFormula(given, row, col) ? this.cellView(row, col) : given;
  }

  isView(peeked: unknown): peeked is CellTarget {
    return peeked instanceof SheetCellView;
  }

  content(row: Row, col: Col, format?: Format, revalued?: boolean): unknown {
    const { display } = this;
    const cell = cellAt(row, col);
    if (cell?.origin && !revalued) return cell.origin.content(this, cell, format);
    const { numberFormat, missing } = this.grid.settings;
    if (
      cell?.content !== undefined &&
      !revalued &&
      !standsForValue(cell, format, col.format ?? numberFormat)
    ) {
      return display.content(cell.content);
    }
    const value = this.value(row, col);
    if (!format && isRendered(row, col)) {
      return display.content(col.render!(value, row.data as never, row.ordinal!));
    }
    if (
      hasContent(missing) &&
      isMissing(value) &&
      (row.source ?? cell) &&
      this.#holdsData(row, col)
    ) {
      return display.content(missing);
    }
    return display.value(value, format ?? this.#formatOf(row, col, value));
  }

  formatAt(row: Row, col: Col): Format | null | undefined {
    return this.#formatOf(row, col, this.grid.settings.numberFormat && this.value(row, col));
  }

  settingsAt(row: Row, col: Col): Settings {
    const cell = cellAt(row, col);
    return (cell?.origin?.settings(this, cell) as Settings | undefined) ?? this.grid.settings;
  }

  #formatOf(row: Row, col: Col, value: unknown): Format | null | undefined {
    const cell = cellAt(row, col);
    if (cell?.origin) return cell.origin.format(this, cell);
    const own = formatAt(row, col);
    const { numberFormat } = this.grid.settings;
    if (own !== undefined || !numberFormat) return own;
    // Numeric text may be a code, such as "01234", and is left as it is written. A long sum is none.
    const mayBeCode = typeof value === 'string' && !(value.length > 15 && cell?.total);
    const isAmount = !mayBeCode && !isElement(value) && valueKind(value) === 'number';
    return isAmount && this.#holdsData(row, col) ? numberFormat : undefined;
  }

  #holdsData(row: Row, col: Col): boolean {
    return !isHeader(row, col) && this.sectionOf(row).type !== 'head';
  }

  sectionOf(row: Row): Section {
    return this.#sections.get(rootOf(row))!;
  }

  describe(row: Row, col: Col): string {
    const cell = cellAt(row, col);
    return describeSlot(this.sectionOf(row), cell?.row ?? row, cell?.col ?? col);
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

/** Whether a cell's content is only its value, still to be computed or formatted. */
function standsForValue(cell: Cell, ruleFormat: unknown, colFormat: unknown): boolean {
  if (cell.value !== undefined) return false;
  const content = currentOf(cell.content);
  if (typeof content === 'string')
    return !!(ruleFormat || (colFormat && cell.col.parse && !cell.header));
  if (typeof content === 'function') return true;
  return !!(ruleFormat || colFormat) && (!isObject(content) || !!dateOf(content));
}
