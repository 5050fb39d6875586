import { type Attributes, mergeAttributes, type Props, toAttributes } from '../grid/attributes.js';
import { isEmpty } from '../grid/content.js';
import { fail } from '../grid/errors.js';
import type { Cell, Line, RecordAttributes, SectionType } from '../grid/grid.js';
import { describe, describeSection } from '../grid/lines.js';
import type { Name } from '../grid/names.js';
import { AxisDraft } from './axis-draft.js';
import type { Stripes } from './options.js';
import { PlainCells } from './plain-cells.js';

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
  /** The place of that name in the section's `mentions`. */
  mention?: number;
  reach?: { openEnd: unknown; rowSpan: unknown; colSpan: unknown };
  /** It brings attributes to whichever cell owns its slot, and is a cell only if none does. */
  dresses?: boolean;
}

/** One section while it is being written. */
export class SectionDraft {
  readonly type: SectionType;
  readonly name: string | undefined;
  readonly place: string;
  readonly rows: AxisDraft;
  readonly cells: CellDraft[] = [];
  readonly plain = new PlainCells();
  /** The column names that cells use, each with the first row that does. */
  readonly mentions: { name: Name; row: Line }[] = [];
  readonly stripes: (readonly (string | null)[])[] = [];
  readonly colAttrs: [Name, Attributes | undefined, RecordAttributes?][] = [];
  /** The rows that came from data, in the order of the data. */
  readonly dataRows: Line[] = [];
  /** The groups that `groupBy` made. */
  readonly groups: Line[] = [];
  attrs: Attributes | undefined;
  private readonly names = new Map<Name, number>();
  private readonly paths = new Map<Name, number>();

  constructor(type: SectionType, name?: string) {
    this.type = type;
    this.name = name;
    this.place = describeSection(this);
    this.rows = new AxisDraft('row', this.place);
  }

  row(name: Name, parent?: Line): Line {
    return this.rows.resolve(name, this.place, parent);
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

  addCell(row: Line, colName: Name, content: unknown, props?: Props): void {
    const mention = this.mention(colName, row);
    const bare = isBare(props);
    if (
      bare &&
      (typeof content === 'string' || typeof content === 'number') &&
      this.plain.add(row, mention, content)
    ) {
      return;
    }
    // The row stands in for the column until that is resolved.
    const cell: CellDraft = {
      row,
      col: row,
      content: isEmpty(content) ? undefined : content,
      mention,
    };
    if (!bare) this.configureCell(cell, props!);
    this.cells.push(cell);
  }

  /** Gives attributes to the cell at an address, even an empty one. */
  dress(row: Line, colName: Name, props: Props): void {
    const attrs = toAttributes(props, `row ${describe(row)} of ${this.place}`);
    this.cells.push({ row, col: row, mention: this.mention(colName, row), attrs, dresses: true });
  }

  private mention(name: Name, row: Line): number {
    const names = Array.isArray(name) ? this.paths : this.names;
    const key = Array.isArray(name) ? JSON.stringify(name) : name;
    let mention = names.get(key);
    if (mention === undefined) {
      mention = this.mentions.push({ name, row }) - 1;
      names.set(key, mention);
    }
    return mention;
  }

  private configureCell(cell: CellDraft, props: Props): void {
    const { openEnd, rowSpan = props.rowspan, colSpan = props.colspan } = props;
    const place = (): string =>
      `row ${describe(cell.row)}, column ${JSON.stringify(this.mentions[cell.mention!]!.name)} of ${this.place}`;
    cell.value = props.value;
    cell.header = props.header === undefined ? undefined : !!props.header;
    cell.kind = props.kind as string | undefined;
    cell.attrs = toAttributes(props, place, CELL);
    if (openEnd || rowSpan !== undefined || colSpan !== undefined) {
      cell.reach = { openEnd, rowSpan, colSpan };
    }
  }
}

/** Whether a cell has nothing but an address and content. */
function isBare(props: Props | undefined): boolean {
  for (const name in props) {
    if (name !== 'row' && name !== 'col' && name !== 'children') return false;
  }
  return true;
}
