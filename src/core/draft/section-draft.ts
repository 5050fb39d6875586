import type { Attributes } from '../base/attributes.js';
import { mergeAttributes } from '../base/attributes.js';
import { isEmpty, isTextOrNumber } from '../base/content.js';
import type { Name } from '../base/names.js';
import { readProps } from '../base/options.js';
import { describeLine, describeRow, describeSection } from '../grid/describe.js';
import { addUniqueLine, setChildren } from '../grid/grow.js';
import { childrenOf } from '../grid/lines.js';
import type { Row, SectionType, Writable } from '../grid/model.js';
import type { ColStyle } from '../options/kinds.js';
import { CELL, ROW } from '../options/kinds.js';
import type { Stripes } from '../options/types.js';
import { AxisDraft, configureLine } from './axis-draft.js';
import type { CellDraft } from './cell-draft.js';
import { PlainCells } from './plain-cells.js';

/** Rows that came from data. The row objects are created only when `rows` is called. */
export interface DataRows {
  readonly length: number;
  /** In the order of the data, ready to be changed. */
  rows(): readonly Writable<Row>[];
}

/** One section while it is being written. */
export class SectionDraft {
  readonly type: SectionType;
  readonly name: string | undefined;
  readonly place: string;
  readonly rows: AxisDraft<Row>;
  readonly cells: CellDraft[] = [];
  readonly plain = new PlainCells();
  /** The column names that cells use, each with the first row that does. */
  readonly mentions: { name: Name; row: Row }[] = [];
  readonly stripes: (readonly (string | null)[])[] = [];
  readonly colStyles: ColStyle[] = [];
  readonly data: DataRows[] = [];
  /** The groups that `groupBy` made. */
  readonly groups: Row[] = [];
  attrs: Attributes | undefined;
  readonly #names = new Map<Name, number>();
  readonly #paths = new Map<Name, number>();

  constructor(type: SectionType, name?: string) {
    this.type = type;
    this.name = name;
    this.place = describeSection(this);
    this.rows = new AxisDraft('row', this.place);
  }

  /** The ordinal of the next row that comes from data. */
  get nextOrdinal(): number {
    return this.data.reduce((sum, { length }) => sum + length, 0);
  }

  row(name: Name, parent?: Row): Row {
    return this.rows.resolve(name, this.place, parent);
  }

  /** A record row that was given child rows is a group, so its record moves to the group's first row. */
  keepRecords(group: Row = this.rows.root): void {
    for (const child of group.children?.values() ?? []) if (child.children) this.keepRecords(child);
    if (group.source) addHeading(group);
  }

  /** Applies `props` to a row, and returns the options among them. `kinds` may include those of features. */
  configureRow(row: Writable<Row>, props: object, kinds = ROW): object {
    const [options, attrs] = readProps(props, kinds, () => describeRow(this, row));
    configureLine(row, options, 'row');
    if (options.total) row.totalOf = row.parent;
    if (options.format) row.format = options.format;
    if (attrs) row.attrs = mergeAttributes(row.attrs, attrs);
    return options;
  }

  addStripes(stripes: Stripes | undefined): void {
    if (!stripes) return;
    const patterns =
      stripes === true ? [['odd', 'even']] : Array.isArray(stripes[0]) ? stripes : [stripes];
    this.stripes.push(...(patterns as string[][]));
  }

  addCell(row: Row, colName: Name, content: unknown, props?: object): void {
    const mention = this.mention(colName, row);
    const bare = isBare(props);
    if (bare && isTextOrNumber(content) && this.plain.add(row, mention, content)) return;
    // The row stands in for the column until that is resolved.
    const cell: CellDraft = {
      row,
      col: row,
      content: isEmpty(content) ? undefined : content,
      mention,
    };
    if (!bare) this.#configureCell(cell, colName, props!);
    this.cells.push(cell);
  }

  /** The index of a column's name in `mentions`, which stands in for the column until it is resolved. */
  mention(name: Name, row: Row): number {
    const names = Array.isArray(name) ? this.#paths : this.#names;
    const key = Array.isArray(name) ? JSON.stringify(name) : name;
    let mention = names.get(key);
    if (mention === undefined) {
      mention = this.mentions.push({ name, row }) - 1;
      names.set(key, mention);
    }
    return mention;
  }

  #configureCell(cell: CellDraft, colName: Name, props: object): void {
    const [options, attrs] = readProps(
      props,
      CELL,
      () => `row ${describeLine(cell.row)}, column ${JSON.stringify(colName)} of ${this.place}`,
    );
    const { header } = options;
    cell.value = options.value;
    cell.header = header === undefined ? undefined : !!header;
    cell.format = options.format || undefined;
    cell.kind = options.kind;
    cell.attrs = attrs;
    cell.options = options;
  }
}

/** Moves the record of a group to a first row of its own. */
export function addHeading(group: Writable<Row>): Writable<Row> {
  const { source, data, ordinal } = group;
  const heading = Object.assign(addUniqueLine<Row>(group, 'record'), {
    source,
    data,
    ordinal,
    heads: group,
  });
  setChildren(group, [...new Set([heading, ...childrenOf<Row>(group)])]);
  group.source = undefined;
  return heading;
}

/** Whether a cell has nothing but an address and content. */
function isBare(props: object | undefined): boolean {
  for (const name in props) {
    if (name !== 'row' && name !== 'col' && name !== 'children') return false;
  }
  return true;
}
