// The controller owns the state of one interactive table, and knows no framework and no DOM. For each
// render it takes the props, asks a row model for the rows, and runs the steps of the controls:
//
//     rows ─► hide columns ─► filter and sort ─► fold ─► page
//
// The result is a `Snapshot`, which `render` turns into elements.

import type { Props } from '../../core/base/attributes.js';
import type { Features } from '../../core/grid/features.js';
import type { Grid } from '../../core/grid/grid.js';
import type { Writable } from '../../core/grid/model.js';
import { countFormatter } from '../../core/values/locale.js';
import { shownRecords } from '../../data/ids/row-ids.js';
import type { InteractiveView } from '../api/view.js';
import { LocalRows } from '../rows/local-rows.js';
import type { RowModel, RowSet } from '../rows/row-model.js';
import { matchOf } from '../state/filters.js';
import { memoize } from '../state/memoize.js';
import type { FullState, TableState } from '../state/state.js';
import { TABLE_STATE } from '../state/state.js';
import type { StateChange } from '../state/store.js';
import { StateStore } from '../state/store.js';
import { Audit } from './audit.js';
import type {
  ControlHooks,
  Snapshot,
  StepContext,
  TableHandle,
  VirtualSupport,
} from './control.js';
import { GridCache } from './grid-cache.js';
import type { TableSetup } from './setup.js';

/** How the grid of a table's props is built. */
export interface GridBuilder {
  build(props: Props, features: Features): Grid;
  /** Whatever the grid depends on besides the props. */
  readonly inputs?: unknown;
}

/** A snapshot, with what the controller needs if the framework commits it. */
export interface RenderResult {
  readonly snapshot: Snapshot;
  /** Renders are numbered in order. `changes` is how many changes of state came before this one. */
  readonly id: number;
  readonly changes: number;
  /** The state without its unused parts. */
  readonly state: TableState;
  readonly model: RowModel;
  readonly props: Props;
  readonly builder: GridBuilder;
}

export class TableController implements TableHandle {
  readonly controls: readonly ControlHooks[];
  readonly virtual: VirtualSupport | undefined;
  readonly #setup: TableSetup;
  readonly #onChange: () => void;
  readonly #store: StateStore<TableState>;
  readonly #grids = new GridCache();
  readonly #local = new LocalRows();
  readonly #matchOf = memoize(matchOf);
  readonly #auditOf = memoize((grid: Grid) => new Audit(grid));
  readonly #recordsOf = memoize((grid: Grid) => shownRecords(grid));
  readonly #formatterOf = memoize(countFormatter);
  #revision = 0;
  #renders = 0;
  #changes = 0;
  #audit: Audit | undefined;
  /** The render that the reader sees. */
  #shown: RenderResult | undefined;
  /** The model whose requests are running. */
  #active: RowModel | undefined;

  /** `onChange` is called whenever the table has to be rendered again. */
  constructor(setup: TableSetup, defaultState: unknown, onChange: () => void) {
    this.#setup = setup;
    this.#onChange = onChange;
    this.#store = new StateStore(TABLE_STATE, defaultState);
    this.virtual = setup.controls.find((one) => one.virtual)?.virtual;
    this.controls = setup.controls.map((control) => control.create(this));
  }

