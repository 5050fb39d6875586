// A control is one thing that a reader can do, such as sorting. Its definition names its props and
// texts, and creates one instance for each table. That instance holds the control's private state, and
// implements some hooks: steps that change the grid, members of the view, and markup.

import type { Attributes, Props } from '../../core/base/attributes.js';
import type { Kinds } from '../../core/base/options.js';
import type { Feature } from '../../core/grid/features.js';
import type { Grid } from '../../core/grid/grid.js';
import type { Col, Row } from '../../core/grid/model.js';
import type { Plan } from '../../core/layout/plan.js';
import type { PlanOptions } from '../../core/passes/plan-table.js';
import type { FormatCount } from '../../core/values/locale.js';
import type { Match } from '../../data/matching/match.js';
import type { InteractiveOptions, VirtualOptions } from '../api/options.js';
import type { InteractiveView } from '../api/view.js';
import type { TableWords } from '../api/words.js';
import type { Page, RowModel, RowSet } from '../rows/row-model.js';
import type { VisibleBlocks } from '../rows/source/visible-blocks.js';
import type { FullState, TableState } from '../state/state.js';
import type { StateChange } from '../state/store.js';
import type { LeadColumn } from '../widgets/lead-column.js';
import type { Toolkit } from '../widgets/widgets.js';

/** The controls in the order in which they run and are rendered. */
export const CONTROL_NAMES = [
  'filtering',
  'sorting',
  'freezing',
  'paging',
  'folding',
  'toolbar',
  'hiding',
  'selection',
  'expanding',
  'fetching',
  'virtualizing',
  'narrowing',
  'printing',
  'scrolling',
  'lean',
] as const;

export type ControlName = (typeof CONTROL_NAMES)[number];

/** An optional part of an interactive table. `Names` are its own name and those of its dependencies. */
export interface Control<Names extends string = ControlName> {
  readonly name: Names;
  /** @internal The controls and features that come with it. */
  readonly needs?: readonly (Control<string> | Feature)[];
  /** @internal Its props, and what each may hold. */
  readonly options?: Partial<Kinds<InteractiveOptions & VirtualOptions>>;
  /** @internal Validates its props beyond the type checks of `options`. */
  check?(options: InteractiveOptions & Partial<VirtualOptions>): void;
  /** @internal Its English texts, given the locale's format for counts. */
  words?(count: FormatCount): Partial<TableWords>;
  /** @internal Makes the table virtual. */
  readonly virtual?: VirtualSupport;
  /** @internal */
  create(table: TableHandle): ControlHooks;
}

/** What other controls need only in a virtual table. That table supplies it, so that no other bundles the code. */
export interface VirtualSupport {
  /** For a source: tracks the blocks of rows near the viewport. */
  trackBlocks(onChange: () => void): VisibleBlocks;
  /** For print: what is in the viewport now. */
  visiblePart(root: HTMLElement): VisiblePart;
  /** For narrowing: measures while the columns are not locked to the widths of the previous container. */
  measureUnlocked<Result>(table: HTMLTableElement, measure: () => Result): Result;
}

export interface VisiblePart {
  readonly firstRow: number;
  /** Only with virtual columns: gives the columns to print, or undefined if all of them fit the paper. */
  readonly colsOf?: (grid: Grid) => ColumnPart | undefined;
}

/** Some columns with the row headers, as they are printed on one sheet. */
export interface ColumnPart {
  readonly cols: readonly Col[];
  /** Column numbers from 1, not counting the row headers. */
  readonly range: readonly [first: number, last: number, total: number];
}

/** What a control can ask of its table at any time. */
export interface TableHandle {
  readonly virtual: VirtualSupport | undefined;
  update(change: StateChange<TableState>): void;
  /** The snapshot of the current state, even if that has not been rendered yet. */
  current(): Snapshot;
  /** Renders again for a change within a control. The grid and the results of the steps are kept. */
  refresh(): void;
  /** Renders again, and rebuilds the grid from the records. */
  rebuild(): void;
  /** Whether a rendered record has changed since it went into a total. */
  readonly hasOutdatedTotals: boolean;
}

