import type { AnyRecord } from '../../core/options/types.js';
import type { Control } from '../interactive/control.js';
import type { CoreOptions, CoreView } from '../interactive/options.js';
import { ControlSet } from '../interactive/options.js';
import type { ClearingOptions, ClearingView, ClearingWords } from './clearing/clearing.js';
import { clearing } from './clearing/clearing.js';
import { editing } from './editing/editing.js';
import type { ExpandingOptions, ExpandingState, ExpandingWords } from './expanding/expanding.js';
import { expanding } from './expanding/expanding.js';
import { fetching } from './fetching/fetching.js';
import type { FetchingOptions, FetchingState, FetchingView } from './fetching/types.js';
import { filtering } from './filtering/filtering.js';
import type { FilteringOptions, FilteringState, FilteringWords } from './filtering/types.js';
import { folding } from './folding/folding.js';
import type { FoldingOptions, FoldingState, FoldingView, FoldingWords } from './folding/types.js';
import type { HidingOptions, HidingState, HidingWords } from './hiding/hiding.js';
import { hiding } from './hiding/hiding.js';
import type { NarrowingWords } from './narrowing/narrowing.js';
import { narrowing } from './narrowing/narrowing.js';
import { paging } from './paging/paging.js';
import type { PagingOptions, PagingState, PagingView, PagingWords } from './paging/types.js';
import { place } from './place/place.js';
import { printing } from './printing/printing.js';
import type { PrintingOptions, PrintingWords } from './printing/types.js';
import { selection } from './selection/selection.js';
import type {
  SelectionOptions,
  SelectionState,
  SelectionView,
  SelectionWords,
} from './selection/types.js';
import { server } from './server/served.js';
import type { ServerOptions, ServerWords } from './server/server.js';
import { status } from './server/status.js';
import { sorting } from './sorting/sorting.js';
import type { SortingOptions, SortingState, SortingWords } from './sorting/types.js';
import type { ToolbarOptions } from './toolbar/toolbar.js';
import { toolbar } from './toolbar/toolbar.js';

export type { ColumnFilter } from './filtering/types.js';

/** All controls, in the order in which they act and are drawn. */
export const CONTROLS: ControlSet = /* @__PURE__ */ new ControlSet([
  fetching,
  server,
  editing,
  filtering,
  clearing,
  sorting,
  paging,
  folding,
  toolbar,
  hiding,
  selection,
  expanding,
  status,
  narrowing,
  printing,
  place,
] as unknown[] as Control[]);

/** All that a reader has changed, as plain JSON. Names that the table no longer has are ignored. */
export interface TableState
  extends SortingState,
    FilteringState,
    PagingState,
    FoldingState,
    HidingState,
    SelectionState,
    ExpandingState,
    FetchingState {}

/** The words of the controls. */
export interface TableWords
  extends FilteringWords,
    ClearingWords,
    SortingWords,
    PagingWords,
    FoldingWords,
    HidingWords,
    NarrowingWords,
    PrintingWords,
    SelectionWords,
    ExpandingWords,
    ServerWords {}

/** What the reader sees, for controls of your own. */
export interface InteractiveView<Item = AnyRecord>
  extends CoreView<TableState, Item>,
    ClearingView,
    PagingView,
    FoldingView,
    FetchingView<Item>,
    SelectionView<Item> {}

/** What `InteractiveTable` takes besides the props of `Table`. Each control is opt-in. */
export interface InteractiveOptions<Item = AnyRecord, Content = unknown>
  extends CoreOptions<TableState, TableWords, InteractiveView<Item>>,
    ServerOptions,
    FetchingOptions<Item>,
    FilteringOptions,
    ClearingOptions,
    SortingOptions,
    PagingOptions<InteractiveView<Item>, Content>,
    FoldingOptions,
    ToolbarOptions<InteractiveView<Item>, Content>,
    HidingOptions,
    PrintingOptions,
    SelectionOptions<Item>,
    ExpandingOptions {}
