import { mergeAttributes } from '../grid/attributes.js';
import { locate } from '../grid/errors.js';
import { type Cell, isBody, type Line, type Section } from '../grid/grid.js';
import { describeSlot, keyOf } from '../grid/lines.js';
import { identityOf, isMissing } from '../values/scalar.js';
import { stubSlots } from './labels.js';
import { Looks, settle } from './looks.js';
import { scopeOf } from './scope.js';
import { Spans } from './spans.js';
import type { Box, Frame, PlanRow } from './types.js';

/** Lays out the rows of one section, from top to bottom. */
export class RowLayout {
  private readonly frame: Frame;
  private readonly section: Section;
  private readonly cols: readonly (Line | undefined)[];
  private readonly looks: Looks;
  private readonly spans: Spans;
  private readonly shared: readonly (Box | undefined)[];
  /** The row in which each spanning cell last began, which tells a second piece from the first. */
  private readonly lastRows = new Map<Cell | undefined, Line>();
  /** The header band, which stripes do not count. */
  private readonly band: number;

  constructor(frame: Frame, section: Section, end: number) {
    const { sheet, stub } = frame;
    const rows = section.rows.shown;
    this.frame = frame;
    this.section = section;
    this.cols = [...new Array(stub).fill(undefined), ...sheet.grid.cols.shown];
    this.looks = new Looks(sheet, section);
    this.spans = new Spans(rows, this.cols, stub ? stubSlots(sheet.grid, section, stub) : [], end);
    this.band = section.type === 'head' ? rows.filter((row) => row.index < 0).length : 0;
    this.shared = this.cols.map((col, x): Box | undefined => {
      if (!col || !this.looks.isUniform(col)) return undefined;
      const attrs = this.looks.ofCol(col);
      return {
        tag: 'td',
        key: keyOf(col),
        attrs,
        x,
        rowSpan: 1,
        colSpan: 1,
        col,
        cell: undefined,
        look: undefined,
        printed: undefined,
      };
    });
  }

  /** Lays out a row that is not in the section, in the place of the first one. For streams. */
  substitute(line: Line, stripe: number): PlanRow {
    this.spans.freeFrom.fill(0);
    return this.row(line, 0, stripe);
  }

  /** The hot loop. A plain cell takes its column's box; all others get their own. */
  row(line: Line, y: number, stripe: number = y - this.band): PlanRow {
    const { cols, shared, frame } = this;
    const { sheet } = frame;
    const { freeFrom } = this.spans;
    const { cells } = line;
    let x = -1;
    try {
      const attrs = settle(this.looks.ofRow(line, frame.bare ? -1 : stripe), frame.used);
      // Lists that grow by pushing would be copied twice for each row.
      const boxes = new Array<Box>(cols.length);
      const contents = new Array<unknown>(cols.length);
      let count = 0;
      for (x = 0; x < cols.length; x++) {
        if (freeFrom[x]! > y) continue;
        const col = cols[x];
        const box = shared[x];
        const cell = col ? cells?.[col.index] : this.spans.owner(x, y);
        if (box && (!cell || !(cell.spans || cell.header || cell.attrs || cell.col !== col))) {
          boxes[count] = box;
          contents[count++] = sheet.content(line, col!);
        } else {
          const own = this.ownBox(line, x, y, cell);
          boxes[count] = own;
          contents[count++] = own.look!.content;
        }
      }
      if (count < cols.length) boxes.length = contents.length = count;
      return { line, y, attrs, boxes, contents };
    } catch (error) {
      throw locate(error, describeSlot(this.section, line, cols[x] ?? sheet.grid.cols.root));
    }
  }

  private ownBox(line: Line, x: number, y: number, cell: Cell | undefined): Box {
    const { spans, frame } = this;
    const { sheet, stub } = frame;
    // A full-width cell starts in the stub, but is a cell of the grid.
    const col = this.cols[x] ?? (cell!.role ? undefined : this.cols[stub]);
    const look = this.looks.ofCell(line, col, cell);
    const spanning = cell?.spans || x < stub;
    const colSpan = spans.width(x, y, spanning ? cell : undefined, look.colSpan);
    const merges = !spanning && col?.merge && frame.bare?.merge !== false && isBody(this.section);
    const joins = merges
      ? this.merger(line, x, col)
      : (below: number) => !!spanning && spans.owns(cell, x, below, colSpan);
    const rowSpan = spans.height(y, (below) => below < y + (look.rowSpan ?? 1) || joins(below));
    spans.take(x, y, colSpan, rowSpan);

    let attrs = look.attrs;
    if (!frame.bare) {
      const scope =
        look.header &&
        (attrs?.scope ??
          scopeOf(sheet, this.section, frame.colgroups, line, cell, {
            x: x - stub,
            y,
            rowSpan,
            colSpan,
          }));
      attrs = settle(attrs, frame.used);
      if (rowSpan > 1) attrs = mergeAttributes(attrs, { rowSpan });
      if (colSpan > 1) attrs = mergeAttributes(attrs, { colSpan });
      if (scope) attrs = mergeAttributes(attrs, { scope });
    }
    const isPiece = spanning && this.lastRows.get(cell) === line;
    if (spanning) this.lastRows.set(cell, line);
    const key = !col ? `:${x}` : isPiece ? `${keyOf(col)}:` : keyOf(cell?.col ?? col);
    return {
      tag: look.header ? 'th' : 'td',
      key,
      attrs,
      x,
      rowSpan,
      colSpan,
      col,
      cell,
      look,
      printed: undefined,
    };
  }

  /** Tests whether a row below has the same value, within the group and the merges to the left. */
  private merger(row: Line, x: number, col: Line): (y: number) => boolean {
    const { sheet } = this.frame;
    const left = this.cols.findLastIndex((other, at) => at < x && other?.merge);
    const end = left < 0 ? Infinity : this.spans.freeFrom[left]!;
    const mergeable = (line: Line): boolean => {
      const cell = line.cells?.[col.index];
      // A cell without a value may still hold an input or an image, which must not vanish.
      return !line.totalOf && (!cell || (!cell.spans && !isMissing(sheet.value(line, col))));
    };
    const identity = identityOf(sheet.value(row, col));
    return (y) => {
      const below = this.section.rows.shown[y]!;
      return (
        y < end &&
        below.parent === row.parent &&
        mergeable(row) &&
        mergeable(below) &&
        identityOf(sheet.value(below, col)) === identity
      );
    };
  }
}
