import type { Attributes } from '../base/attributes.js';
import { mergeAttributes, toAttributes } from '../base/attributes.js';
import { fail, quote } from '../base/errors.js';
import { checkSlots } from '../base/limits.js';
import type { Name } from '../base/names.js';
import { pickOptions, readOptions } from '../base/options.js';
import { describeRow } from '../grid/describe.js';
import type { Grid } from '../grid/grid.js';
import { inOrder, SECTION_TYPES } from '../grid/grid.js';
import { addLine, toAxis } from '../grid/grow.js';
import { countChildren } from '../grid/lines.js';
import { distinctLeaves } from '../grid/lists.js';
import type { Col, Columns, Line, Row, Section, SectionType } from '../grid/model.js';
import { withOutline } from '../grid/outline.js';
import type { Rule } from '../grid/rule.js';
import { TABLE } from '../options/kinds.js';
import type { TableOptions } from '../options/types.js';
import { compileRule } from '../rules/compile.js';
import { ColumnsDraft, withColStyle } from './columns-draft.js';
import type { NoteDraft } from './notes.js';
import { NOTE, withNotes } from './notes.js';
import { placeCells } from './place.js';
import { SectionDraft } from './section-draft.js';
import { addTotalRows } from './total-rows.js';

/** A table while it is being written. JSX, the builder and the data functions all fill one. */
export class Draft {
  readonly cols = new ColumnsDraft();
  readonly sections: SectionDraft[] = [];
  readonly rules: Rule[] = [];
  readonly options: TableOptions = {};
  readonly colOrders: [names: readonly Name[], group?: Name][] = [];
  /** Work that needs all declarations, such as finding the columns of records. */
  readonly steps: (() => void)[] = [];
  attrs: Attributes | undefined;
  readonly notes: NoteDraft[] = [];
  fromRecords = false;
  /** Whether any records have children. */
  nests = false;
  /** Whether `rowHeaders` gives the rows of data a stub. */
  hasRowLabels = false;

  /** Takes the table's options from `props`, and all else that is not in `own` as attributes. */
  configure(props: object, own?: object): void {
    const { notes, ...options } = pickOptions(props, TABLE, 'the table');
    Object.assign(this.options, options);
    for (const note of notes || []) if (note) this.notes.push(readOptions(note, NOTE, 'A note'));
    this.attrs = mergeAttributes(
      this.attrs,
      toAttributes(props, 'the table', { ...TABLE, ...own }),
    );
  }

  addRules(rules: unknown, section?: SectionDraft): void {
    for (const rule of [rules ?? []].flat(2)) {
      if (rule) this.rules.push(compileRule(rule, section?.rows.root));
    }
  }

  findSection(type: SectionType, name?: string): SectionDraft | undefined {
    // HTML has one head and one foot, so those are the same whatever they are called.
    return this.sections.find(
      (part) => part.type === type && (type !== 'body' || part.name === name),
    );
  }

  /** The head, the foot, a named body or the main body, made on first use. */
  section(type: SectionType = 'body', name?: string): SectionDraft {
    return this.findSection(type, name) ?? this.addSection(type, name);
  }

  addSection(type: SectionType, name?: string): SectionDraft {
    if (!SECTION_TYPES.includes(type)) {
      fail('invalid-option', `A section's type is head, body or foot, not ${quote(type)}.`);
    }
    const section = new SectionDraft(type, name);
    this.sections.push(section);
    return section;
  }

  finish(): Grid {
    for (const step of this.steps) step();
    for (const section of this.sections) section.keepRecords();
    const resolved = new Map(
      this.sections.map((section) => [section, this.#resolveColumns(section)]),
    );
    // A cell on a whole axis that has no lines would vanish, so the axis gets one.
    for (const { mentions, rows } of this.sections) {
      for (const { root, closed } of mentions.length ? [rows, this.cols] : []) {
        if (!countChildren(root) && !closed) addLine<Line>(root, '0');
      }
    }
    for (const [names, group] of this.colOrders) this.cols.reorder(names, group);
    this.cols.inherit();
    const cols = toAxis<Col>(this.cols.root) as Columns;
    const { aggregates } = this.cols;
    if (cols.all.some((col) => aggregates.has(col))) {
      addTotalRows(this.sections, this.section('foot'), cols.all, aggregates, this.options);
    }

    const drafts = inOrder(this.sections);
    const axes = drafts.map((section) => toAxis<Row>(section.rows.root));
    // Total rows count apart, so that a table that fits can always have them.
    const totals = axes.flatMap(({ all }) =>
      distinctLeaves(all).filter((row) => row.totalOf),
    ).length;
    const height = axes.reduce((sum, rows) => sum + rows.all.length, 0);
    checkSlots(Math.max(height - totals, totals), cols.all.length);
    const sections = drafts.map((section, index): Section => {
      const { type, name, attrs, stripes } = section;
      const rows = axes[index]!;
      // The foot may have been added since, for the totals alone.
      const { colAttrs, mentioned = [] } = resolved.get(section) ?? {};
      section.plain.moveToColumns(mentioned, section.cells);
      placeCells(section, rows.all, cols.all);
      return { type, name, attrs, stripes, rows, colAttrs };
    });
    const grid: Grid = {
      isGrid: true,
      cols,
      sections,
      rules: this.rules,
      settings: {
        ...this.options,
        attrs: this.attrs,
        fromRecords: this.fromRecords,
        nests: this.nests,
      },
    };
    return withNotes(withOutline(grid), this.notes);
  }

  #resolveColumns(section: SectionDraft): Pick<Section, 'colAttrs'> & { mentioned: Col[] } {
    const { cols } = this;
    const colAttrs = new Map<Col, Pick<Col, 'attrs' | 'recordAttrs'>>();
    for (const style of section.colStyles) {
      const col = cols.resolve(style.name, section.place);
      colAttrs.set(col, withColStyle(colAttrs.get(col), style, section.place));
    }
    const mentioned = section.mentions.map(({ name, row }) =>
      cols.resolve(name, describeRow(section, row)),
    );
    for (const cell of section.cells) {
      if (cell.mention !== undefined) cell.col = mentioned[cell.mention]!;
    }
    return { colAttrs, mentioned };
  }
}
