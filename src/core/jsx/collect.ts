import type { Props } from '../base/attributes.js';
import { mergeAttributes } from '../base/attributes.js';
import type { Element } from '../base/content.js';
import { isEmpty } from '../base/content.js';
import type { Place } from '../base/errors.js';
import { fail, quote } from '../base/errors.js';
import type { Name } from '../base/names.js';
import { toPath } from '../base/names.js';
import type { Kinds } from '../base/options.js';
import { readProps } from '../base/options.js';
import type { Draft, Enclosing } from '../draft/draft.js';
import type { SectionDraft } from '../draft/section-draft.js';
import { describeRow } from '../grid/describe.js';
import { pathOf } from '../grid/lines.js';
import type { SectionType } from '../grid/model.js';
import { COL_STYLE, ROW } from '../options/kinds.js';
import { checkFeatures, kindsAt } from '../options/of-features.js';
import type { LineOptions, Stripes, TreeNode } from '../options/types.js';
import { CellMarker, ColMarker, ColsMarker, MARKERS, RowMarker, SectionMarker } from './markers.js';
import { RowNames } from './row-names.js';
import type { Wrappers } from './walk.js';
import { keySegmentOf, propsOf, rejectChild, walk } from './walk.js';

interface SectionOptions extends Pick<LineOptions, 'label' | 'labelProps'> {
  type?: SectionType;
  name?: string;
  rows?: readonly Name[];
  tree?: readonly TreeNode[];
  stripes?: Stripes;
}

const SECTION: Kinds<SectionOptions> = {
  label: '',
  labelProps: 'object',
  type: '',
  name: 'string',
  rows: '',
  tree: '',
  stripes: 'boolean or list',
};

const COLS: Kinds<{
  names?: readonly Name[];
  tree?: readonly TreeNode[];
  order?: readonly Name[];
}> = { names: '', tree: '', order: 'list' };

/** The markers that enclose an element. A cell must name any row or column that they do not supply. */
interface Scope extends Enclosing {
  /** The key path of the enclosing `Col`. */
  readonly keys?: string;
  readonly inCols?: boolean;
}

/** Passes a `<Rule>` or a `<Note>` to its feature. Returns false for any other element. */
export function readMarker(draft: Draft, element: Element, enclosing: Enclosing): boolean {
  const name = MARKERS.get(element.type);
  if (name !== 'Rule' && name !== 'Note') return false;
  checkFeatures(draft.features, { [`<${name}>`]: true }, {}, enclosing.place);
  draft.read(name, propsOf(element), enclosing);
  return true;
}

export const rejectMarker = (name: string, place: Place): never =>
  rejectChild(`<${name}>`, place, 'Move it up, into the <Table> or a <Section>.');

/** Reads the markers of one table into a draft. */
export class Collector {
  readonly #draft: Draft;
  readonly #wrappers: Wrappers;
  readonly #rowKinds: typeof ROW;
  readonly #rowNames = new RowNames();
  /** Cells within `Cols` are deferred, since the main body may be declared further down. */
  readonly #deferred: [Element, Scope][] = [];
  #mainBody: SectionDraft | undefined;

  constructor(draft: Draft, wrappers: Wrappers) {
    this.#draft = draft;
    this.#wrappers = wrappers;
    this.#rowKinds = Object.assign({}, ROW, kindsAt(draft.features, 'row'));
  }

  table(children: unknown): void {
    this.#children(children, { place: '<Table>' });
    for (const [element, scope] of this.#deferred) this.#cell(element, scope);
  }

  #main(): SectionDraft {
    this.#mainBody ??= this.#draft.section();
    return this.#mainBody;
  }

