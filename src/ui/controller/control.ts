// A control is one thing that a reader can do, such as sorting. Its definition names its props and
// texts, and makes one instance for each table. That instance keeps whatever the control has to
// remember, and fills some hooks: steps that change the grid, members of the view, and markup.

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
import type { FullState, TableState } from '../state/state.js';
import type { StateChange } from '../state/store.js';
import type { LeadColumn } from '../widgets/lead-column.js';
import type { Toolkit } from '../widgets/widgets.js';

/** The controls in the order in which they act and are drawn. */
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

/** A part of an interactive table that can be left out. `Names` are its own and those of all that it needs. */
export interface Control<Names extends string = ControlName> {
  readonly name: Names;
  /** @internal The controls and features that come with it. */
  readonly needs?: readonly (Control<string> | Feature)[];
  /** @internal Its props, and what each may hold. */
  readonly options?: Partial<Kinds<InteractiveOptions & VirtualOptions>>;
  /** @internal Refuses what the kinds of its props let through. */
  check?(options: InteractiveOptions & Partial<VirtualOptions>): void;
  /** @internal Its English texts, given the locale's format for counts. */
  words?(count: FormatCount): Partial<TableWords>;
  /** @internal */
  create(table: TableHandle): ControlHooks;
}

/** What a control can ask of its table at any time. */
export interface TableHandle {
  update(change: StateChange<TableState>): void;
  /** Renders again for a change within a control. The grid and the results of the steps are kept. */
  refresh(): void;
  /** Renders again, and reads all records anew. */
  rebuild(): void;
  /** Whether a record that was drawn has changed since it went into a total. */
  readonly hasOutdatedTotals: boolean;
}

/** The hooks of one control in one table, in the order in which they are called. */
export interface ControlHooks {
  /** Gives a row model for these options, in place of the local one. */
  rowModel?(options: InteractiveOptions): RowModel | undefined;
  /** Settles which columns there are. */
  columns?(grid: Grid, state: FullState): Grid;
  /** Gives the parts of the state that do not fit this table, as they should be. */
  correct?(context: StepContext): Partial<TableState> | undefined;
  /** Filters or sorts the rows. It is not called for rows that a server has filtered and sorted. */
  rows?(grid: Grid, context: StepContext): Grid;
  /** Shows several rows or columns as one. */
  folds?(grid: Grid, context: StepContext): Grid;
  /** Gives other rows to draw than the current page. */
  page?(snapshot: Snapshot): Grid | undefined;
  /** Gives members for the view. A getter stays one. */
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
  /** Whether only the rows in sight are drawn. */
  readonly isVirtual: boolean;
  readonly rows: RowSet;
  /** The grid of `rows` without its hidden columns, and what the filters come to for that. */
  readonly columns: Grid;
  readonly match: Match<Col>;
}

/** All that the controller has worked out for one render. */
export interface Snapshot extends StepContext {
  /** The grid after the filters and the sort. */
  readonly matches: Grid;
  readonly page: Page;
  /** The rows to draw: as a rule, those of `page`. */
  readonly grid: Grid;
  readonly view: InteractiveView;
  /** What controls tell those after them. */
  readonly shared: {
    /** From printing. */
    isPrinting?: boolean;
    /** From a virtual table: whether it draws only the columns in sight. */
    hasColumnWindow?: boolean;
    /** From narrowing: how many columns have given way, and the drawn rows that have values in those. */
    narrowed?: { readonly count: number; readonly rowsWithValues: ReadonlySet<Row> };
  };
}

export interface RenderContext extends Snapshot, Toolkit {}

/** What a control adds to the markup. A part that is off is `null`, so that the others keep their places. */
export interface Decoration {
  /** Adds to the grid what is made anew for each render, such as a row of filters. */
  readonly grid?: (grid: Grid) => Grid;
  /** Options for laying the table out. The passes of all controls add up. */
  readonly plan?: PlanOptions;
  readonly lead?: LeadColumn | null;
  /** Elements in the toolbar, and one below the table. */
  readonly tools?: readonly unknown[];
  readonly below?: unknown;
  /** Gives an element above the table. */
  readonly above?: ((layOut: LayOut) => unknown) | null;
  /** Gives an element in place of the plain `<table>`. */
  readonly table?: (layOut: LayOut) => unknown;
  /** For the element around it all. */
  readonly attrs?: Attributes;
  /** Stays mounted for as long as each render gives this same object. */
  readonly effect?: Effect;
}

/** Lays out some rows of the table with all its controls. */
export type LayOut = (grid: Grid, options?: PlanOptions) => Plan;

/** What a control does in the page, such as measuring or listening. */
export interface Effect {
  /** Gets the element around it all, and gives the function that cleans up. */
  mount?(root: HTMLElement): () => void;
  /** Called when a render is in the page, before the paint. */
  commit?(root: HTMLElement): void;
}
