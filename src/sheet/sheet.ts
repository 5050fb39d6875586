import { currentOf, isObject, textOf } from '../grid/content.js';
import { locate } from '../grid/errors.js';
import type { Cell, Format, Grid, Line, Section } from '../grid/grid.js';
import { describeSlot, rootOf } from '../grid/lines.js';
import { remember } from '../grid/remember.js';
import { Display } from '../values/display.js';
import { CellRef } from './cell-ref.js';
import { Lazy } from './lazy.js';
import { Matcher } from './match.js';
import { TableRef } from './table-ref.js';

/** The values of one grid during one render. It makes objects only for cells that compute. */
export class Sheet {
  readonly grid: Grid;
  readonly display: Display;
  readonly lazy = new Lazy();
  readonly matcher: Matcher;
  readonly table: TableRef;
  readonly totals: Map<unknown, unknown>;
  private readonly sections = new Map<Line, Section>();
  private readonly slots = new Map<Line, (CellRef | undefined)[]>();
  private readonly spanning = new Map<Cell, CellRef>();

  constructor(grid: Grid) {
    this.grid = grid;
    this.display = new Display(grid.settings);
    this.totals = grid.totals ?? new Map();
    for (const section of grid.sections) this.sections.set(section.rows.root, section);
    this.matcher = new Matcher(grid);
    this.table = new TableRef(this);
  }

  sectionOf(row: Line): Section {
    return this.sections.get(rootOf(row))!;
  }

  /** The value in a slot, after rules. */
  value(row: Line, col: Line): unknown {
    const found = this.peek(row, col);
    return found instanceof CellRef ? found.value : found;
  }

  /** The value in a slot if it is simply there, or else the cell that will compute it. */
  peek(row: Line, col: Line): unknown {
    const cell = row.cells?.[col.index];
    if (cell?.total || this.matcher.setsValue(cell?.col ?? col)) return this.cell(row, col);
    const given = this.given(row, col);
    return this.isFormula(given, row, col) ? this.cell(row, col) : given;
  }

  /** A function in a record is data, such as a handler for `render`, and must not be called. */
  isFormula(given: unknown, row: Line, col: Line): given is (cell: CellRef) => unknown {
    if (typeof given !== 'function') return false;
    const cell = row.cells?.[col.index];
    return !(col.field && (!cell || cell.reads) && !Array.isArray(row.data));
  }

  isHeader(row: Line, col: Line): boolean {
    const cell = row.cells?.[col.index];
    return cell?.header ?? !!(cell ? cell.col.header : row.read && col.header);
  }

  isCell(value: unknown): value is CellRef {
    return value instanceof CellRef;
  }

  /** The value that a slot was given, before functions and rules. */
  given(row: Line, col: Line): unknown {
    const cell = row.cells?.[col.index];
    if (cell && !cell.reads) {
      if (cell.value !== undefined) return cell.value;
      const content = currentOf(cell.content);
      return isObject(content) && !(content instanceof Date) ? textOf(content) : content;
    }
    try {
      if (!row.read) return row.values?.[col.index];
      const value = row.read(row, col);
      this.grid.onRead?.(row, col, value, this.lazy.stack.length > 0);
      return value;
    } catch (error) {
      throw locate(error, this.describe(row, col));
    }
  }

  /** What a slot shows, before rules set its content. `format` and `revalued` come from rules. */
  content(row: Line, col: Line, format?: Format, revalued?: boolean): unknown {
    const cell = row.cells?.[col.index];
    if (cell?.content !== undefined && !revalued && !standsForValue(cell, format, col.format)) {
      return this.display.content(cell.content);
    }
    const value = this.value(row, col);
    if (!format && this.isRendered(row, col)) {
      return this.display.content(col.render!(value, row.data, row.ordinal!));
    }
    return this.display.value(value, format ?? this.format(row, col));
  }

  /** Whether the column's `render` makes a slot's content, as it does for records but not totals. */
  isRendered(row: Line, col: Line): boolean {
    if (!col.render || !row.read) return false;
    const cell = row.cells?.[col.index];
    return !cell || !!cell.reads;
  }

  /** The format of a slot before rules. A column's is not for its headers. */
  format(row: Line, col: Line): Format | null | undefined {
    const cell = row.cells?.[col.index];
    return cell?.format !== undefined
      ? cell.format
      : cell?.header
        ? null
        : (cell?.col ?? col).format;
  }

  cell(row: Line, col: Line): CellRef {
    const cell = row.cells?.[col.index];
    if (cell?.spans) return remember(this.spanning, cell, () => new CellRef(this, row, col));
    const slots = remember(this.slots, row, () => []);
    slots[col.index] ??= new CellRef(this, row, col);
    return slots[col.index]!;
  }

  /** Drops the ref of a cell that is laid out, unless it holds what must not be computed again. */
  release(row: Line, col: Line): void {
    const slots = this.slots.get(row);
    if (slots?.[col.index]?.isDisposable) slots[col.index] = undefined;
  }

  describe(row: Line, col: Line): string {
    const cell = row.cells?.[col.index];
    return describeSlot(this.sectionOf(row), cell?.row ?? row, cell?.col ?? col);
  }
}

/** Whether a cell's content is only its value, still to be computed or formatted. */
function standsForValue(cell: Cell, ruleFormat: unknown, colFormat: unknown): boolean {
  if (cell.value !== undefined) return false;
  const content = currentOf(cell.content);
  if (typeof content === 'string') return !!ruleFormat;
  if (typeof content === 'function') return true;
  return !!(ruleFormat || colFormat) && (!isObject(content) || content instanceof Date);
}
