import type { Props } from '../base/attributes.js';
import { mergeAttributes } from '../base/attributes.js';
import type { Element } from '../base/content.js';
import { isEmpty } from '../base/content.js';
import type { Place } from '../base/errors.js';
import { fail, quote } from '../base/errors.js';
import type { Name } from '../base/names.js';
import { toPath } from '../base/names.js';
import type { Kinds } from '../base/options.js';
import { readOptions, readProps } from '../base/options.js';
import { addRecords } from '../data/records/add-records.js';
import type { Draft } from '../draft/draft.js';
import type { NoteDraft } from '../draft/notes.js';
import { NOTE } from '../draft/notes.js';
import type { SectionDraft } from '../draft/section-draft.js';
import { describeRow } from '../grid/describe.js';
import type { Grid } from '../grid/grid.js';
import { pathOf } from '../grid/lines.js';
import type { Row, SectionType } from '../grid/model.js';
import { COL_STYLE, RECORD_ROWS } from '../options/kinds.js';
import type { RecordColOptions, RecordRowOptions } from '../options/records.js';
import type { LineOptions, TreeNode } from '../options/types.js';
import {
  Cell as CellMarker,
  Col as ColMarker,
  Cols,
  MARKERS,
  Note as NoteMarker,
  Row as RowMarker,
  Rule as RuleMarker,
  Section as SectionMarker,
} from './markers.js';
import { RowNames } from './row-names.js';
import type { Wrappers } from './walk.js';
import { propsOf, refuse, stepOf, walk } from './walk.js';

type DataProps = RecordRowOptions<never> & Pick<RecordColOptions, 'labels'> & { data?: unknown };

const SECTION: Kinds<
  RecordRowOptions<never> & {
    type?: SectionType;
    name?: string;
    rows?: readonly Name[];
    tree?: readonly TreeNode[];
    data?: unknown;
  } & Pick<LineOptions, 'label' | 'labelProps'>
> = {
  label: '',
  labelProps: 'object',
  type: '',
  name: '',
  rows: '',
  tree: '',
  data: '',
  ...RECORD_ROWS,
};

const COLS: Kinds<{
  names?: readonly Name[];
  tree?: readonly TreeNode[];
  order?: readonly Name[];
}> = { names: '', tree: '', order: 'list' };

/** The markers around an element. Whatever they do not name, a cell has to name itself. */
interface Scope {
  readonly place: Place;
  readonly section?: SectionDraft;
  readonly row?: Row;
  /** The path of the enclosing `Col`, and its key path. */
  readonly col?: readonly string[];
  readonly keys?: string;
  readonly inCols?: boolean;
}

/** The names of a `Note` are relative to the `Row` and the `Col` around it. */
export function noteOf({ props }: Element, { section, row, col }: Partial<Scope> = {}): NoteDraft {
  const { children, ...rest } = props;
  const note = readOptions({ content: children, ...rest }, NOTE, 'A <Note>');
  const within = (
    outer: readonly string[] | undefined,
    name: Name | undefined,
  ): Name | undefined => (outer ? [...outer, ...toPath(name ?? '')] : name);
  return {
    ...note,
    row: within(row && pathOf(row), note.row),
    col: within(col, note.col),
    root: section?.rows.root,
  };
}

/** Reads the markers of one table into a draft. */
export class Collector {
  readonly #draft: Draft;
  readonly #wrappers: Wrappers;
  readonly #rowNames = new RowNames();
  /** Cells within `Cols` wait for the main body, which may be declared further down. */
  readonly #waiting: [Element, Scope][] = [];
  #mainBody: SectionDraft | undefined;

  constructor(draft: Draft, wrappers: Wrappers) {
    this.#draft = draft;
    this.#wrappers = wrappers;
  }