  #children(children: unknown, scope: Scope): void {
    const { section, row, inCols, keys = '' } = scope;
    walk(children, scope.place, this.#wrappers, (element, path, index) => {
      const { type } = element;
      if (type === CellMarker) this.#cell(element, scope);
      else if (type === RowMarker && !inCols) {
        this.#row(element, scope, keys + path + keySegmentOf(element, index));
      } else if (type === ColMarker && !row) {
        this.#col(propsOf(element), { ...scope, keys: keys + path + keySegmentOf(element, index) });
      } else if (type === SectionMarker && !section && !inCols) this.#section(propsOf(element));
      else if (type === ColsMarker && !section && !inCols) this.#cols(propsOf(element));
      else if (!readMarker(this.#draft, element, scope)) {
        return MARKERS.has(type) && rejectMarker(MARKERS.get(type)!, scope.place);
      }
      return true;
    });
  }

  #cols(props: Props): void {
    const { cols, colOrders } = this.#draft;
    const [{ names, tree, order }, attrs] = readProps(props, COLS, '<Cols>');
    if (names) cols.declareAll(names);
    if (tree) cols.addTree(tree);
    if (order) colOrders.push(() => cols.reorder(order));
    cols.root.tagAttrs = mergeAttributes(cols.root.tagAttrs, attrs);
    this.#children(props.children, { place: '<Cols>', inCols: true });
  }

  #col(props: { name?: Name; children?: unknown }, scope: Scope): void {
    const { section } = scope;
    const { name } = props;
    if (name === undefined) rejectChild('A <Col> without a name', scope.place, 'Give it one.');
    let path = [...(scope.col ?? []), ...toPath(name)];
    const place = `<Col name=${JSON.stringify(name)}>`;
    if (section) {
      const [style, attrs] = readProps(props, COL_STYLE, place);
      const [extra] = Object.keys(attrs ?? {});
      if (extra) {
        rejectChild(
          `A <Col> with ${extra}`,
          scope.place,
          'There it takes className and cellProps; declare the rest in <Cols>.',
        );
      }
      section.colStyles.push({ ...style, name: path });
    } else {
      path = pathOf(this.#draft.cols.addCol({ ...props, name: scope.col ? path : name }));
    }
    this.#children(props.children, { ...scope, place, col: path, inCols: !section });
  }

  #section(props: Props): void {
    const draft = this.#draft;
    checkFeatures(draft.features, props, SECTION, '<Section>');
    const kinds = Object.assign({}, SECTION, kindsAt(draft.features, 'section'));
    const [options, attrs] = readProps<SectionOptions>(props, kinds, '<Section>');
    const { type = 'body', name, rows, tree } = options;
    if (type === 'body' && name !== undefined && draft.findSection(type, name)) {
      fail('duplicate-name', `Two sections are named ${quote(name)}. Rename or join them.`);
    }
    const section = type === 'body' ? draft.addSection(type, name) : draft.section(type, name);
    section.attrs = mergeAttributes(section.attrs, attrs);
    if (!isEmpty(options.label)) {
      const title = section.rows.add([':label']);
      section.addCell(title, '', options.label, { ...options.labelProps, header: true });
    }
    if (rows) section.rows.declareAll(rows);
    if (tree) section.rows.addTree(tree);
    section.addStripes(options.stripes);
    draft.read('section', { ...options }, props, section);
    this.#children(props.children, { place: section.place, section });
  }

  #row(element: Element, scope: Scope, keys: string): void {
    const props: { name?: Name | null; children?: unknown } = propsOf(element);
    const { section = this.#main() } = scope;
    const row =
      props.name === undefined || props.name === null
        ? this.#rowNames.byKey(section, scope.row, element.key, keys)
        : this.#rowNames.byName(section, scope.row, props.name);
    checkFeatures(this.#draft.features, props, ROW, '<Row>');
    this.#draft.read('row', row, section.configureRow(row, props, this.#rowKinds) as Props);
    const place = (): string => describeRow(section, row);
    this.#children(props.children, { place, section, row, col: scope.col });
  }

  #cell(element: Element, scope: Scope): void {
    if (scope.inCols) {
      this.#deferred.push([element, { ...scope, inCols: false }]);
      return;
    }
    const props: { row?: Name; col?: Name; children?: unknown } = propsOf(element);
    const { section = this.#main() } = scope;
    const row = props.row === undefined ? scope.row : section.row(props.row, scope.row);
    const col = scope.col ? [...scope.col, ...toPath(props.col ?? '')] : props.col;
    if (!row || col === undefined) {
      rejectChild(
        `A <Cell> without ${row ? 'col' : 'row'}`,
        scope.place,
        `Name it, or put the cell in a <${row ? 'Col' : 'Row'}>.`,
      );
    }
    section.addCell(row, col, props.children, props);
  }
}
