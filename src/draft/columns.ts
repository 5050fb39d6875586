import type { Attributes } from '../grid/attributes.js';
import {
  mergeAttributes,
  type Props,
  toAttributes,
  toLength,
  toRecordAttributes,
} from '../grid/attributes.js';
import { isRecord } from '../grid/content.js';
import { fail } from '../grid/errors.js';
import type { Line, RecordAttributes } from '../grid/grid.js';
import { descendantsOf, describe } from '../grid/lines.js';
import type { Name } from '../grid/names.js';
import { checkOptions } from '../grid/options.js';
import { checkAggregate } from '../values/aggregate.js';
import { AxisDraft } from './axis-draft.js';
import { fieldReader } from './field.js';

const INHERITED = ['header', 'format', 'kind', 'merge', 'sortable', 'render'] as const;
const OWN = [
  ...INHERITED,
  ...['name', 'label', 'labelProps', 'hidden', 'data', 'width', 'field', 'total', 'children'],
  ...['class', 'className', 'cellProps'],
];

/** What a `<col>` takes. Any other key of a column's object is taken for a misspelt option. */
const COL_ATTRIBUTE =
  /^((data|aria)-.|on[A-Z]|(id|style|title|lang|dir|role|ref|key|slot|translate|tabIndex|align|valign|draggable|inert|nonce|part|accessKey|autoFocus|spellCheck|contentEditable|item[A-Z]\w+|suppressHydrationWarning)$)/;

/** The columns of a table while they are being declared. */
export class ColumnsDraft extends AxisDraft {
  readonly aggregates = new Map<Line, unknown>();
  private readonly configured = new Set<Line>();

  constructor() {
    super('column', 'the table');
  }

  /** Declares a column, or gives options to one that is declared by name alone. */
  addCol(options: Props, parent?: Line): Line {
    if (options.name === undefined) fail('invalid-name', 'A column needs a name.');
    this.closed = true;
    const col = this.once(this.add(options.name as Name, parent), this.configured);
    const place = `column ${describe(col)}`;
    const { width, field, total } = options;
    if (typeof options.header === 'string') {
      fail(
        'invalid-option',
        `At ${place}: header is true or false. The text of its header is label.`,
      );
    }
    this.configure(col, options);
    for (const name of INHERITED) {
      if (options[name] !== undefined) Object.assign(col, { [name]: options[name] });
    }
    col.attrs = mergeAttributes(col.attrs, cellAttributes(options, place));
    col.recordAttrs = cellAttributesOfRecord(options, place);
    col.tagAttrs = mergeAttributes(
      width === undefined ? undefined : { style: { width: toLength(width as string) } },
      toAttributes(options, place, OWN),
    );
    if (field !== undefined) col.field = fieldReader(field, `The field of ${place}`);
    if (typeof field === 'string') col.fieldName = field;
    if (total) {
      checkAggregate(total, place);
      this.aggregates.set(col, total);
    }
    return col;
  }

  /** Declares columns from names and option objects. */
  addSpecs(specs: Iterable<unknown>, parent?: Line): void {
    if (!Array.isArray(specs)) {
      fail('invalid-option', 'cols must be a list of names, or of objects with a name.');
    }
    this.closed = true;
    for (const spec of specs) {
      const options: Props = isRecord(spec) ? spec : { name: spec };
      const attributes = Object.keys(options).filter((name) => COL_ATTRIBUTE.test(name));
      checkOptions(`The column ${JSON.stringify(options.name)}`, options, [...OWN, ...attributes]);
      const col = this.addCol(options, parent);
      if (options.children) this.addSpecs(options.children as unknown[], col);
    }
  }

  /** Hands each group's options down to its columns. */
  inherit(): void {
    for (const col of descendantsOf(this.root)) {
      const group = col.parent!;
      for (const name of INHERITED) {
        if (col[name] === undefined && group[name] !== undefined) {
          Object.assign(col, { [name]: group[name] });
        }
      }
      const aggregate = this.aggregates.get(col) ?? this.aggregates.get(group);
      if (aggregate) this.aggregates.set(col, aggregate);
    }
  }
}

/** The attributes that a column's options give to its cells. */
export function cellAttributes(options: Props, place: string): Attributes | undefined {
  return mergeAttributes(
    toAttributes({ class: options.class, className: options.className }, place),
    typeof options.cellProps === 'function'
      ? undefined
      : toAttributes(options.cellProps as Props, place),
  );
}

export const cellAttributesOfRecord = (
  { cellProps }: Props,
  place: string,
): RecordAttributes | undefined =>
  typeof cellProps === 'function'
    ? toRecordAttributes(cellProps, `the cellProps of ${place}`)
    : undefined;
