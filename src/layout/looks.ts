import { type Attributes, mergeAttributes, withClass } from '../grid/attributes.js';
import { failHere } from '../grid/errors.js';
import type { Cell, Line, RecordAttributes, Section } from '../grid/grid.js';
import { chainOf } from '../grid/lines.js';
import { remember } from '../grid/remember.js';
import { cascadeAttributes, cascadeCell, type Look } from '../sheet/cascade.js';
import type { Sheet } from '../sheet/sheet.js';

/** A line's own attributes, on top of those of its groups. */
function inherited(line: Line, extra?: Section['colAttrs']): Attributes | undefined {
  const { parent, totalOf } = line;
  const above = parent && inherited(parent, extra);
  const total = totalOf && (totalOf.parent ? 'spanwise-subtotal' : 'spanwise-total');
  return mergeAttributes(withClass(mergeAttributes(above, line.attrs), total), extra?.get(line));
}

/** Works out the attributes and content of one section's rows and cells. It knows no spans. */
export class Looks {
  private readonly sheet: Sheet;
  private readonly section: Section;
  private readonly hasRules: boolean;
  private readonly cols = new Map<Line, Attributes | undefined>();
  private readonly callbacks = new Map<Line, RecordAttributes[]>();

  constructor(sheet: Sheet, section: Section) {
    this.sheet = sheet;
    this.section = section;
    this.hasRules = sheet.grid.rules.length > 0;
  }

  /** `y` is its place in the stripes. A negative one, as in the header band, takes none. */
  ofRow(row: Line, y: number): Attributes | undefined {
    let attrs = mergeAttributes(inherited(row), row.recordAttrs?.(row.data as never, row.ordinal!));
    if (y >= 0) {
      for (const pattern of this.section.stripes ?? []) {
        attrs = withClass(attrs, pattern[y % pattern.length]);
      }
    }
    return this.hasRules ? cascadeAttributes(this.sheet.table.rowRef(row), attrs) : attrs;
  }

  /** The attributes of the cells that are addressed to a column. */
  ofCol(col: Line): Attributes | undefined {
    const { sheet, section } = this;
    return remember(this.cols, col, () => {
      const attrs = inherited(col, section.colAttrs);
      if (!this.hasRules || !col.parent) return attrs;
      return cascadeAttributes(
        sheet.table.colRef(col),
        attrs,
        sheet.matcher.select('col', { section, colLine: col }),
      );
    });
  }

  /** Whether the plain cells of a column all look the same. */
  isUniform(col: Line): boolean {
    const { id, ref, hidden } = this.ofCol(col) ?? {};
    return !(
      col.header ||
      this.callbacksOf(col).length ||
      col.merge ||
      id ||
      ref ||
      hidden ||
      this.sheet.matcher.reaches(col, this.section)
    );
  }

  /** The `cellProps` functions of a column and of its groups, outermost first. */
  private callbacksOf(col: Line): RecordAttributes[] {
    return remember(this.callbacks, col, () =>
      chainOf(col)
        .flatMap((line) => [line.recordAttrs, this.section.colRecordAttrs?.get(line)])
        .filter((callback) => !!callback),
    );
  }

  ofCell(row: Line, col: Line | undefined, cell: Cell | undefined): Look {
    const { sheet } = this;
    if (!col) {
      return {
        attrs: cell!.attrs,
        header: !!cell!.header,
        content: sheet.display.content(cell!.content),
      };
    }
    let ofCol = this.ofCol(cell?.col ?? col);
    if (row.read && row.ordinal !== undefined) {
      for (const callback of this.callbacksOf(cell?.col ?? col)) {
        ofCol = mergeAttributes(ofCol, callback(row.data as never, row.ordinal));
      }
    }
    const look: Look = {
      // A label shares its column's classes, but not the handlers and the like of its cells.
      attrs: mergeAttributes(
        cell?.role ? withClass(undefined, ofCol?.className) : ofCol,
        cell?.attrs,
      ),
      header: sheet.isHeader(row, col),
      content: undefined,
    };
    if (this.hasRules && sheet.matcher.reaches(cell?.col ?? col, this.section)) {
      const ref = sheet.cell(row, col);
      cascadeCell(ref, look, (format) => sheet.content(row, col, format, ref.revalued));
      sheet.release(row, col);
    } else {
      look.content = sheet.content(row, col);
    }
    return look;
  }
}

/** Checks the attributes of a row or cell, and leaves an `id` or `ref` on its first use alone. */
export function settle(attrs: Attributes | undefined, used: Set<unknown>): Attributes | undefined {
  if (!attrs) return attrs;
  if (attrs.hidden) {
    failHere(
      'invalid-attribute',
      'the hidden attribute would break spans. Set hidden on a Row or a Col, or use a rule with skip.',
    );
  }
  let settled = attrs;
  for (const name of ['id', 'ref']) {
    const value = attrs[name];
    // A callback can serve many elements, whereas an id or an object ref stands for one.
    if (!value || typeof value === 'function') continue;
    if (used.has(value)) settled = { ...settled, [name]: undefined };
    used.add(value);
  }
  return settled;
}
