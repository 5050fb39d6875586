// A sheet gives the value and the displayed content of each slot of a Grid during one render. `PlainSheet`
// only reads and formats values. Features subclass it to add totals, formulas and rules.

import { hasContent, isElement, isObject, unwrapValue } from '../base/content.js';
import { locate } from '../base/errors.js';
import { describeSlot } from '../grid/describe.js';
import type { Feature } from '../grid/features.js';
import { failMissingFeature } from '../grid/features.js';
import type { Grid, Settings } from '../grid/grid.js';
import { rootOf } from '../grid/lines.js';
import type { Cell, Col, Row, Section } from '../grid/model.js';
import {
  cellAt,
  formatAt,
  isComputable,
  isFormula,
  isHeader,
  isRendered,
  readSlot,
  rowFormatOf,
} from '../grid/slots.js';
import { dateOf } from '../values/dates.js';
import type { Format } from '../values/display.js';
import { Display } from '../values/display.js';
import { isMissing, valueKind } from '../values/value.js';
import type { Cascade } from './cascade.js';

/** The values of one grid during one render, with nothing computed. */
export class PlainSheet {
  readonly grid: Grid;
  readonly display: Display;
  /** Applies the table's rules, if it has any. */
  readonly cascade: Cascade | undefined;
  readonly #sections = new Map<Row, Section>();

  constructor(grid: Grid) {
    this.grid = grid;
    this.display = new Display(grid.settings);
    for (const section of grid.sections) this.#sections.set(section.rows.root, section);
  }

  /** The raw value of a slot, before formulas and rules. */
  given(row: Row, col: Col): unknown {
    if (col.compute && isComputable(row, col)) return col.compute(this, row, col);
    try {
      return readSlot(row, col);
    } catch (error) {
      throw locate(error, this.describe(row, col));
    }
  }

  /** The value in a slot, after formulas and rules. */
  value(row: Row, col: Col): unknown {
    const given = this.given(row, col);
    if (isFormula(given, row, col))
      failMissingFeature('rules', `At ${this.describe(row, col)}: a formula`);
    return given;
  }

  /** What a slot shows, before rules set its content. `format` and `revalued` come from rules. */
  content(row: Row, col: Col, format?: Format, revalued?: boolean): unknown {
    const { display } = this;
    const cell = cellAt(row, col);
    const { numberFormat, missing } = this.grid.settings;
    if (
      cell?.content !== undefined &&
      !revalued &&
      !isContentJustValue(
        cell,
        format ?? cell.format,
        rowFormatOf(row) ?? col.format ?? numberFormat,
      )
    ) {
      return display.content(cell.content);
    }
    const value = this.value(row, col);
    if (!format && isRendered(row, col)) {
      return display.content(col.render!(value, row.data, row.ordinal!));
    }
    if (
      hasContent(missing) &&
      isMissing(value) &&
      (row.source ?? cell) &&
      this.#holdsData(row, col)
    ) {
      return display.content(missing);
    }
    return display.value(value, format ?? this.formatOf(row, col, value), col.holdsAmounts);
  }

  /** The format of a slot before rules: its own, or for a number the table's. */
  formatAt(row: Row, col: Col): Format | null | undefined {
    return this.formatOf(row, col, this.grid.settings.numberFormat && this.value(row, col));
  }

  protected formatOf(row: Row, col: Col, value: unknown): Format | null | undefined {
    const cell = cellAt(row, col);
    const own = formatAt(row, col);
    const { numberFormat } = this.grid.settings;
    if (own !== undefined || !numberFormat) return own;
    // Numeric text may be a code, such as "01234", and is left as written, unless it is a long total.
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
}

/** Whether a cell's content is only its value, still to be computed or formatted. */
function isContentJustValue(cell: Cell, ruleFormat: unknown, colFormat: unknown): boolean {
  if (cell.value !== undefined) return false;
  const content = unwrapValue(cell.content);
  if (typeof content === 'string')
    return !!(ruleFormat || (colFormat && cell.col.parse && !cell.header));
  if (typeof content === 'function') return true;
  return !!(ruleFormat || colFormat) && (!isObject(content) || !!dateOf(content));
}

export interface SheetHooks extends Feature {
  /** @internal A subclass that computes more. A later feature's sheet must include the work of earlier ones. */
  readonly sheet?: typeof PlainSheet;
}

/** Creates the sheet for one render, with the features of the grid. */
export function sheetOf(grid: Grid): PlainSheet {
  const Sheet =
    (grid.settings.features as readonly SheetHooks[]).findLast(({ sheet }) => sheet)?.sheet ??
    PlainSheet;
  return new Sheet(grid);
}

/** The settings that apply to a slot. A copied cell uses those of its source table. */
export function settingsAt(sheet: PlainSheet, row: Row, col: Col): Settings {
  const cell = cellAt(row, col);
  return (cell?.origin?.settings(sheet, cell) as Settings | undefined) ?? sheet.grid.settings;
}
