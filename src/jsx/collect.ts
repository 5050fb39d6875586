import { addRecords, RECORD_ROW_OPTIONS } from '../data/records.js';
import { cellAttributes, cellAttributesOfRecord } from '../draft/columns.js';
import { Draft } from '../draft/draft.js';
import type { Stripes, TreeNode } from '../draft/options.js';
import type { SectionDraft } from '../draft/section-draft.js';
import { mergeAttributes, type Props, toAttributes } from '../grid/attributes.js';
import type { Element } from '../grid/content.js';
import { fail, quote } from '../grid/errors.js';
import type { Grid, Line, SectionType } from '../grid/grid.js';
import { describe, pathOf } from '../grid/lines.js';
import { type Name, toPath } from '../grid/names.js';
import { Cell, Col, Cols, MARKERS, Row, Rule, Section } from './markers.js';
import { RowNames } from './row-names.js';
import { propsOf, refuse, stepOf, type Wrappers, walk } from './walk.js';

const SECTION = ['type', 'name', 'rows', 'tree', 'data', ...RECORD_ROW_OPTIONS];
const COL_IN_SECTION = ['name', 'class', 'className', 'cellProps'];

/** Where the walk is. Whatever is missing, a cell has to name itself. */
interface Scope {
  readonly place: string;
  readonly section?: SectionDraft;
  readonly row?: Line;
  /** The path of the enclosing `Col`. */
  readonly col?: readonly string[];
  readonly inCols?: boolean;
  /** The key path of that `Col`. */
  readonly keys?: string;
}

/** Reads the markers of one table into a draft. */
export class Collector {
  readonly draft = new Draft();
  private readonly wrappers: Wrappers;
  private readonly rowNames = new RowNames();
  /** Cells within `Cols` wait for the main body, which may be declared further down. */
  private readonly waiting: [Element, Scope][] = [];
  private mainBody: SectionDraft | undefined;

  constructor(wrappers: Wrappers) {
    this.wrappers = wrappers;
  }

  table(props: Props): Grid {
    const { draft } = this;
    if (props.cols) draft.cols.addSpecs(props.cols as unknown[]);
    // Data that is still undefined is data on its way: the header shows already.
    if ('data' in props) this.addData(draft.section(), props);
    this.children(props.children, { place: '<Table>' });
    for (const [element, scope] of this.waiting) this.cell(element, scope);
    if (!('data' in props) && props.stripes) draft.section().addStripes(props.stripes as Stripes);
    return draft.finish();
  }

  private main(): SectionDraft {
    this.mainBody ??= this.draft.section();
    return this.mainBody;
  }

  private children(children: unknown, scope: Scope): void {
    walk(children, scope.place, this.wrappers, (element, path, index) => {
      const { type } = element;
      if (type === Cell) this.cell(element, scope);
      else if (type === Row && !scope.inCols) {
        this.row(element, scope, (scope.keys ?? '') + path + stepOf(element, index));
      } else if (type === Col && !scope.row) {
        this.col(propsOf(element), {
          ...scope,
          keys: (scope.keys ?? '') + path + stepOf(element, index),
        });
      } else if (type === Rule && !scope.row && !scope.col) {
        this.draft.addRules(propsOf(element), scope.section);
      } else if (type === Section && !scope.section && !scope.inCols)
        this.section(propsOf(element));
      else if (type === Cols && !scope.section && !scope.inCols) this.cols(propsOf(element));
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

  private cols(props: Props): void {
    const { cols, colOrders } = this.draft;
    if (props.names) cols.declareAll(props.names as Name[]);
    if (props.tree) cols.addTree(props.tree as TreeNode[]);
    if (props.order) colOrders.push([props.order as Name[]]);
    cols.root.tagAttrs = mergeAttributes(
      cols.root.tagAttrs,
      toAttributes(props, '<Cols>', ['names', 'tree', 'order']),
    );
    this.children(props.children, { place: '<Cols>', inCols: true });
  }

  private col(props: Props, scope: Scope): void {
    const { section } = scope;
    if (props.name === undefined) refuse('A <Col> without a name', scope.place, 'Give it one.');
    let path = [...(scope.col ?? []), ...toPath(props.name as Name)];
    const place = `<Col name=${JSON.stringify(props.name)}>`;
    if (section) {
      const [extra] = Object.keys(toAttributes(props, place, COL_IN_SECTION) ?? {});
      if (extra) {
        refuse(
          `A <Col> with ${extra}`,
          scope.place,
          'There it takes className and cellProps; declare the rest in <Cols>.',
        );
      }
      section.colAttrs.push([
        path,
        cellAttributes(props, place),
        cellAttributesOfRecord(props, place),
      ]);
    } else {
      path = pathOf(this.draft.cols.addCol({ ...props, name: scope.col ? path : props.name }));
    }
    this.children(props.children, { ...scope, place, col: path, inCols: !section });
  }

  private section(props: Props): void {
    const { draft } = this;
    const { type = 'body', name } = props as { type?: SectionType; name?: string };
    if (type === 'body' && name !== undefined && draft.findSection(type, name)) {
      fail('duplicate-name', `Two sections are named ${quote(name)}. Rename or join them.`);
    }
    const section = type === 'body' ? draft.addSection(type, name) : draft.section(type, name);
    section.attrs = mergeAttributes(section.attrs, toAttributes(props, section.place, SECTION));
    if (props.rows) section.rows.declareAll(props.rows as Name[]);
    if (props.tree) section.rows.addTree(props.tree as TreeNode[]);
    if ('data' in props) this.addData(section, props);
    else section.addStripes(props.stripes as Stripes);
    this.children(props.children, { place: section.place, section });
  }

  private addData(section: SectionDraft, props: Props): void {
    section.addStripes(props.stripes as Stripes);
    addRecords(this.draft, section, props.data ?? [], props);
  }

  private row(element: Element, scope: Scope, keys: string): void {
    const props = propsOf(element);
    const { section = this.main() } = scope;
    const name = props.name as Name | null | undefined;
    const row =
      name === undefined || name === null
        ? this.rowNames.byKey(section, scope.row, element.key, keys)
        : this.rowNames.byName(section, scope.row, name);
    section.configureRow(row, props);
    this.children(props.children, {
      place: `row ${describe(row)} of ${section.place}`,
      section,
      row,
      col: scope.col,
    });
  }

  private cell(element: Element, scope: Scope): void {
    if (scope.inCols) {
      this.waiting.push([element, { ...scope, inCols: false }]);
      return;
    }
    const props = propsOf(element);
    const { section = this.main() } = scope;
    const rowName = props.row as Name | undefined;
    const colName = props.col as Name | undefined;
    const row = rowName === undefined ? scope.row : section.row(rowName, scope.row);
    const col = scope.col ? [...scope.col, ...toPath(colName ?? '')] : colName;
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