/** The hooks of one control in one table, in the order in which they are called. */
export interface ControlHooks {
  /** Gives a row model for these options, in place of the local one. */
  rowModel?(options: InteractiveOptions): RowModel | undefined;
  /** Decides which columns the table has. */
  columns?(grid: Grid, state: FullState): Grid;
  /** Returns corrected values for the parts of the state that are invalid for this table. */
  correct?(context: StepContext): Partial<TableState> | undefined;
  /** Filters or sorts the rows. It is not called for rows that a server has filtered and sorted. */
  rows?(grid: Grid, context: StepContext): Grid;
  /** Shows several rows or columns as one. */
  folds?(grid: Grid, context: StepContext): Grid;
  /** Returns rows to render in place of the current page. */
  page?(snapshot: Snapshot): Grid | undefined;
  /** Returns members to add to the view. Getters are copied without being called. */
  view?(snapshot: Snapshot): Partial<InteractiveView>;
  render?(context: RenderContext): Decoration;
}

/** What is known of one render before the rows are filtered. */
export interface StepContext {
  /** The props of the table itself, without the options of the controls. */
  readonly props: Props;
  readonly options: InteractiveOptions & Partial<VirtualOptions>;
  readonly state: FullState;
  readonly words: Required<TableWords>;
  readonly formatCount: FormatCount;
  /** Whether only the rows in the viewport are rendered. */
  readonly isVirtual: boolean;
  readonly rows: RowSet;
  /** The grid of `rows` without its hidden columns. `match` is the filters, resolved against that grid. */
  readonly columns: Grid;
  readonly match: Match<Col>;
}

/** Everything that the controller has computed for one render. */
export interface Snapshot extends StepContext {
  /** The grid after the filters and the sort. */
  readonly matches: Grid;
  readonly page: Page;
  /** The rows to render: usually those of `page`. */
  readonly grid: Grid;
  readonly view: InteractiveView;
  /** Data that controls pass to later controls. */
  readonly shared: {
    /** From printing. */
    isPrinting?: boolean;
    /** From a virtual table: whether it renders only the columns in the viewport. */
    hasColumnWindow?: boolean;
    /** From narrowing: how many columns are collapsed, and the rendered rows that have values in them. */
    narrowed?: { readonly count: number; readonly rowsWithValues: ReadonlySet<Row> };
  };
}

export interface RenderContext extends Snapshot, Toolkit {}

/** What a control adds to the markup. A part that is off is `null`, so that the others keep their places. */
export interface Decoration {
  /** Adds the parts of the grid that each render recreates, such as the row of filters. */
  readonly grid?: (grid: Grid) => Grid;
  /** Options for laying the table out. The passes of all controls are concatenated. */
  readonly plan?: PlanOptions;
  readonly lead?: LeadColumn | null;
  /** Elements in the toolbar, and one below the table. */
  readonly tools?: readonly unknown[];
  readonly below?: unknown;
  /** Gives an element above the table. */
  readonly above?: ((layOut: LayOut) => unknown) | null;
  /** Gives an element in place of the plain `<table>`. */
  readonly table?: (layOut: LayOut) => unknown;
  /** Attributes of the root element. */
  readonly attrs?: Attributes;
  /** Stays mounted for as long as each render gives this same object. */
  readonly effect?: Effect;
}

/** Lays out some rows of the table with all its controls. */
export type LayOut = (grid: Grid, options?: PlanOptions) => Plan;

/** A control's side effects on the DOM, such as measuring or listening. */
export interface Effect {
  /** Receives the root element, and returns a cleanup function. */
  mount?(root: HTMLElement): () => void;
  /** Called after a render is committed to the DOM, before the paint. */
  commit?(root: HTMLElement): void;
}