  readonly update = (change: StateChange<TableState>): void => {
    const { rows, options } = this.#shown!.snapshot;
    let next = this.#store.update(change);
    const amendment = rows.amend?.(this.#store.current);
    if (amendment) next = this.#store.update(amendment);
    this.#changes++;
    this.refresh();
    options.onStateChange?.(next);
  };

  readonly refresh = (): void => {
    this.#revision++;
    this.#onChange();
  };

  readonly rebuild = (): void => {
    this.#grids.clear();
    this.#onChange();
  };

  get hasOutdatedTotals(): boolean {
    return !!this.#audit?.isOutdated;
  }

  current(): Snapshot {
    const { snapshot, changes, props, builder } = this.#shown!;
    if (changes === this.#changes) return snapshot;
    return this.#compute(props, builder, this.#store.current).snapshot;
  }

  /** Computes what to show for some props. It sends no requests, since a framework may discard the render. */
  render(props: Props, builder: GridBuilder): RenderResult {
    const render = this.#compute(props, builder, this.#store.resolve(props.state));
    // Effects may call `update` before the first commit. Discarding this render discards the controller too.
    if (!this.#active) this.#show(render);
    return render;
  }

  /** Call when a render is committed to the DOM. This is when requests are sent. */
  commit(render: RenderResult): void {
    const { options, rows, view } = render.snapshot;
    this.#show(render);
    if (this.#active !== render.model) this.stop();
    this.#active = render.model;
    if (options.viewRef) options.viewRef.current = view;
    rows.commit?.(this.update);
  }

  /** Cancels all requests, until the next commit. */
  stop(): void {
    this.#active?.stop?.();
  }

  #show(render: RenderResult): void {
    if (this.#shown && this.#shown.id >= render.id) return;
    this.#shown = render;
    if (render.changes === this.#changes) this.#store.adopt(render.state);
  }

  #compute(props: Props, builder: GridBuilder, given: TableState): RenderResult {
    if (this.hasOutdatedTotals) this.#grids.clear();
    const [context, model] = this.#contextOf(props, builder, { ...TABLE_STATE.defaults, ...given });
    const corrections = Object.assign(
      {},
      ...this.controls.map(({ correct }) => correct?.(context)),
    );
    context.state = { ...context.state, ...corrections };

    const run = (step: 'rows' | 'folds', first: Grid): Grid =>
      this.controls.reduce((grid, control) => control[step]?.(grid, context) ?? grid, first);
    const matches = context.rows.hasAllRecords ? run('rows', context.columns) : context.columns;
    this.#audit = this.#auditOf(run('folds', matches));
    const page = context.rows.page(matches, this.#audit.grid);

    const snapshot: Writable<Snapshot> = {
      ...context,
      state: { ...context.state, page: page.index },
      matches,
      page,
      grid: page.grid,
      view: {} as InteractiveView,
      shared: {},
    };
    for (const control of this.controls) snapshot.grid = control.page?.(snapshot) ?? snapshot.grid;
    const state = { ...given, ...corrections, page: page.index };
    const render = {
      snapshot,
      id: ++this.#renders,
      changes: this.#changes,
      state,
      model,
      props,
      builder,
    };
    for (const members of [
      this.#ownView(render),
      ...this.controls.map(({ view }) => view?.(snapshot)),
    ]) {
      Object.defineProperties(snapshot.view, Object.getOwnPropertyDescriptors(members ?? {}));
    }
    return render;
  }

  #contextOf(
    given: Props,
    builder: GridBuilder,
    state: FullState,
  ): [Writable<StepContext>, RowModel] {
    const [own, props] = this.#setup.readProps(given);
    const isVirtual = !!this.virtual;
    // Only texts with a count need the locale, and none is used before the grid is built.
    const formatCount = (count: number): string =>
      this.#formatterOf(rows.grid.settings.locale)(count);
    const words = this.#setup.wordsWith(formatCount, own.words);
    const cause = { revision: this.#revision, controlled: own.state };
    const model = this.controls.map(({ rowModel }) => rowModel?.(own)).find(Boolean) ?? this.#local;
    const rows: RowSet = model.read({
      props,
      options: own,
      state,
      words,
      features: this.#setup.features,
      build: builder.build,
      cached: (inputs, build) => this.#grids.get([builder.inputs, ...inputs], cause, build),
    });
    const options = { ...rows.defaults, ...own };
    const columns = this.controls.reduce(
      (grid, one) => one.columns?.(grid, state) ?? grid,
      rows.grid,
    );
    const match = this.#matchOf(columns, state.filter, state.colFilters);
    return [{ props, options, state, words, formatCount, isVirtual, rows, columns, match }, model];
  }

  #ownView(render: RenderResult): Partial<InteractiveView> {
    const { state, matches, page } = render.snapshot;
    const recordsOf = this.#recordsOf;
    return {
      state,
      update: (change) => {
        // The effects of a control in the toolbar run before the table's own commit.
        this.#show(render);
        this.update(change);
      },
      grid: matches,
      get records() {
        return recordsOf(matches);
      },
      pages: page.pageCount,
      scrollToRow: () => false,
    };
  }
}
