import type { Attributes } from '../base/attributes.js';
import { mergeAttributes } from '../base/attributes.js';
import { locate } from '../base/errors.js';
import { describeSlot } from '../grid/describe.js';
import { isBody } from '../grid/grid.js';
import { keyOf } from '../grid/lines.js';
import type { Cell, Col, Row, Section, Writable } from '../grid/model.js';
import { cellAt, isRendered, rowFormatOf, showsPlainValues } from '../grid/slots.js';
import { identityOf, isMissing } from '../values/value.js';
import { BoxFiller, createBox } from './boxes.js';
import { claimIds } from './claim.js';
import { stubOf } from './labels.js';
import type { Box, Plan, PlanRow } from './plan.js';
import { colOf } from './plan.js';
import { scopeOf } from './scope.js';
import { Spans } from './spans.js';

/** Lays out a window of one section's rows, from top to bottom. `y` counts within the window. */
export class RowLayout {
  readonly #plan: Plan;
  readonly #section: Section;
  readonly #rows: readonly Row[];
  readonly #start: number;
  /** The columns, with undefined for each column of the stub. */
  readonly #cols: readonly (Col | undefined)[];
  readonly #stub: readonly (readonly Cell[])[];
  readonly #filler: BoxFiller;
  readonly #spans: Spans;
  /** The box of each column whose plain cells share one. */
  readonly #shared: readonly (Box | undefined)[];
  /** For each column, whether its values take the fast path: a shared box, and no parse, format or render. */
  readonly #hasFastPath: readonly boolean[];
  /** The row in which each spanning cell last began, to detect a second piece of the cell in that row. */
  readonly #lastRows = new Map<Cell | undefined, Row>();
  /** The stripe index of the last row. Stripes count neither the header band nor attached rows. */
  #stripe: number;
  /** The first row of the current `<tbody>`, and its height if it is all in the window. */
  #top = 0;
  #height = 0;

