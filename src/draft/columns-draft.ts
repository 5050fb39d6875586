import type { Props } from '../base/attributes.js';
import { mergeAttributes, toAttributes, toLength, toRecordAttributes } from '../base/attributes.js';
import { isRecord } from '../base/content.js';
import { fail, quote } from '../base/errors.js';
import type { Name } from '../base/names.js';
import { checkNames, readProps } from '../base/options.js';
import { describe } from '../grid/describe.js';
import { descendantsOf } from '../grid/lines.js';
import type { Col, Writable } from '../grid/model.js';
import type { ColStyle } from '../options/kinds.js';
import { COL } from '../options/kinds.js';
import type { Aggregate } from '../values/aggregate.js';
import { checkAggregate } from '../values/aggregate.js';
import { checkField } from '../values/field.js';
import { AxisDraft, configureLine } from './axis-draft.js';

/** The options that a group hands down to its columns. */
const INHERITED = [
  'header',
  'format',
  'kind',
  'merge',
  'sortable',
  'filter',
  'hideable',
  'render',
  'parse',
  'compare',
  'alignDecimals',
] as const;

/** What a `<col>` takes. Any other key of a column's object is taken for a misspelt option. */
const COL_ATTRIBUTE =
  /^((data|aria)-.|on[A-Z]|(id|style|title|lang|dir|role|ref|key|tabIndex|translate|v?align)$)/;

/** The columns of a table while they are being declared. */
export class ColumnsDraft extends AxisDraft<Col> {
  readonly aggregates = new Map<Col, Aggregate<never>>();
  readonly #configured = new Set<Col>();

  constructor() {
    super('column', 'the table');
  }

  /** Declares a column, or gives options to one that is declared by name alone. */
  addCol(props: { name?: Name }, parent?: Col): Col {
    if (props.name === undefined) fail('invalid-name', 'A column needs a name.');
    this.closed = true;
    const col: Writable<Col> = this.once(this.add(props.name, parent), this.#configured);
    const place = `column ${describe(col)}`;
    const [options, tagAttrs] = readProps(props, COL, place);
    const { width, field, total } = options;
    if (typeof options.header === 'string') {
      fail(
        'invalid-option',
        `At ${place}: header is true or false. The text of its header is label.`,
      );
    }
    if (options.filter && !/^(text|select|range)$/.test(options.filter)) {
      fail(
        'invalid-option',
        `At ${place}: filter is text, select or range, not ${quote(options.filter)}.`,
      );
    }
    configureLine(col, options, 'column');
    copyInherited(col, options);
    Object.assign(col, withColStyle(col, options, place));
    col.tagAttrs = mergeAttributes(
      width === undefined ? undefined : { style: { width: toLength(width) } },
      tagAttrs,
    );
    if (field !== undefined) checkField(field, `The field of ${place}`);
    // A name becomes a function once the records are known.
    if (typeof field === 'function') col.field = field;
    else if (field !== undefined) col.fieldName = `${field}`;
    if (total) {
      checkAggregate(total, place);
      this.aggregates.set(col, total);
    }
    return col;
  }

  /** Declares columns from names and option objects. */
  addSpecs(specs: unknown, parent?: Col): void {
    if (!Array.isArray(specs)) {
      fail('invalid-option', 'cols must be a list of names, or of objects with a name.');
    }
    this.closed = true;
    for (const spec of specs) {
      const props: Props = isRecord(spec) ? spec : { name: spec };
      const attributes = Object.keys(props).filter((name) => COL_ATTRIBUTE.test(name));
      checkNames(`The column ${JSON.stringify(props.name)}`, props, [
        ...Object.keys(COL),
        ...attributes,
      ]);
      const col = this.addCol(props, parent);
      if (props.children) this.addSpecs(props.children, col);
    }
  }

  /** Hands each group's options down to its columns. */
  inherit(): void {
    for (const col of descendantsOf<Col>(this.root)) {
      copyInherited(col, col.parent!);
      const aggregate = this.aggregates.get(col) ?? this.aggregates.get(col.parent!);
      if (aggregate) this.aggregates.set(col, aggregate);
    }
  }
}

type Inherited = { [Option in (typeof INHERITED)[number]]?: unknown };

function copyInherited(col: Inherited, from: Inherited): void {
  for (const name of INHERITED) if (col[name] === undefined) col[name] = from[name];
}

/** The attributes of a column's cells, with those that `className` and `cellProps` add. */
export function withColStyle(
  before: Pick<Col, 'attrs' | 'recordAttrs'> | undefined,
  { class: plain, className, cellProps }: Omit<ColStyle, 'name'>,
  place: string,
): Pick<Col, 'attrs' | 'recordAttrs'> {
  const isCallback = typeof cellProps === 'function';
  const classes = mergeAttributes(before?.attrs, toAttributes({ class: plain, className }, place));
  return {
    attrs: isCallback ? classes : mergeAttributes(classes, toAttributes(cellProps, place)),
    recordAttrs: isCallback
      ? toRecordAttributes(cellProps, `the cellProps of ${place}`)
      : before?.recordAttrs,
  };
}
