import type { Attributes, Props } from '../../core/base/attributes.js';
import type { Kinds } from '../../core/base/options.js';
import type { Grid } from '../../core/grid/grid.js';
import type { Plan } from '../../core/layout/plan.js';
import type { PlanOptions } from '../../core/passes/plan-table.js';
import type { FormatCount } from '../../core/values/locale.js';
import type { Kit } from './kit.js';
import type { Lead } from './lead-column.js';
import type { Parts } from './state.js';
import type { Memo } from './steps.js';
import type { Watcher } from './watchers.js';

/** The types of what a control owns. To use another control's too, intersect the two. */
export interface Owned {
  readonly state: object;
  readonly options: object;
  readonly words: object;
}

/** What happens to a grid on its way to the screen. In each phase, the controls act in their order. */
export const PHASES = [
  /** Settles which columns there are. */
  'columns',
  /** Picks and orders the rows of all pages. The view holds the result. */
  'rows',
  /** Shows several rows or columns as one. */
  'folds',
  /** Cuts out the rows to draw. The scene holds the result. */
  'page',
  /** Adds what is made anew for each render, such as a row of fields. */
  'dress',
] as const;

export type Phase = (typeof PHASES)[number];

/** One render of a table, as a control sees it. */
export interface Stage<Own extends Owned = Owned> extends Kit<Own['state'], Own['words']> {
  readonly options: Own['options'];
  /** The props of the table itself. */
  readonly props: Props;
  /** The table before any control, and after each phase that has run. */
  readonly base: Grid;
  readonly after: Readonly<Record<Phase, Grid>>;
  /** The parts of the state that decide which rows there are, and in what order. */
  readonly rowState: readonly unknown[];
  readonly memo: Memo;
  /** For a step: fits the state to this table, as when a page is past the end. */
  correct(change: Partial<Own['state']>): void;
  /** Whether only the rows in sight are drawn. */
  readonly isVirtual: boolean;
  /** Renders again from the props. */
  redraw(): void;
  /** Renders again as after a change of state, which keeps the grid and the steps' results. */
  refresh(): void;
}

/** What a render starts from, before there is a grid. */
export interface Supply<Own extends Owned = Owned>
  extends Pick<
    Stage<Own>,
    'options' | 'props' | 'state' | 'words' | 'memo' | 'isVirtual' | 'redraw'
  > {
  /** The grid that some props would give. */
  build(props: Props): Grid;
}

/** A control is a plain object that fills some of these points. They are used from the top down. */
export interface Control<Own extends Owned = Owned, Uses extends Owned = Own, View = object> {
  readonly options?: Kinds<Own['options']>;
  /** Refuses what the kinds of its options let through. */
  check?(options: Own['options']): void;
  readonly state?: Parts<Own['state']>;
  /** The control's English texts. If any has a count, give a function that gets the locale's format for counts. */
  readonly words?: Required<Own['words']> | ((count: FormatCount) => Required<Own['words']>);
  /** May change the options and the props before the grid is built from them. */
  supply?(
    given: Supply<Own & Uses>,
  ): Partial<Pick<Supply<Own & Uses>, 'options' | 'props'>> | undefined;
  /** May give a phase's result itself, or else leave it to `run`. The first control is asked first. */
  readonly instead?: {
    readonly [P in Phase]?: (grid: Grid, stage: Stage<Own & Uses>, run: () => Grid) => Grid;
  };
  readonly steps?: { readonly [P in Phase]?: (grid: Grid, stage: Stage<Own & Uses>) => Grid };
  /** Members for the view. A getter stays one. */
  view?(stage: Stage<Own & Uses>): object;
  draw?(stage: Stage<Own & Uses>, view: View): Drawing;
  /** What else a change of state brings with it. `next` has the change. */
  amend?(
    next: Stage<Own & Uses>['state'],
    stage: Stage<Own & Uses>,
  ): Partial<(Own & Uses)['state']> | undefined;
}

/** What a control adds to the markup. A control that is off gives `null`, and so keeps its place. */
export interface Drawing {
  /** Options for laying the table out. The passes of all controls add up. */
  readonly plan?: PlanOptions;
  /** Its share of the column before the stub. */
  readonly lead?: Lead | null;
  /** An element in the toolbar, and one below the table. */
  readonly tool?: unknown;
  readonly below?: unknown;
  /** An element above the table. `layOut` lays any grid out with the controls of this table. */
  readonly above?: ((layOut: (grid: Grid, options?: PlanOptions) => Plan) => unknown) | null;
  /** For the element around it all. */
  readonly attrs?: Attributes;
  /** Runs for as long as each render gives this same object. */
  readonly watcher?: Watcher;
  /** If the table has only a page of a server's rows: how many come before it, and how many there are. */
  readonly extent?: { readonly before: number; readonly count: number | undefined };
  /** Hears of the first and the last row that a virtual table draws, by their indexes. */
  readonly onSight?: (first: number, last: number) => void;
}