  /** `start` is the position of the first of `rows` in the section. */
  constructor(plan: Plan, section: Section, rows: readonly Row[], start: number) {
    const { sheet, stub } = plan;
    const { settings } = sheet.grid;
    const filler = new BoxFiller(sheet, section, plan.options.marks, plan.arrangement.headedBy);
    this.#plan = plan;
    this.#section = section;
    this.#rows = rows;
    this.#start = start;
    this.#cols = [...new Array(stub).fill(undefined), ...sheet.grid.cols.shown];
    this.#stub = stub ? stubOf(sheet.grid, section, rows, stub, plan.arrangement) : [];
    this.#filler = filler;
    this.#spans = new Spans(rows, this.#cols, this.#stub);
    const band = section.type === 'head' ? rows.filter((row) => row.index < 0).length : 0;
    this.#stripe = start - band - 1;
    this.#shared = this.#cols.map((col, x) =>
      col && filler.isUniform(col)
        ? createBox(x, filler.colAttributes(col), keyOf(col))
        : undefined,
    );
    this.#hasFastPath = this.#cols.map(
      (col, x) => !!this.#shared[x] && !col!.parse && showsPlainValues(col!, settings),
    );
  }

  /** Call before the rows of each `<tbody>`, which no span may leave. */
  startBody(from: number, to: number, isWhole: boolean): void {
    this.#spans.end = to;
    this.#spans.freeFrom.fill(from);
    this.#top = from || -this.#start;
    this.#height = isWhole ? to - from : 0;
  }

  /** The hot loop. A plain cell takes its column's box; all others get their own. */
  row(row: Row, y: number): PlanRow {
    const { sheet, used } = this.#plan;
    const cols = this.#cols;
    const shared = this.#shared;
    const hasFastPath = rowFormatOf(row) ? [] : this.#hasFastPath;
    const labels = this.#plan.stub ? this.#stub[y] : undefined;
    if (row.role === 'spacer') return { row, y, attrs: undefined, labels, boxes: [], contents: [] };
    const { slots, source } = row;
    const { freeFrom } = this.#spans;
    let x = -1;
    try {
      const attrs = claimIds(this.#filler.rowAttributes(row, this.stripeOf(row)), used);
      // Preallocated, since arrays that grow by `push` would be copied twice for each row.
      const boxes = new Array<Box>(cols.length);
      const contents = new Array<unknown>(cols.length);
      let count = 0;
      for (x = 0; x < cols.length; x++) {
        if (freeFrom[x]! > y) continue;
        const col = cols[x];
        const box = shared[x];
        if (hasFastPath[x]) {
          const placed = slots?.[col!.index];
          const value = placed ?? source?.read(row, col!);
          // A cell object or a formula takes the slow path below.
          if (typeof placed !== 'object' && typeof value !== 'function') {
            boxes[count] = box!;
            contents[count++] =
              typeof value === 'string' || Number.isInteger(value)
                ? value
                : sheet.display.value(value);
            continue;
          }
        }
        const cell = col ? cellAt(row, col) : labels![x];
        if (
          box &&
          (!cell || !(cell.spans || cell.header || cell.attrs || cell.origin || cell.col !== col))
        ) {
          boxes[count] = box;
          contents[count++] = sheet.content(row, col!);
        } else {
          const own = createBox(x, undefined);
          boxes[count] = own;
          contents[count++] = this.#place(own, row, y, cell);
        }
      }
      if (count < cols.length) boxes.length = contents.length = count;
      return { row, y: this.#start + y, attrs, labels, boxes, contents };
    } catch (error) {
      throw locate(error, describeSlot(this.#section, row, cols[x] ?? sheet.grid.cols.root));
    }
  }

  /** Gives the stripe index of the next row, and counts that row. Call it once for each. */
  protected stripeOf(row: Row): number {
    return row.attachedTo ? this.#stripe : ++this.#stripe;
  }

  /** Whether equal values merge in the columns that ask for it. */
  protected merges(): boolean {
    return isBody(this.#section);
  }

  /** The attributes of a box that is filled, with its spans and scope. */
  protected attrsOf(box: Box, row: Row, y: number, cell: Cell | undefined): Attributes | undefined {
    const { rowSpan, colSpan } = box;
    const scope =
      box.tag === 'th' &&
      (box.attrs?.scope ??
        scopeOf(this.#plan, this.#section, row, cell, box, y === this.#top, this.#height));
    let attrs = claimIds(box.attrs, this.#plan.used);
    if (rowSpan > 1) attrs = mergeAttributes(attrs, { rowSpan });
    if (colSpan > 1) attrs = mergeAttributes(attrs, { colSpan });
    return scope ? mergeAttributes(attrs, { scope }) : attrs;
  }

  /** Fills a box, gives it its spans, scope and key, and returns its content. */
  #place(box: Writable<Box>, row: Row, y: number, cell: Cell | undefined): unknown {
    const [plan, spans] = [this.#plan, this.#spans];
    const { x } = box;
    const col = colOf(plan, { labels: this.#stub[y] }, box);
    const content = this.#filler.fill(box, row, col, cell);
    const spanning = cell?.spans || x < plan.stub;
    const colSpan = spans.width(x, y, spanning ? cell : undefined, box.colSpan);
    const merges = !spanning && col?.merge && this.merges();
    const joins = merges
      ? this.#mergeTest(row, x, col)
      : (below: number) => !!spanning && spans.owns(cell, x, below, colSpan);
    const rowSpan = spans.height(y, (below) => below < y + box.rowSpan || joins(below));
    spans.take(x, y, colSpan, rowSpan);
    box.rowSpan = rowSpan;
    box.colSpan = colSpan;
    box.attrs = this.attrsOf(box, row, y, cell);
    const isLaterPiece = spanning && this.#lastRows.get(cell) === row;
    if (spanning) this.#lastRows.set(cell, row);
    box.key = !col ? `:${x}` : isLaterPiece ? `${keyOf(col)}:` : keyOf(cell?.col ?? col);
    return content;
  }

  /** Makes a test of whether a row below has the same value, within the group and any merge to the left. */
  #mergeTest(row: Row, x: number, col: Col): (y: number) => boolean {
    const { sheet } = this.#plan;
    const left = this.#cols.findLastIndex((other, at) => at < x && other?.merge);
    const end = left < 0 ? Infinity : this.#spans.freeFrom[left]!;
    const mergeable = (line: Row): boolean => {
      const cell = cellAt(line, col);
      // A cell without a value may still hold an input or an image, which must not vanish.
      return !line.totalOf && (!cell || (!cell.spans && !isMissing(sheet.value(line, col))));
    };
    const keyAt = (line: Row): unknown => {
      const value = sheet.value(line, col);
      // In a column that only `render` fills, the rendered content is compared instead.
      return identityOf(
        isMissing(value) && isRendered(line, col) ? sheet.content(line, col) : value,
      );
    };
    const key = keyAt(row);
    return (y) => {
      const below = this.#rows[y]!;
      return (
        y < end &&
        below.parent === row.parent &&
        !below.attachedTo &&
        mergeable(row) &&
        mergeable(below) &&
        keyAt(below) === key
      );
    };
  }
}
