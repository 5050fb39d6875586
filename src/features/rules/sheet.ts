import type { Cell, Col, Row, Section } from '../../core/grid/model.js';
import type { Rule } from '../../core/grid/rule.js';
import type { SlotRange, TotalsSheet } from '../totals/slot-range.js';
import type { Address, Matcher } from './match.js';
import type { TaskRunner } from './task-runner.js';
import type { CellView, LineView, SectionView, TableView } from './view-types.js';

// The interfaces between a sheet and its views. `open-sheet.ts` assembles the implementations.

/** A sheet with formulas and rules. It creates views only for the cells that need them. */
export interface Sheet extends TotalsSheet {
  readonly lazy: TaskRunner;
  readonly matcher: Matcher;

  readonly table: Target & TableView;

  /** The value in a slot if it needs no computing, or else the view that will compute it. */
  peek(row: Row, col: Col): unknown;
  isView(peeked: unknown): peeked is CellTarget;

  /** Each cell, line and section has one view. */
  cellView(row: Row, col: Col): CellTarget;
  rowView(row: Row): Target & LineView;
  /** With a section, the view covers only the column's cells in that body. */
  colView(col: Col, section?: Section): Target & LineView;
  sectionView(section: Section): Target & SectionView;
  /** Frees the view of a cell that has been laid out, unless the view caches a computed result. */
  release(row: Row, col: Col): void;
}

/** A view, as rules see it. */
export interface Target {
  readonly sheet: Sheet;
  readonly target: Rule['target'];
  readonly address: Address;
  /** The rules that select this target, before their `when` is evaluated. */
  readonly candidates: readonly Rule[];
  passes(rule: Rule): boolean;
  describe(): string;
}

export interface CellTarget extends Target, CellView {
  readonly address: Address & { section: Section; row: Row; col: Col };
  /** The cell, if a query copied it from another table. */
  readonly copy: Cell | undefined;
  /** The ranges that the cell's value has aggregated so far. */
  readonly aggregated: Iterable<SlotRange>;
  /** Whether the cell is exempt from a rule's `value`. */
  isSpared(rule: Rule): boolean;
  /** Whether a rule set the cell's value. Valid only once the value is computed. */
  readonly revalued: boolean;
  /** Whether the cell was computed or looked up, so that the sheet must keep returning this same view. */
  kept: boolean;
}
