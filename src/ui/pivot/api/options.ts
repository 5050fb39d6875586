// The public types of `PivotTable`: its props, and the view that custom controls use.

import type { Kinds } from '../../../core/base/options.js';
import type { Grid } from '../../../core/grid/grid.js';
import type { AnyRecord, Stripes } from '../../../core/options/types.js';
import type { GridWords } from '../../../core/values/words.js';
import type { AxisChoice } from '../../../data/axis-choice.js';
import type { ModelOptions, PivotCell } from '../../../data/cube/model.js';
import { MODEL } from '../../../data/cube/model.js';
import { SETTINGS } from '../../../data/kinds.js';
import type { TableOptions } from '../../../features/options.js';
import type { Rules } from '../../../features/rules/options.js';
import type { PivotReply, PivotSource } from '../../../server/protocol/pivot-protocol.js';
import type { TableWords } from '../../api/words.js';
import type { StateChange } from '../../state/store.js';
import type { PivotState } from '../state/state.js';
import type { PivotWords } from './words.js';

/** The options of the table that a `PivotTable` shows. `totals`, `subtotals` and `outline` are on by default. */
export interface PivotGridOptions<Content = unknown>
  extends Omit<TableOptions<Content>, 'rollUp' | 'sortGroups'> {
  totals?: AxisChoice;
  rules?: readonly Rules<unknown>[];
  stripes?: Stripes;
  className?: string;
}

/** What the reader of a `PivotTable` sees, for controls of your own. Its functions act on the current state. */
export interface PivotView {
  readonly state: PivotState;
  /** Changes the parts of the state that it is given, or that a function gives for the current state. */
  update(change: StateChange<PivotState>): void;
  /** Asks the `source` again, or reads the `data` again. */
  reload(): void;
  /** The whole view, with all members of each open group, for an export. */
  fetchGrid(options?: { signal?: AbortSignal }): Promise<Grid>;
}

export interface PivotTableOptions<
  Item = AnyRecord,
  Names extends string = string,
  Content = unknown,
> extends ModelOptions<NoInfer<Item>, Names, Content> {
  /** The records. They are read again when this is another list, or its length has changed. */
  data?: Iterable<Item>;
  /** Asks a server, in place of `data`. Passing a new function does not fetch again. */
  source?: PivotSource;
  /** Fetches again when this changes, as when the source now stands for another customer's records. */
  sourceKey?: string | number;
  /** The reply to the first request, as for a render on a server. `requestFor` gives that request. */
  firstReply?: PivotReply;

  /** Makes the given parts of the state controlled. The table keeps the others itself. */
  state?: Partial<PivotState>;
  defaultState?: Partial<PivotState>;
  onStateChange?: (state: PivotState) => void;
  /** Called before a cell's records open. `event.preventDefault()` keeps them closed. */
  onCellClick?: (cell: PivotCell, event: { preventDefault(): void }) => void;

  /** `false` keeps readers from opening the records behind a cell. */
  drillable?: boolean;
  /** `false` removes the menu for exports and print. */
  exportable?: boolean;
  /** The height of the scrolling region, in pixels or as a CSS length. By default it grows up to 70vh. */
  height?: number | string;

  words?: Partial<PivotWords & TableWords & GridWords>;
  /** Gets the view after each render, for controls outside the table. */
  viewRef?: { current: PivotView | null };
  /** Adds your own controls to the toolbar. */
  toolbar?: (view: PivotView) => Content;
}

export const PIVOT_TABLE: Kinds<PivotTableOptions> = {
  ...MODEL,
  data: '',
  source: 'function',
  sourceKey: 'string or number',
  firstReply: 'object',
  // No type is checked, since a stored state may be anything.
  state: '',
  defaultState: '',
  onStateChange: 'function',
  onCellClick: 'function',
  drillable: 'boolean',
  exportable: 'boolean',
  height: 'string or number',
  words: 'object',
  viewRef: 'object',
  toolbar: 'function',
};

const { rollUp: _, sortGroups: __, ...settings } = SETTINGS;

export const PIVOT_GRID: Kinds<PivotGridOptions> = {
  ...settings,
  totals: 'boolean or object',
  rules: 'list or object',
  stripes: 'boolean or list',
  className: 'string',
};
