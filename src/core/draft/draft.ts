// A draft is the mutable form of a table, which JSX, the builder and the data functions all write to. Cells
// refer to rows and columns by name, possibly before those are declared. `finish` resolves the names, gives
// each cell its slots, and returns an immutable Grid.

import type { Attributes, Props } from '../base/attributes.js';
import { mergeAttributes, toAttributes } from '../base/attributes.js';
import type { Place } from '../base/errors.js';
import { checkSlots } from '../base/limits.js';
import type { Unpack } from '../base/list.js';
import { checkChoice, pickOptions } from '../base/options.js';
import { describeRow } from '../grid/describe.js';
import type { Feature, Features } from '../grid/features.js';
import { hasFeature, resolveFeatures } from '../grid/features.js';
import type { Grid, Settings } from '../grid/grid.js';
import { inSectionOrder, SECTION_TYPES } from '../grid/grid.js';
import { addLine, toAxis } from '../grid/grow.js';
import { countChildren } from '../grid/lines.js';
import { distinctLeaves } from '../grid/lists.js';
import type { Col, Columns, Line, Row, Section, SectionType, Writable } from '../grid/model.js';
import { TABLE } from '../options/kinds.js';
import { kindsAt } from '../options/of-features.js';
import type { Periods } from '../values/periods.js';
import type { GridWords } from '../values/words.js';
import type { OnCol } from './columns-draft.js';
import { ColumnsDraft, withColStyle } from './columns-draft.js';
import { placeCells } from './place.js';
import { SectionDraft } from './section-draft.js';

/** The markers around a `<Rule>` or a `<Note>`. */
export interface Enclosing {
  readonly place: Place;
  readonly section?: SectionDraft;
  readonly row?: Row;
  /** The path of the `Col`. */
  readonly col?: readonly string[];
}

/** The arguments of each `read` hook, which a draft calls as it is written. The options are validated. */
interface ReadHookArgs {
  settings: [options: Props];
  table: [options: Props, props: Props];
  section: [options: Props, props: Props, section: SectionDraft];
  row: [row: Writable<Row>, options: Props];
  col: Parameters<OnCol>;
  Rule: [props: Props, enclosing: Enclosing];
  Note: [props: Props, enclosing: Enclosing];
}

export interface DraftHooks extends Feature {
  /** @internal Reads the feature's options and markers into the draft. */
  readonly read?: {
    readonly [What in keyof ReadHookArgs]?: (draft: Draft, ...given: ReadHookArgs[What]) => void;
  };
  /** @internal May add rows once the columns are final. Returns a transform of the finished grid. */
  readonly finish?: (draft: Draft) => ((grid: Grid) => Grid) | undefined;
  /** @internal Reads a columnar table, such as Arrow's, as records. */
  readonly unpack?: Unpack;
  /** @internal Groups dates by `by`. */
  readonly periods?: typeof Periods;
}

/** A table under construction. */
export class Draft {
  readonly features: readonly DraftHooks[];
  readonly cols: ColumnsDraft;
  readonly sections: SectionDraft[] = [];

  readonly options: Partial<Writable<Settings>> = {};
  /** Steps that reorder the columns, once cells have declared all of them. */
  readonly colOrders: (() => void)[] = [];
  /** Work that needs all declarations, such as finding the columns of records. */
  readonly steps: (() => void)[] = [];
  attrs: Attributes | undefined;
  /** The finished grid that this draft extends, if any. */
  base: Grid | undefined;

  constructor(features: Features) {
    this.features = features;
    this.cols = new ColumnsDraft(features, (...given) => this.read('col', ...given));
  }

  read<What extends keyof ReadHookArgs>(what: What, ...given: ReadHookArgs[What]): void {
    for (const { read } of this.features) read?.[what]?.(this, ...given);
  }

  /** Takes the table's options from `props`, and all else that is not in `own` as attributes. */
  configure(props: object, own?: object): void {
    const kinds = Object.assign({}, TABLE, kindsAt(this.features, 'settings'));
    const options = pickOptions<Props>(props, kinds, 'the table');
    const defaults = (options.words as Partial<GridWords> | undefined)?.tableDefaults;
    Object.assign(this.options, { ...defaults, ...this.options }, options);
    this.read('settings', options);
    this.attrs = mergeAttributes(
      this.attrs,
      toAttributes(props, 'the table', Object.assign(kinds, own)),
    );
  }

  findSection(type: SectionType, name?: string): SectionDraft | undefined {
    // HTML allows one head and one foot, so their names are ignored.
    return this.sections.find(
      (part) => part.type === type && (type !== 'body' || part.name === name),
    );
  }

  /** The head, the foot, a named body or the main body, made on first use. */
  section(type: SectionType = 'body', name?: string): SectionDraft {
    return this.findSection(type, name) ?? this.addSection(type, name);
  }

  addSection(type: SectionType, name?: string): SectionDraft {
    checkChoice("A section's type", type, SECTION_TYPES);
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
    // A cell that spans a whole axis would vanish if the axis had no lines, so an empty axis gets one.
    for (const { mentions, rows } of this.sections) {
      for (const { root, closed } of mentions.length ? [rows, this.cols] : []) {
        if (!countChildren(root) && !closed) addLine<Line>(root, '0');
      }
    }
    for (const reorder of this.colOrders) reorder();
    this.cols.inherit();
    const cols = toAxis<Col>(this.cols.root) as Columns;
    const complete = this.#finishFeatures();

    const drafts = inSectionOrder(this.sections);
    const axes = drafts.map((section) => toAxis<Row>(section.rows.root));
    // Total rows are counted separately, so that adding totals never takes a table past the slot limit.
    const totals = axes.flatMap(({ all }) =>
      distinctLeaves(all).filter((row) => row.totalOf),
    ).length;
    const height = axes.reduce((sum, rows) => sum + rows.all.length, 0);
    checkSlots(Math.max(height - totals, totals), cols.all.length);
    const sections = drafts.map((section, index): Section => {
      const { type, name, attrs, stripes } = section;
      const rows = axes[index]!;
      // A foot that was added only for totals came after `resolved`, so it has no entry.
      const { colAttrs, mentioned = [] } = resolved.get(section) ?? {};
      section.plain.moveToColumns(mentioned, section.cells);
      placeCells(section, rows.all, cols.all);
      return { type, name, attrs, stripes, rows, colAttrs };
    });
    const settings = { ...this.options, attrs: this.attrs, features: this.features };
    return complete({ isGrid: true, cols, sections, settings });
  }

  /** Adds this draft's options, attributes and markers to a grid that is finished already. */
  extend(grid: Grid): Grid {
    this.base = grid;
    const settings = {
      ...grid.settings,
      ...this.options,
      attrs: mergeAttributes(grid.settings.attrs, this.attrs),
      features: resolveFeatures([...grid.settings.features, ...this.features]),
    };
    return this.#finishFeatures()({ ...grid, settings });
  }

  #finishFeatures(): (grid: Grid) => Grid {
    const changes = this.features.flatMap(({ finish }) => finish?.(this) ?? []);
    return (grid) => changes.reduce((last, change) => change(last), grid);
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

/** Adds features to a grid. Returns the same grid if it has them all, since results are cached per grid. */
export const withFeatures = (grid: Grid, features: Features): Grid =>
  features.every(({ name }) => hasFeature(grid.settings.features, name))
    ? grid
    : new Draft(features).extend(grid);
