import type { Props } from '../base/attributes.js';
import { mergeAttributes, toAttributes, toLength, toRecordAttributes } from '../base/attributes.js';
import { isRecord } from '../base/content.js';
import { fail } from '../base/errors.js';
import type { Name } from '../base/names.js';
import { checkNames, readProps } from '../base/options.js';
import { describeLine } from '../grid/describe.js';
import type { Features } from '../grid/features.js';
import { descendantsOf } from '../grid/lines.js';
import type { Col, Writable } from '../grid/model.js';
import type { ColStyle } from '../options/kinds.js';
import { COL, INHERITED } from '../options/kinds.js';
import { checkFeatures, kindsAt } from '../options/of-features.js';
import { AxisDraft, configureLine } from './axis-draft.js';

/** The attributes of a `<col>`. Any other unknown key of a column's object counts as a misspelt option. */
const COL_ATTRIBUTE =
  /^((data|aria)-.|on[A-Z]|(id|style|title|lang|dir|role|ref|key|tabIndex|translate|valign)$)/;

export type OnCol = (col: Writable<Col>, options: Props, place: string) => void;

/** The columns of a table while they are being declared. */
export class ColumnsDraft extends AxisDraft<Col> {
  readonly #features: Features;
  readonly #kinds: typeof COL;
  readonly #inherited: readonly string[];
  readonly #onCol: OnCol;
  readonly #configured = new Set<Col>();

  constructor(features: Features, onCol: OnCol) {
    super('column', 'the table');
    const inherited = kindsAt(features, 'inherited');
    this.#features = features;
    this.#kinds = Object.assign({}, COL, inherited, kindsAt(features, 'col'));
    this.#inherited = Object.keys({ ...INHERITED, ...inherited });
    this.#onCol = onCol;
  }

  /** Declares a column, or gives options to one that is declared by name alone. */
  addCol(props: { name?: Name }, parent?: Col): Col {
    if (props.name === undefined) fail('invalid-name', 'A column needs a name.');
    this.closed = true;
    const col: Writable<Col> = this.once(this.add(props.name, parent), this.#configured);
    const place = `column ${describeLine(col)}`;
    checkFeatures(this.#features, props, COL, place);
    if (typeof (props as Props).header === 'string') {
      fail(
        'invalid-option',
        `At ${place}: header is true or false. The text of its header is label.`,
      );
    }
    const [options, tagAttrs] = readProps(props, this.#kinds, place);
    const { width } = options;

    configureLine(col, options, 'column');
    this.#copyInherited(col, options);
    Object.assign(col, withColStyle(col, options, place));
    col.tagAttrs = mergeAttributes(
      width === undefined ? undefined : { style: { width: toLength(width) } },
      tagAttrs,
    );
    this.#onCol(col, { ...options }, place);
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
      const name = JSON.stringify(props.name);
      checkFeatures(this.#features, props, COL, `column ${name}`);
      checkNames(`The column ${name}`, props, [...Object.keys(this.#kinds), ...attributes]);
      const col = this.addCol(props, parent);
      if (props.children) this.addSpecs(props.children, col);
    }
  }

  /** Copies each group's inherited options to its columns. */
  inherit(): void {
    for (const col of descendantsOf<Writable<Col>>(this.root)) {
      this.#copyInherited(col, col.parent!);
      if (!col.align) continue;
      const aligned = { style: { textAlign: col.align } };
      col.attrs = mergeAttributes(aligned, col.attrs);
      // The label of a group stays centred over its columns.
      if (!col.children) col.labelAttrs = mergeAttributes(aligned, col.labelAttrs);
    }
  }

  #copyInherited(col: object, from: object): void {
    const own = col as Record<string, unknown>;
    for (const name of this.#inherited)
      if (own[name] === undefined) own[name] = (from as Props)[name];
  }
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
