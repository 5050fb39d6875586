import type { Grid, Settings } from '../grid/grid.js';
import type { Cell, Col, Row, Section } from '../grid/model.js';
import type { Rule } from '../grid/rule.js';
import type { CellView, LineView, SectionView, TableView } from '../rules/views.js';
import type { Display, Format } from '../values/display.js';
import type { Lazy } from './lazy.js';
import type { Address, Matcher } from './match.js';

// What the parts of a sheet know of each other. `open-sheet.ts` puts them together.

/** The values of one grid during one render. It makes objects only for cells that need them. */
export interface Sheet {
  readonly grid: Grid;
  readonly display: Display;
  readonly lazy: Lazy;
  readonly matcher: Matcher;
  readonly totals: Map<unknown, unknown>;
  readonly table: Target & TableView;

  /** The value that a slot was given, before formulas and rules. */
  given(row: Row, col: Col): unknown;
  /** The value in a slot, after formulas and rules. */
  value(row: Row, col: Col): unknown;
  /** The value in a slot if it is simply there, or else the view that will compute it. */
  peek(row: Row, col: Col): unknown;
  isView(peeked: unknown): peeked is CellTarget;
  /** What a slot shows, before rules set its content. `format` and `revalued` come from rules. */
  content(row: Row, col: Col, format?: Format, revalued?: boolean): unknown;
  /** The format of a slot before rules: its own, or for a number the table's. */
  formatAt(row: Row, col: Col): Format | null | undefined;
  /** The options that a slot is shown by. Those of a copy are its own table's. */
  settingsAt(row: Row, col: Col): Settings;
  sectionOf(row: Row): Section;
  describe(row: Row, col: Col): string;

  /** Each cell, line and section has one view. */
  cellView(row: Row, col: Col): CellTarget;
  rowView(row: Row): Target & LineView;
  /** With a section, the column as it is seen from that body. */
  colView(col: Col, section?: Section): Target & LineView;
  sectionView(section: Section): Target & SectionView;
  /** Drops the view of a cell that is laid out, unless it holds something computed. */
  release(row: Row, col: Col): void;
}

/** A view, as rules see it. */
export interface Target {
  readonly sheet: Sheet;
  readonly target: Rule['target'];
  readonly address: Address;
  /** The rules that select it, short of their `when`. */
  readonly candidates: readonly Rule[];
  passes(rule: Rule): boolean;
  describe(): string;
}

export interface CellTarget extends Target, CellView {
  readonly address: Address & { section: Section; row: Row; col: Col };
  /** Its cell, if a query copied that from another table. */
  readonly copy: Cell | undefined;
  /** The blocks that its value was aggregated from, so far. */
  readonly aggregated: Iterable<Block>;
  /** Whether a rule's `value` passes it by. */
  isSpared(rule: Rule): boolean;
  /** Whether a rule set its value. Known once the value is. */
  readonly revalued: boolean;
  /** Whether it was computed or looked up, so that the sheet must go on giving this same view. */
  kept: boolean;
}

/** The slots of a row (or group, or section, or without one all bodies) in a column or group. */
export interface Block {
  readonly row: Row | undefined;
  readonly col: Col;
}
