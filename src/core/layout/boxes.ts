import type { Attributes } from '../base/attributes.js';
import { mergeAttributes, withClass } from '../base/attributes.js';
import { remember } from '../base/remember.js';
import type { Cell, Col, Line, RecordAttributes, Row, Section, Writable } from '../grid/model.js';
import { isHeader } from '../grid/slots.js';
import type { BoxStyle } from '../sheet/cascade.js';
import type { PlainSheet } from '../sheet/plain-sheet.js';
import type { Arrangement } from './arrangement.js';
import type { Box, LayoutOptions } from './plan.js';

export const createBox = (x: number, attrs: Attributes | undefined, key = ''): Writable<Box> => ({
  tag: 'td',
  key,
  attrs,
  x,
  rowSpan: 1,
  colSpan: 1,
  format: undefined,
  skip: false,
  printed: undefined,
});

/** Computes the attributes and content of one section's rows and cells, but not their spans. */
export class BoxFiller {
  readonly #sheet: PlainSheet;
  readonly #section: Section;
  readonly #marks: Partial<LayoutOptions['marks']>;
  readonly #headedBy: Arrangement['headedBy'] | undefined;
  readonly #cols = new Map<Col, Attributes | undefined>();
  readonly #callbacks = new Map<Col, RecordAttributes[]>();

  constructor(
    sheet: PlainSheet,
    section: Section,
    marks: Partial<LayoutOptions['marks']> = {},
    headedBy?: Arrangement['headedBy'],
  ) {
    this.#headedBy = headedBy;
    this.#sheet = sheet;
    this.#section = section;
    this.#marks = marks;
  }

  /** `stripe` is the row's index for striping. A negative index, as in the header band, gets no stripe. */
  rowAttributes(row: Row, stripe: number): Attributes | undefined {
    const sheet = this.#sheet;
    const ofRecord = row.source?.recordAttrs?.(row.data, row.ordinal!);
    let attrs = mergeAttributes(this.#inherited(row), ofRecord);
    if (row.totalOf && this.#headedBy?.(row)) attrs = mergeAttributes(attrs, this.#marks.heading);
    if (stripe >= 0) {
      for (const pattern of this.#section.stripes ?? []) {
        attrs = withClass(attrs, pattern[stripe % pattern.length]);
      }
    }
    return sheet.cascade?.row(row, attrs) ?? attrs;
  }

  /** The attributes of the cells that are addressed to a column. */
  colAttributes(col: Col): Attributes | undefined {
    const sheet = this.#sheet;
    return remember(this.#cols, col, () => {
      const attrs = this.#inherited(col);
      return (col.parent && sheet.cascade?.col(col, this.#section, attrs)) ?? attrs;
    });
  }

  /** Whether the plain cells of a column can all share one box. */
  isUniform(col: Col): boolean {
    const { id, ref, hidden } = this.colAttributes(col) ?? {};
    return !(
      col.header ||
      col.merge ||
      id ||
      ref ||
      hidden ||
      this.#callbacksOf(col).length ||
      this.#sheet.cascade?.reaches(col, this.#section)
    );
  }

  /** Gives a box its tag and attributes, and returns its content. A stub's label has no column. */
  fill(box: BoxStyle, row: Row, col: Col | undefined, cell: Cell | undefined): unknown {
    const sheet = this.#sheet;
    if (col ? isHeader(row, col) : cell!.header) box.tag = 'th';
    if (!col) {
      const { role, row: line, content } = cell!;
      if (role !== 'stub' || content === undefined) return sheet.display.content(content);
      box.attrs = line.labelAttrs;
      return sheet.cascade
        ? sheet.cascade.label(line, content, box)
        : sheet.display.content(content);
    }
    const addressed = cell?.col ?? col;
    let attrs = this.colAttributes(addressed);
    if (row.source && row.ordinal !== undefined) {
      for (const callback of this.#callbacksOf(addressed)) {
        attrs = mergeAttributes(attrs, callback(row.data, row.ordinal));
      }
    }
    // A label shares its column's classes, but not the handlers and the like of its cells.
    box.attrs = mergeAttributes(
      cell?.role ? withClass(undefined, attrs?.className) : attrs,
      cell?.origin?.attrs(sheet, cell) ?? cell?.attrs,
    );
    return sheet.cascade?.reaches(addressed, this.#section)
      ? sheet.cascade.cell(row, col, box)
      : sheet.content(row, col);
  }

  /** A line's own attributes, on top of those of its groups. */
  #inherited(line: Line): Attributes | undefined {
    const { parent, totalOf } = line;
    const own = mergeAttributes(
      parent && this.#inherited(parent),
      line.attrsIn ? line.attrsIn(this.#sheet) : line.attrs,
    );
    const mark =
      line.role === 'heading'
        ? undefined
        : totalOf && this.#marks[totalOf.parent ? 'subtotal' : 'total'];
    return mergeAttributes(mergeAttributes(own, mark), this.#section.colAttrs?.get(line)?.attrs);
  }

  /** The `cellProps` functions of a column and of its groups, outermost first. */
  #callbacksOf(col: Col): RecordAttributes[] {
    const { parent } = col;
    if (!parent) return [];
    return remember(this.#callbacks, col, () =>
      [
        ...this.#callbacksOf(parent),
        col.recordAttrs,
        this.#section.colAttrs?.get(col)?.recordAttrs,
      ].filter((callback) => !!callback),
    );
  }
}
