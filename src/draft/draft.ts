import { type Attributes, mergeAttributes, type Props, toAttributes } from '../grid/attributes.js';
import { fail, quote } from '../grid/errors.js';
import {
  type Grid,
  inOrder,
  type Line,
  type RecordAttributes,
  type Rule,
  SECTION_TYPES,
  type Section,
  type SectionType,
} from '../grid/grid.js';
import { checkSlots } from '../grid/limits.js';
import { addLine, describe, toAxis } from '../grid/lines.js';
import type { Name } from '../grid/names.js';
import { compileRule } from '../rules/compile.js';
import { ColumnsDraft } from './columns.js';
import type { TableOptions } from './options.js';
import { placeCells } from './place.js';
import { SectionDraft } from './section-draft.js';
import { addTotalRows } from './total-rows.js';

export const TABLE_OPTIONS: readonly string[] = [
  ...['caption', 'captionProps', 'corner', 'empty', 'locale', 'timeZone', 'linkHeaders', 'scroll'],
  ...['totalLabel', 'subtotalLabel', 'subtotals'],
];

export interface RecordRows {
  readonly section: SectionDraft;
  readonly rows: readonly Line[];
}

/** The records of all sections, since they share the table's columns. */
export interface RecordSets {
  readonly sets: RecordRows[];
  /** The fields that make groups, and so no columns. */
  readonly grouped: Set<unknown>;
  labels?: unknown;
}

/** A table while it is being written. JSX, the builder and the data functions all fill one. */
export class Draft {
  readonly cols = new ColumnsDraft();
  readonly sections: SectionDraft[] = [];
  readonly rules: Rule[] = [];
  readonly options: TableOptions = {};
  readonly colOrders: [names: readonly Name[], group?: Name][] = [];
  /** Work that needs all declarations, such as finding the columns of records. */
  readonly steps: (() => void)[] = [];
  readonly records: RecordSets = { sets: [], grouped: new Set() };
  attrs: Attributes | undefined;
  fromRecords = false;

  /** Takes the table's options from `props`, and all that is not in `own` as its attributes. */
  configure(props: Props, own: readonly string[] = []): void {
    for (const name of TABLE_OPTIONS) {
      if (props[name] !== undefined) Object.assign(this.options, { [name]: props[name] });
    }
    this.attrs = mergeAttributes(
      this.attrs,
      toAttributes(props, 'the table', [...TABLE_OPTIONS, ...own]),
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
    const resolved = new Map(
      this.sections.map((section) => [section, this.resolveColumns(section)]),
    );
    // A cell on a whole axis that has no lines would vanish, so the axis gets one.
    for (const { mentions, rows } of this.sections) {
      for (const { root, closed } of mentions.length ? [rows, this.cols] : []) {
        if (!root.children!.size && !closed) addLine(root, '0');
      }
    }
    for (const [names, group] of this.colOrders) this.cols.reorder(names, group);
    this.cols.inherit();
    const cols = toAxis(this.cols.root);
    addTotalRows(this, cols.all);

    const drafts = inOrder(this.sections);
    const axes = drafts.map((section) => toAxis(section.rows.root));
    checkSlots(
      axes.reduce((sum, rows) => sum + rows.all.length, 0),
      cols.all.length,
    );
    const sections = drafts.map((section, index): Section => {
      const { type, name, attrs, stripes } = section;
      const rows = axes[index]!;
      // The foot may have been added since, for the totals alone.
      const { colAttrs, colRecordAttrs, mentioned = [] } = resolved.get(section) ?? {};
      section.plain.settle(mentioned, section.cells);
      placeCells(section, rows.all, cols.all);
      return { type, name, attrs, stripes, rows, colAttrs, colRecordAttrs };
    });
    return {
      isGrid: true,
      cols,
      sections,
      rules: this.rules,
      settings: { ...this.options, attrs: this.attrs, fromRecords: this.fromRecords },
    };
  }

  private resolveColumns(
    section: SectionDraft,
  ): Pick<Section, 'colAttrs' | 'colRecordAttrs'> & { mentioned: Line[] } {
    const { cols } = this;
    const colAttrs = new Map<Line, Attributes | undefined>();
    const colRecordAttrs = new Map<Line, RecordAttributes>();
    for (const [name, attrs, ofRecord] of section.colAttrs) {
      const col = cols.resolve(name, section.place);
      colAttrs.set(col, mergeAttributes(colAttrs.get(col), attrs));
      if (ofRecord) colRecordAttrs.set(col, ofRecord);
    }
    const mentioned = section.mentions.map(({ name, row }) =>
      cols.resolve(name, `row ${describe(row)} of ${section.place}`),
    );
    for (const cell of section.cells) {
      if (cell.mention !== undefined) cell.col = mentioned[cell.mention]!;
    }
    return { colAttrs, colRecordAttrs, mentioned };
  }
}
