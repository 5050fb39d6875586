import type { Cell, Col, Row, Section } from '../../core/grid/model.js';
import type { Rule } from '../../core/grid/rule.js';
import type { SlotRange, TotalsSheet } from '../totals/slot-range.js';
import type { Lazy } from './lazy.js';
import type { Address, Matcher } from './match.js';
import type { CellView, LineView, SectionView, TableView } from './view-types.js';

// What the parts of a sheet know of each other. `open-sheet.ts` puts them together.

/** A sheet with formulas and rules. It makes objects only for cells that need them. */
export interface Sheet extends TotalsSheet {
  readonly lazy: Lazy;
  readonly matcher: Matcher;

  readonly table: Target & TableView;

  /** The value in a slot if it is simply there, or else the view that will compute it. */
  peek(row: Row, col: Col): unknown;
  isView(peeked: unknown): peeked is CellTarget;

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
  readonly aggregated: Iterable<SlotRange>;
  /** Whether a rule's `value` passes it by. */
  isSpared(rule: Rule): boolean;
  /** Whether a rule set its value. Known once the value is. */
  readonly revalued: boolean;
  /** Whether it was computed or looked up, so that the sheet must go on giving this same view. */
  kept: boolean;
}
