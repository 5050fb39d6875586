import type { Attributes } from '../../core/base/attributes.js';
import { mergeAttributes } from '../../core/base/attributes.js';
import { perObject } from '../../core/base/per-object.js';
import { remember } from '../../core/base/remember.js';
import type { Cell, Col, Origin, Row, Section } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import { BoxFiller, createBox } from '../../core/layout/boxes.js';
import { MARKS } from '../../core/passes/marks.js';
import { settingsAt } from '../../core/sheet/plain-sheet.js';
import type { Format } from '../../core/values/display.js';
import { identityOf } from '../../core/values/value.js';
import { totalsAlong } from '../../features/rules/formula-totals.js';
import type { Sheet } from '../../features/rules/sheet.js';

/** A cell that holds nothing itself. It points to a slot of the table that it came from. */
export interface Copy extends Cell {
  readonly origin: SlotReader;
  readonly sourceRow: Row;
  readonly sourceCol: Col;
  /** Whether the cell is blank, so that the cell of another table may take its slot. */
  readonly isBlank?: boolean;
  /**
   * In the foot of a union: the other tables' cells that were merged into this one but have other formulas.
   */
  readonly peers?: readonly Copy[];
}

export const isCopy = (cell: Cell | undefined): cell is Copy => !!cell?.origin;

const SWAPPED: Attributes = { row: 'col', col: 'row', rowgroup: 'col', colgroup: 'row' };

const fillersOf = perObject((_: Sheet) => new Map<Section, BoxFiller>());

function fillerOf(sheet: Sheet, row: Row): BoxFiller {
  const section = sheet.sectionOf(row);
  return remember(fillersOf(sheet), section, () => new BoxFiller(sheet, section, MARKS));
}

interface RenderedCopy {
  readonly cell: Copy;
  readonly attrs: Attributes | undefined;
  readonly format: Format | undefined;
  readonly content: unknown;
}

/** Caches the last cell, since layout asks for attributes and then content, which are computed together. */
const lastRendered = perObject((_: Sheet): { look?: RenderedCopy } => ({}));

function renderCopy(own: Sheet, cell: Copy): RenderedCopy {
  const last = lastRendered(own);
  if (last.look?.cell === cell) return last.look;
  const { sourceRow, sourceCol } = cell;
  const box = createBox(0, undefined);
  const content = fillerOf(own, sourceRow).fill(
    box,
    sourceRow,
    sourceCol,
    cellAt(sourceRow, sourceCol),
  );
  last.look = { cell, attrs: box.attrs, format: box.format, content };
  return last.look;
}

/** The format of a copy in `own`, the sheet of its own table. */
export function formatIn(own: Sheet, cell: Copy): Format | null | undefined {
  const fromRule = own.grid.rules?.length ? renderCopy(own, cell).format : undefined;
  return fromRule ?? own.formatAt(cell.sourceRow, cell.sourceCol);
}

/** Two ways to write one formula may round differently. */
export const isSameResult = (a: unknown, b: unknown): boolean =>
  identityOf(a) === identityOf(b) ||
  (typeof a === 'number' && typeof b === 'number' && Math.abs(a / b - 1) < 1e-12);

/** Reads copies from their source table, with that table's records, options, formulas and rules. */
export class SlotReader implements Origin {
  /** Gives the sheet of the source table, from the sheet that the copies are in. */
  readonly sourceSheet: (sheet: Sheet) => Sheet;
  readonly isTransposed: boolean;
  readonly isFinal: boolean;

  constructor(
    sourceSheet: (sheet: Sheet) => Sheet,
    { isTransposed = false, isFinal = false } = {},
  ) {
    this.sourceSheet = sourceSheet;
    this.isTransposed = isTransposed;
    this.isFinal = isFinal;
  }

  /**
   * Formulas that agreed when their footers were merged may differ after a filter. The cell is then blank.
   */
  #peersDisagree(sheet: Sheet, { peers, sourceRow, sourceCol }: Copy): boolean {
    if (!peers) return false;
    const value = this.sourceSheet(sheet).value(sourceRow, sourceCol);
    return peers.some((peer) => !isSameResult(value, peer.origin.value(sheet, peer)));
  }

  value(sheet: Sheet, cell: Copy): unknown {
    if (this.#peersDisagree(sheet, cell)) return undefined;
    const value = this.sourceSheet(sheet).value(cell.sourceRow, cell.sourceCol);
    // A function in a record is data, but in a cell it would be called.
    return typeof value === 'function' ? undefined : value;
  }

  isComputed(sheet: Sheet, { sourceRow, sourceCol }: Copy): boolean {
    const own = this.sourceSheet(sheet);
    return own.isView(own.peek(sourceRow, sourceCol));
  }

  totalsAlong(
    sheet: Sheet,
    { sourceRow, sourceCol }: Copy,
    down: boolean,
    across: boolean,
  ): boolean {
    const own = this.sourceSheet(sheet);
    const found = own.peek(sourceRow, sourceCol);
    if (!own.isView(found)) return false;
    return this.isTransposed ? totalsAlong(found, across, down) : totalsAlong(found, down, across);
  }

  records(sheet: Sheet, { sourceRow, sourceCol }: Copy): readonly unknown[] {
    return this.sourceSheet(sheet).cellView(sourceRow, sourceCol).records;
  }

  /** `format` is from a rule of the new table. As within one table, a rule's content takes precedence. */
  content(sheet: Sheet, cell: Copy, format: Format | undefined): unknown {
    if (this.#peersDisagree(sheet, cell)) return undefined;
    const own = this.sourceSheet(sheet);
    const view = format && own.cellView(cell.sourceRow, cell.sourceCol);
    return view && !view.candidates.some((rule) => 'content' in rule.sets && view.passes(rule))
      ? own.content(cell.sourceRow, cell.sourceCol, format)
      : renderCopy(own, cell).content;
  }

  format(sheet: Sheet, cell: Copy): Format | null | undefined {
    return formatIn(this.sourceSheet(sheet), cell);
  }

  attrs(sheet: Sheet, cell: Copy): Attributes | undefined {
    const { attrs } = renderCopy(this.sourceSheet(sheet), cell);
    return this.isTransposed && attrs?.scope
      ? mergeAttributes(attrs, { scope: SWAPPED[`${attrs.scope}`] })
      : attrs;
  }

  settings(sheet: Sheet, { sourceRow, sourceCol }: Copy): object {
    return settingsAt(this.sourceSheet(sheet), sourceRow, sourceCol);
  }

  rowAttributes(sheet: Sheet, row: Row): Attributes | undefined {
    return fillerOf(this.sourceSheet(sheet), row).rowAttributes(row, -1);
  }
}