  table(props: Props, options: DataProps & RecordColOptions<never>): Grid {
    const draft = this.#draft;
    if (options.cols) draft.cols.addSpecs(options.cols);
    // Data that is still undefined is data on its way: the header shows already.
    if ('data' in props) this.#addData(draft.section(), options);
    this.#children(props.children, { place: '<Table>' });
    for (const [element, scope] of this.#waiting) this.#cell(element, scope);
    if (options.stripes) draft.section().addStripes(options.stripes);
    return draft.finish();
  }

  #main(): SectionDraft {
    this.#mainBody ??= this.#draft.section();
    return this.#mainBody;
  }

  #children(children: unknown, scope: Scope): void {
    const { section, row, col, inCols, keys = '' } = scope;
    walk(children, scope.place, this.#wrappers, (element, path, index) => {
      const { type } = element;
      if (type === CellMarker) this.#cell(element, scope);
      else if (type === RowMarker && !inCols) {
        this.#row(element, scope, keys + path + stepOf(element, index));
      } else if (type === ColMarker && !row) {
        this.#col(propsOf(element), { ...scope, keys: keys + path + stepOf(element, index) });
      } else if (type === RuleMarker && !row && !col)
        this.#draft.addRules(propsOf(element), section);
      else if (type === NoteMarker) this.#draft.notes.push(noteOf(element, scope));
      else if (type === SectionMarker && !section && !inCols) this.#section(propsOf(element));
      else if (type === Cols && !section && !inCols) this.#cols(propsOf(element));
      else if (MARKERS.has(type)) {
        refuse(
          `<${MARKERS.get(type)}>`,
          scope.place,
          'Move it up, into the <Table> or a <Section>.',
        );
      } else return false;
      return true;
    });
  }

  #cols(props: Props): void {
    const { cols, colOrders } = this.#draft;
    const [{ names, tree, order }, attrs] = readProps(props, COLS, '<Cols>');
    if (names) cols.declareAll(names);
    if (tree) cols.addTree(tree);
    if (order) colOrders.push([order]);
    cols.root.tagAttrs = mergeAttributes(cols.root.tagAttrs, attrs);
    this.#children(props.children, { place: '<Cols>', inCols: true });
  }

  #col(props: { name?: Name; children?: unknown }, scope: Scope): void {
    const { section } = scope;
    const { name } = props;
    if (name === undefined) refuse('A <Col> without a name', scope.place, 'Give it one.');
    let path = [...(scope.col ?? []), ...toPath(name)];
    const place = `<Col name=${JSON.stringify(name)}>`;
    if (section) {
      const [style, attrs] = readProps(props, COL_STYLE, place);
      const [extra] = Object.keys(attrs ?? {});
      if (extra) {
        refuse(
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
    const [options, attrs] = readProps(props, SECTION, '<Section>');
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
    if ('data' in props) this.#addData(section, options);
    this.#children(props.children, { place: section.place, section });
  }

  #addData(section: SectionDraft, options: DataProps): void {
    addRecords(this.#draft, section, options.data ?? [], options);
  }

  #row(element: Element, scope: Scope, keys: string): void {
    const props: { name?: Name | null; children?: unknown } = propsOf(element);
    const { section = this.#main() } = scope;
    const row =
      props.name === undefined || props.name === null
        ? this.#rowNames.byKey(section, scope.row, element.key, keys)
        : this.#rowNames.byName(section, scope.row, props.name);
    section.configureRow(row, props);
    const place = (): string => describeRow(section, row);
    this.#children(props.children, { place, section, row, col: scope.col });
  }

  #cell(element: Element, scope: Scope): void {
    if (scope.inCols) {
      this.#waiting.push([element, { ...scope, inCols: false }]);
      return;
    }
    const props: { row?: Name; col?: Name; children?: unknown } = propsOf(element);
    const { section = this.#main() } = scope;
    const row = props.row === undefined ? scope.row : section.row(props.row, scope.row);
    const col = scope.col ? [...scope.col, ...toPath(props.col ?? '')] : props.col;
    if (!row || col === undefined) {
      refuse(
        `A <Cell> without ${row ? 'col' : 'row'}`,
        scope.place,
        `Name it, or put the cell in a <${row ? 'Col' : 'Row'}>.`,
      );
    }
    section.addCell(row, col, props.children, props);
  }
}
