import { type Attributes, mergeAttributes, type Props, toAttributes } from '../grid/attributes.js';
import { isEmpty } from '../grid/content.js';
import { fail } from '../grid/errors.js';
import type { Cell, Line, SectionType } from '../grid/grid.js';
import { describe, describeSection } from '../grid/lines.js';
import type { Name } from '../grid/names.js';
import { AxisDraft } from './axis-draft.js';
import type { Stripes } from './options.js';

const CELL = [
  'row',
  'col',
  'header',
  'openEnd',
  'value',
  'kind',
  'rowSpan',
  'colSpan',
  'rowspan',
  'colspan',
];
const ROW = ['name', 'label', 'labelProps', 'hidden', 'data', 'total'];

/** A cell whose column is still a name, since columns may be declared after it. */
export interface CellDraft extends Cell {
  colName: Name | undefined;
  reach?: { openEnd: unknown; rowSpan: unknown; colSpan: unknown };
  /** It brings attributes to whichever cell owns its slot, and is a cell only if none does. */
  dresses?: boolean;
}

export function createCell(row: Line, col: Line, content?: unknown): CellDraft {
  return {
    row,
    col,
    content,
    value: undefined,
    header: undefined,
    attrs: undefined,
    kind: undefined,
    spans: false,
    colName: undefined,
  };
}

/** One section while it is being written. */
export class SectionDraft {
  readonly type: SectionType;
  readonly name: string | undefined;
  readonly place: string;
  readonly rows: AxisDraft;
  readonly cells: CellDraft[] = [];
  readonly stripes: (readonly (string | null)[])[] = [];
  readonly colAttrs: [Name, Attributes | undefined][] = [];
  /** The rows that came from data, in the order of the data. */
  readonly dataRows: Line[] = [];
  /** The groups that `groupBy` made. */
  readonly groups: Line[] = [];
  attrs: Attributes | undefined;

  constructor(type: SectionType, name?: string) {
    this.type = type;
    this.name = name;
    this.place = describeSection(this);
    this.rows = new AxisDraft('row', this.place);
  }

  row(name: Name, parent?: Line): Line {
    return (
      (parent ? undefined : this.rows.peek(name)) ?? this.rows.resolve(name, this.place, parent)
    );
  }

  configureRow(row: Line, options: Props): void {
    this.rows.configure(row, options);
    if (options.total) row.totalOf = row.parent;
    row.attrs = mergeAttributes(
      row.attrs,
      toAttributes(options, `row ${describe(row)} of ${this.place}`, ROW),
    );
  }

  addStripes(stripes: Stripes | undefined): void {
    if (!stripes) return;
    if (stripes !== true && !Array.isArray(stripes)) {
      fail(
        'invalid-option',
        `The stripes of ${this.place} must be true or a list such as ["odd", "even"].`,
      );
    }
    const patterns =
      stripes === true ? [['odd', 'even']] : Array.isArray(stripes[0]) ? stripes : [stripes];
    this.stripes.push(...(patterns as string[][]));
  }

  addCell(row: Line, colName: Name, content: unknown, props?: Props): CellDraft {
    const cell = createCell(row, row, isEmpty(content) ? undefined : content);
    cell.colName = colName;
    this.cells.push(cell);
    // Most cells have an address and content alone, and should cost no more than this loop.
    for (const name in props) {
      if (name !== 'row' && name !== 'col' && name !== 'children') {
        this.configureCell(cell, props);
        break;
      }
    }
    return cell;
  }

  private configureCell(cell: CellDraft, props: Props): void {
    const { openEnd, rowSpan = props.rowspan, colSpan = props.colspan } = props;
    const place = (): string =>
      `row ${describe(cell.row)}, column ${JSON.stringify(cell.colName)} of ${this.place}`;
    cell.value = props.value;
    cell.header = props.header === undefined ? undefined : !!props.header;
    cell.kind = props.kind as string | undefined;
    cell.attrs = toAttributes(props, place, CELL);
    if (openEnd || rowSpan !== undefined || colSpan !== undefined)
      cell.reach = { openEnd, rowSpan, colSpan };
  }
}
