// The chained builder. Its methods only record steps in a `CallLog`, and `grid()` replays them onto a new
// draft. Declarations run before uses, so a name may be used earlier in the chain than it is declared.

import type { Attributes } from '../../core/base/attributes.js';
import { mergeAttributes, toAttributes } from '../../core/base/attributes.js';
import { fail } from '../../core/base/errors.js';
import type { Name, NameIn } from '../../core/base/names.js';
import { checkNames } from '../../core/base/options.js';
import type { Draft } from '../../core/draft/draft.js';
import { describeLine } from '../../core/grid/describe.js';
import type { Line, Writable } from '../../core/grid/model.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { NoteOptions } from '../../features/notes/note.js';
import type { ColSpec, TableOptions } from '../../features/options.js';
import type { RowHeaders } from '../../features/records/options.js';
import { addRowHeaders } from '../../features/records/row-headers.js';
import type { Constant, Rules } from '../../features/rules/options.js';
import { addRules } from '../../features/rules/rules.js';
import { addLists, noteRowHeaders, toMatrix } from '../lists/add-lists.js';
import { CallLog } from './call-log.js';
import type { Handle } from './handles.js';
import { SectionBuilder } from './section-builder.js';

/**
 * Builds a table. The section methods work on the main body, but `addClass`, `setAttribute`,
 * `rule` and the column methods work on the whole table.
 */
export class TableBuilder<Col extends Name = Name> extends SectionBuilder<Col> {
  /** @internal */
  constructor(options: TableOptions & Attributes) {
    super(new CallLog(), 'body');
    this.#addDeclaration((draft) => draft.configure(options));
  }

  addColName(name: Col): this {
    return this.addColNames([name]);
  }

  addColNames(names: readonly Col[]): this {
    const copy = names.slice();
    return this.#addDeclaration(({ cols }) => cols.declareAll(copy));
  }

  /** Declares the columns `group.suffix`. */
  addColGroup(group: Col, suffixes: readonly Name[]): this {
    const copy = suffixes.slice();
    return this.#addDeclaration(({ cols }) => cols.declareAll(copy, cols.add(group)));
  }

  /** Adds columns, or options for declared ones: the same names and objects as in `fromRecords`. */
  cols<Row = AnyRecord>(specs: readonly ColSpec<Row>[]): this {
    const copy = specs.slice();
    return this.#addDeclaration(({ cols }) => cols.addSpecs(copy));
  }

  /** Puts these columns first, by their full names. With `group`, all must be its children. */
  setColOrder(names: readonly Col[], group?: Col): this {
    const copy = names.slice();
    return this.#addDeclaration(({ cols, colOrders }) =>
      colOrders.push(() => {
        if (group !== undefined)
          checkChildren(
            cols.find(group),
            copy.map((name) => cols.find(name)),
          );
        cols.reorder(copy);
      }),
    );
  }

  /** Sets an attribute on the cells of a column in all sections. */
  override setColAttribute(col: Col, name: string, value: unknown): this {
    return this.#addUse(({ cols, steps }) =>
      steps.push(() => {
        const line: Writable<Line> = cols.resolve(col, 'the table');
        line.attrs = mergeAttributes(line.attrs, toAttributes({ [name]: value }, 'the table'));
      }),
    );
  }

  override setAttribute(name: string, value: unknown): this {
    return this.#addUse((draft) => {
      draft.attrs = mergeAttributes(draft.attrs, toAttributes({ [name]: value }, 'the table'));
    });
  }

  override rule<Row = AnyRecord>(rules: Rules<Row, Constant, Col>): this {
    return this.#addUse((draft) => addRules(draft, rules));
  }

  caption(caption: unknown, attributes?: Attributes): this {
    const captionProps = attributes && { ...attributes };
    return this.#addUse((draft) => draft.configure({ caption, captionProps }));
  }

  /** Adds a footnote, or a source note. */
  note(note: NoteOptions<unknown, Col>): this {
    const notes = [{ ...note }];
    return this.#addUse((draft) => draft.configure({ notes }));
  }

  thead(): SectionBuilder<Col> {
    return new SectionBuilder(this.log, 'head');
  }

  tfoot(): SectionBuilder<Col> {
    return new SectionBuilder(this.log, 'foot');
  }

  /** A named body, or the main one. Bodies come in order of first mention. */
  tbody(name?: string): SectionBuilder<Col> {
    return new SectionBuilder<Col>(this.log, 'body', name).declare(() => {});
  }

  /** The handle of a row in the head, which is added on first use. */
  headRow(name: Name = 'head'): Handle<Col> {
    return this.thead().addRowIfNotExists(name);
  }

  /** Adds a header row, or a list of them. */
  head(data: unknown): this {
    const lists = toMatrix(data);
    this.thead().addData((section, draft) => addLists(draft, section, lists));
    return this;
  }

  /** Adds a foot row, or a list of them. */
  foot(data: unknown): this {
    const lists = toMatrix(data);
    this.tfoot().addData((section, draft) => addLists(draft, section, lists));
    return this;
  }

  /** Labels the rows from `body` that have no label yet, or makes leading columns headers. */
  rowHeaders<Row = readonly unknown[]>(headers: RowHeaders<Row>): this {
    return this.#addUse((draft) => {
      noteRowHeaders(draft, headers);
      addRowHeaders(draft, draft.section(), headers);
    });
  }

  #addDeclaration(step: (draft: Draft) => void): this {
    this.log.declarations.push(step);
    return this;
  }

  #addUse(step: (draft: Draft) => void): this {
    this.log.uses.push(step);
    return this;
  }
}

function checkChildren(group: Line, cols: readonly Line[]): void {
  const outsider = cols.find((col) => col.parent !== group);
  if (outsider) {
    fail(
      'unknown-name',
      `The column ${describeLine(outsider)} is no child of ${describeLine(group)}. Order each group by the full names of its children.`,
    );
  }
}

/** Starts a chained builder. With `table<'a' | 'b.c'>()`, other column names fail to compile. */
export function table<Cols extends string = string>(
  options: TableOptions & Attributes = {},
): TableBuilder<NameIn<Cols>> {
  // Any name that is not an option is an attribute.
  checkNames('table', options, Object.keys(options ?? {}));
  return new TableBuilder({ ...options });
}
