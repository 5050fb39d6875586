import type { Attributes } from '../../core/base/attributes.js';
import { mergeAttributes, toAttributes } from '../../core/base/attributes.js';
import { isIterable, isRecord } from '../../core/base/content.js';
import { isFlechette } from '../../core/base/drivers/arrow.js';
import { toList } from '../../core/base/list.js';
import type { Name } from '../../core/base/names.js';
import { readOptions } from '../../core/base/options.js';
import type { Draft } from '../../core/draft/draft.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import type { Grid } from '../../core/grid/grid.js';
import type { SectionType } from '../../core/grid/model.js';
import { ROW } from '../../core/options/kinds.js';
import type { AnyRecord, RowOptions } from '../../core/options/types.js';
import type { RecordColOptions, RecordRowOptions } from '../../features/options.js';
import { addRecords, widthIn } from '../../features/records/add-records.js';
import type { Constant, Rules } from '../../features/rules/options.js';
import { addRules } from '../../features/rules/rules.js';
import { type HtmlOptions, toHtml } from '../../output/html/to-html.js';
import { RECORDS } from '../kinds.js';
import { addLists, noteRowHeaders, toMatrix } from '../lists/add-lists.js';
import type { CallLog } from './call-log.js';
import { addCellAttributes } from './cell-attributes.js';
import { type CellAttributes, Handle } from './handles.js';

type Step = (section: SectionDraft, draft: Draft) => void;

const { cols: _, ...BODY } = RECORDS;

/** Classes by the name of a row or column. */
export type ClassMap<Key = Name> = { readonly [name in Key & string]?: string };

/** Builds one section. Mistakes are reported by `grid()` and `render()`. */
export class SectionBuilder<Col extends Name = Name> {
  /** @internal */
  readonly log: CallLog;
  readonly #type: SectionType;
  readonly #name: string | undefined;
  #placed = false;

  /** @internal */
  constructor(log: CallLog, type: SectionType, name?: string) {
    this.log = log;
    this.#type = type;
    this.#name = name;
  }

  /** Declares a row, with its label and attributes if it has any. */
  addRowName(name: Name, options?: RowOptions & Attributes): this {
    const copy = { ...options };
    return this.declare((section) => section.configureRow(section.rows.declare(name), copy));
  }

  addRowNames(names: readonly Name[]): this {
    const copy = names.slice();
    return this.declare(({ rows }) => rows.declareAll(copy));
  }

  /** Declares the rows `group.suffix`. */
  addRowGroup(group: Name, suffixes: readonly Name[]): this {
    const copy = suffixes.slice();
    return this.declare(({ rows }) => rows.declareAll(copy, rows.add(group)));
  }

  /** Declares a row and gives its handle. */
  addRow(name: Name, options?: RowOptions & Attributes): Handle<Col> {
    return this.addRowName(name, options).rowHandle(name);
  }

  addRowIfNotExists(name: Name): Handle<Col> {
    return this.declare(({ rows }) => rows.add(name)).rowHandle(name);
  }

  /** Adds rows from records, or from a value, a list or a list of lists. */
  body<Row = AnyRecord>(
    data: Iterable<Row> | string | number,
    options?: RecordRowOptions<Row> & Pick<RecordColOptions, 'labels'>,
  ): this;
  body(data: unknown): this;
  body(data: unknown, options: RecordRowOptions<unknown> = {}): this {
    // An iterator is consumed later, when the row width is known and the slot limit can be enforced.
    const given =
      !isIterable(data) || isFlechette(data) ? [data] : 'next' in data ? data : [...data];
    return this.addData((section, draft) => {
      const items = toList(given, 'The data', widthIn(draft));
      const checked = readOptions<typeof options>(options, BODY, 'body');
      section.addStripes(checked.stripes);
      if (items.some(isRecord) || (!items.length && draft.cols.closed)) {
        noteRowHeaders(draft, checked.rowHeaders);
        addRecords(draft, section, items, checked);
      } else addLists(draft, section, toMatrix(items));
    });
  }

  rowHandle(row: Name): Handle<Col> {
    return new Handle((col, content, attributes) => this.td(row, col, content, attributes));
  }

