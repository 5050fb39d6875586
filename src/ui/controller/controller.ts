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
import type { InteractiveOptions } from '../api/options.js';
import type { InteractiveView } from '../api/view.js';
import { LocalRows } from '../rows/local-rows.js';
import type { RowModel, RowSet } from '../rows/row-model.js';
import { matchOf } from '../state/filters.js';
import { memoize } from '../state/memoize.js';
import type { TableState } from '../state/state.js';
import { TABLE_STATE } from '../state/state.js';
import type { StateChange } from '../state/store.js';
import { StateStore } from '../state/store.js';
import { Audit } from './audit.js';
import type { ControlHooks, Snapshot, StepContext, TableHandle } from './control.js';
import { GridCache } from './grid-cache.js';
import type { TableSetup } from './setup.js';

/** How the grid of a table's props is built. */
export interface GridBuilder {
  build(props: Props, features: Features): Grid;
  /** Whatever the grid depends on besides the props. */
  readonly inputs?: unknown;
}

export class TableController implements TableHandle {
  readonly controls: readonly ControlHooks[];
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
  /** The options, rows and row model of the latest render. */
  #latest: { options: InteractiveOptions; rows: RowSet; model: RowModel } | undefined;
  #audit: Audit | undefined;
  /** The model of the latest render that was committed. */
  #active: RowModel | undefined;

  /** `onChange` is called whenever the table has to be rendered again. */
  constructor(setup: TableSetup, defaultState: unknown, onChange: () => void) {
    this.#setup = setup;
    this.#onChange = onChange;
    this.#store = new StateStore(TABLE_STATE, defaultState);
    this.controls = setup.controls.map((control) => control.create(this));
  }

  readonly update = (change: StateChange<TableState>): void => {
    let next = this.#store.update(change);
    const amendment = this.#latest?.rows.amend?.(this.#store.current);
    if (amendment) next = this.#store.update(amendment);
    this.refresh();
    this.#latest?.options.onStateChange?.(next);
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

  /** Computes what to show for some props. It sends no requests, since a framework may discard the render. */
  snapshot(given: Props, builder: GridBuilder): Snapshot {
    const store = this.#store;
    if (this.hasOutdatedTotals) this.#grids.clear();
    const context = this.#contextOf(given, builder);
    for (const { correct } of this.controls) store.correct(correct?.(context));
    context.state = store.current;

    const run = (step: 'rows' | 'folds', first: Grid): Grid =>
      this.controls.reduce((grid, control) => control[step]?.(grid, context) ?? grid, first);
    const matches = context.rows.isComplete ? run('rows', context.columns) : context.columns;
    this.#audit = this.#auditOf(run('folds', matches));
    const page = context.rows.page(matches, this.#audit.grid);
    store.correct({ page: page.index });

    const snapshot: Writable<Snapshot> = {
      ...context,
      state: store.current,
      matches,
      page,
      grid: page.grid,
      view: {} as InteractiveView,
      shared: {},
    };
    for (const control of this.controls) snapshot.grid = control.page?.(snapshot) ?? snapshot.grid;
    for (const members of [
      this.#ownView(snapshot),
      ...this.controls.map(({ view }) => view?.(snapshot)),
    ]) {
      Object.defineProperties(snapshot.view, Object.getOwnPropertyDescriptors(members ?? {}));
    }
    return snapshot;
  }

  /** Call when the latest snapshot is committed to the DOM. This is when requests are sent. */
  commit({ options, rows, view }: Snapshot): void {
    if (this.#active !== this.#latest!.model) this.stop();
    this.#active = this.#latest!.model;
    if (options.viewRef) options.viewRef.current = view;
    rows.commit?.(this.update);
  }

  /** Cancels all requests, until the next commit. */
  stop(): void {
    this.#active?.stop?.();
  }

  #contextOf(given: Props, builder: GridBuilder): Writable<StepContext> {
    const [own, props] = this.#setup.readProps(given);
    const isVirtual = this.#setup.controls.some(({ name }) => name === 'virtualizing');
    this.#store.control(own.state);
    const state = this.#store.current;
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
      isVirtual,
      features: this.#setup.features,
      build: builder.build,
      cached: (inputs, build) => this.#grids.get([builder.inputs, ...inputs], cause, build),
    });
    const options = { ...rows.defaults, ...own };
    this.#latest = { options, rows, model };
    const columns = this.controls.reduce(
      (grid, one) => one.columns?.(grid, state) ?? grid,
      rows.grid,
    );
    const match = this.#matchOf(columns, state.filter, state.colFilters);
    return { props, options, state, words, formatCount, isVirtual, rows, columns, match };
  }

  #ownView({ state, matches, page }: Snapshot): Partial<InteractiveView> {
    const recordsOf = this.#recordsOf;
    return {
      state,
      update: this.update,
      grid: matches,
      get records() {
        return recordsOf(matches);
      },
      pages: page.pageCount,
      scrollToRow: () => false,
    };
  }
}