  colHandle(col: Col): Handle {
    return new Handle((row, content, attributes) => this.td(row, col, content, attributes));
  }

  td(row: Name, col: Col, content?: unknown, attributes?: CellAttributes): this {
    const copy = attributes && { ...attributes, row, col };
    return this.#use((section) => section.addCell(section.row(row), col, content, copy));
  }

  th(row: Name, col: Col, content?: unknown, attributes?: CellAttributes): this {
    return this.td(row, col, content, { ...attributes, header: true });
  }

  /** Adds a cell that grows right over the following sibling columns while they are free. */
  tdOpenEnd(row: Name, col: Col, content?: unknown, attributes?: CellAttributes): this {
    return this.td(row, col, content, { ...attributes, openEnd: true });
  }

  thOpenEnd(row: Name, col: Col, content?: unknown, attributes?: CellAttributes): this {
    return this.th(row, col, content, { ...attributes, openEnd: true });
  }

  addClass(className: string): this {
    return this.setAttribute('className', className);
  }

  setAttribute(name: string, value: unknown): this {
    return this.#use((section) => {
      section.attrs = mergeAttributes(
        section.attrs,
        toAttributes({ [name]: value }, section.place),
      );
    });
  }

  addRowClass(row: Name, className: string): this {
    return this.setRowAttribute(row, 'className', className);
  }

  addRowClasses(classes: ClassMap): this {
    for (const [row, className] of Object.entries(classes)) this.addRowClass(row, className!);
    return this;
  }

  /** Sets an attribute of a row, or one of its options, such as `hidden` or `label`. */
  setRowAttribute(row: Name, name: string, value: unknown): this {
    // An attribute may hold anything, as in `hidden="hidden"`.
    const props = { [name]: ROW[name as keyof RowOptions] === 'boolean' ? !!value : value };
    return this.#use((section) => section.configureRow(section.row(row), props));
  }

  /** Adds a repeating pattern of row classes. `null` skips a row. */
  addRowStriping(pattern: readonly (string | null)[] = ['odd', 'even']): this {
    const copy = pattern.slice();
    return this.#use((section) => section.addStripes(copy));
  }

  addColClass(col: Col, className: string): this {
    return this.setColAttribute(col, 'className', className);
  }

  addColClasses(classes: ClassMap<Col>): this {
    for (const [col, className] of Object.entries(classes)) {
      this.addColClass(col as Col, className as string);
    }
    return this;
  }

  /** Sets an attribute on the cells of a column in this section. */
  setColAttribute(col: Col, name: string, value: unknown): this {
    return this.#use(({ colStyles }) =>
      colStyles.push({ name: col, cellProps: { [name]: value } }),
    );
  }

  addCellClass(row: Name, col: Col, className: string): this {
    return this.setCellAttribute(row, col, 'className', className);
  }

  /** Sets an attribute on the cell at this address, even an empty one. */
  setCellAttribute(row: Name, col: Col, name: string, value: unknown): this {
    return this.#use((section) =>
      addCellAttributes(section, section.row(row), col, { [name]: value }),
    );
  }

  /** Adds rules for this section alone. */
  rule<Row = AnyRecord>(rules: Rules<Row, Constant, Col>): this {
    return this.#use((section, draft) => addRules(draft, rules, section));
  }

  /** The whole table as it stands. Later calls do not change the Grid. */
  grid(): Grid {
    return this.log.replay();
  }

  /** The whole table as HTML. */
  render(options?: HtmlOptions): string {
    return toHtml(this, options);
  }

  /** @internal */
  addData(step: Step): this {
    this.log.hasData = true;
    return this.declare(step);
  }

  /** @internal */
  declare(step: Step): this {
    this.#placed = true;
    this.log.declarations.push(this.log.inSection(this.#type, this.#name, step));
    return this;
  }

  #use(step: Step): this {
    // An empty declaration fixes the section's position among the bodies.
    if (!this.#placed) this.declare(() => {});
    this.log.uses.push(this.log.inSection(this.#type, this.#name, step));
    return this;
  }
}
