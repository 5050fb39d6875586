// `PivotTable` is an interactive table whose grid is made from a state:
//
//     state ─► layout ─► data ─► aggregation ─► evaluation ─► grid ─► InteractiveTable or VirtualTable
//
// This controller owns that state, and knows no framework and no DOM. Like the table's own controller, it starts
// nothing in `render`, and sends requests in `commit`. Each step is cached, so opening or sorting repeats only the last.

import type { Props } from '../../../core/base/attributes.js';
import { fail, TableError } from '../../../core/base/errors.js';
import { toRecords } from '../../../core/base/list.js';
import { mapValues } from '../../../core/base/objects.js';
import type { Kinds } from '../../../core/base/options.js';
import { pickOptions } from '../../../core/base/options.js';
import { Display } from '../../../core/values/display.js';
import { countFormatter } from '../../../core/values/locale.js';
import type { CountingWords } from '../../../core/values/words.js';
import { withTableDefaults } from '../../../core/values/words.js';
import { inferModel } from '../../../data/cube/infer-model.js';
import type { CubeModel, Dimension } from '../../../data/cube/model.js';
import { readModel } from '../../../data/cube/model.js';
import { MEMBER_LIMIT } from '../../../server/protocol/pivot-protocol.js';
import { byIdentity, Memo } from '../../state/memo.js';
import type { StateChange } from '../../state/store.js';
import { StateStore, withoutMissing } from '../../state/store.js';
import type { PivotGridOptions, PivotTableOptions, PivotView } from '../api/options.js';
import { PIVOT_GRID, PIVOT_TABLE } from '../api/options.js';
import type { PivotWords } from '../api/words.js';
import { englishPivotWords } from '../api/words.js';
import { LocalData } from '../data/local-data.js';
import type { AnsweredLayout, LimitOf, Loadable, PivotData } from '../data/pivot-data.js';
import { loaded } from '../data/pivot-data.js';
import { SourceSession } from '../data/source-data.js';
import type { LayoutChange } from '../state/changes.js';
import type { PivotLayout } from '../state/layout.js';
import { arrangementIdOf, namesIn, toLayout } from '../state/layout.js';
import type { PivotState } from '../state/state.js';
import { PIVOT_STATE } from '../state/state.js';
import type { Evaluation } from '../view/evaluation.js';
import { evaluate } from '../view/evaluation.js';
import type { PivotGrid } from '../view/pivot-grid.js';
import { toPivotGrid } from '../view/pivot-grid.js';

export interface ShownPivot extends AnsweredLayout, PivotGrid {
  readonly evaluation: Evaluation;
}

/** Everything that the controller has computed for one render. */
export interface PivotSnapshot {
  readonly options: PivotTableOptions;
  readonly gridOptions: PivotGridOptions;
  /** The other props, which are for the `<table>`. */
  readonly tableProps: Props;
  readonly words: PivotWords;
  readonly layout: PivotLayout;
  readonly data: PivotData;
  /** While the data loads, this is the table of an earlier layout. */
  readonly table: Loadable<ShownPivot>;
  /** Set if the layout has no table, as when a field that should hold dates does not. */
  readonly problem: TableError | undefined;
  readonly view: PivotView;
  /** How many changes of state came before this render. */
  readonly changes: number;
}

export class PivotController {
  readonly #onChange: () => void;
  readonly #store: StateStore<PivotState>;
  readonly #memo = new Memo();
  readonly #session: SourceSession;
  /** The limits that the reader has raised, by the name of a field. */
  #limits: ReadonlyMap<string, number> = new Map();
  #reloads = 0;
  #changes = 0;
  #shown: PivotSnapshot | undefined;

  /** `onChange` is called whenever the table has to be rendered again. */
  constructor(defaultState: unknown, onChange: () => void) {
    this.#onChange = onChange;
    this.#store = new StateStore(PIVOT_STATE, defaultState);
    this.#session = new SourceSession(onChange);
  }

  /** Changes the state, and returns the new layout. */
  readonly act = (change: LayoutChange): PivotLayout => {
    const before = this.#current();
    this.#store.adopt(before.state);
    this.#store.update(change(before));
    const layout = this.#current();
    if (arrangementIdOf(before) !== arrangementIdOf(layout)) this.#limits = new Map();
    this.#changes++;
    this.#onChange();
    this.#shown!.options.onStateChange?.(layout.state);
    return layout;
  };

  /** Doubles the number of members that each group of a field lists. */
  showMore({ name }: Dimension): void {
    const limit = this.#shown!.table.value!.limitOf(
      this.#shown!.layout.model.dimensions.get(name)!,
    );
    this.#limits = new Map(this.#limits).set(name, 2 * limit);
    this.#onChange();
  }

  /** The whole of the current view. `overrides` replace the table's own options. */
  async fetchWhole(
    signal = new AbortController().signal,
    overrides?: PivotGridOptions,
  ): Promise<ShownPivot> {
    const { data, gridOptions, words } = this.#shown!;
    const whole = await data.fetchWhole(this.#current(), signal);
    signal.throwIfAborted();
    const evaluation = evaluate(whole.aggregation, whole.layout);
    const options = { ...gridOptions, ...overrides };
    return { ...whole, evaluation, ...toPivotGrid({ ...whole, evaluation, options, words }) };
  }

  /** Computes what to show for some props. It sends no requests, since a framework may discard the render. */
  render(props: Props): PivotSnapshot {
    const memo = this.#memo.get;
    const options = pickOptions<PivotTableOptions>(props, PIVOT_TABLE, 'PivotTable');
    const gridOptions = pickOptions<PivotGridOptions>(props, PIVOT_GRID, 'PivotTable');
    const isOwn = (name: string): boolean =>
      Object.hasOwn(PIVOT_TABLE, name) || Object.hasOwn(PIVOT_GRID, name);
    const tableProps = Object.fromEntries(Object.entries(props).filter(([name]) => !isOwn(name)));
    checkPivotProps(options, tableProps);
    const settings = withTableDefaults(gridOptions);
    const { locale } = settings;
    const words = memo('words', [locale, options.words], () => wordsWith(locale, options.words));

    const [data, records] = this.#dataOf(options);
    const { fields, values, include } = options;
    const { model, display } = memo(
      'model',
      [fields, values, include, settings, byIdentity(records)],
      () => compileModel(options, records, new Display(settings)),
    );
    const state = this.#store.resolve(options.state);
    const layout = memo('layout', [JSON.stringify(state), model], () =>
      toLayout(state, model, display),
    );

    let [table, problem]: [Loadable<ShownPivot>, TableError?] = [loaded<ShownPivot>(undefined)];
    try {
      table = this.#tableOf(data, layout, gridOptions, words);
    } catch (error) {
      // The reader must be able to undo an arrangement that the records or the limits do not allow.
      if (!(error instanceof TableError)) throw error;
      problem = error;
    }
    const view = this.#viewOf(layout);
    const snapshot = {
      options,
      gridOptions,
      tableProps,
      words,
      layout,
      data,
      table,
      problem,
      view,
      changes: this.#changes,
    };
    // The effects of a control in the toolbar may change the state before the first commit.
    this.#shown ??= snapshot;
    return snapshot;
  }

  /** Call when a render is committed to the DOM. This is when requests are sent. */
  commit(snapshot: PivotSnapshot): void {
    const { options, layout, table, view, changes } = snapshot;
    if (!table.commit) this.stop();
    this.#shown = snapshot;
    if (changes === this.#changes) this.#store.adopt(layout.state);
    if (options.viewRef) options.viewRef.current = view;
    table.commit?.();
  }

  /** Cancels all requests, until the next commit. */
  stop(): void {
    this.#shown?.data.stop();
  }

  /** The layout of the current state, even if that has not been rendered yet. */
  #current(): PivotLayout {
    const { layout } = this.#shown!;
    return toLayout(this.#store.current, layout.model, layout.display);
  }

  #dataOf({
    data,
    source,
    sourceKey,
    firstReply,
  }: PivotTableOptions): [PivotData, records?: readonly unknown[]] {
    const generation = JSON.stringify([this.#reloads, sourceKey]);
    if (source) return [this.#session.dataFor({ source, generation, firstReply })];
    return this.#memo.get(
      'data',
      [byIdentity(data), (data as unknown[] | undefined)?.length, generation],
      () => {
        const records = toRecords(data ?? [], 'The data').slice();
        return [new LocalData(records, this.#onChange), records];
      },
    );
  }

  #tableOf(
    data: PivotData,
    current: PivotLayout,
    options: PivotGridOptions,
    words: PivotWords,
  ): Loadable<ShownPivot> {
    const [memo, limits] = [this.#memo.get, this.#limits];
    const status = data.read(
      current,
      memo(
        'limits',
        [limits],
        (): LimitOf =>
          ({ name }) =>
            limits.get(name) ?? MEMBER_LIMIT,
      ),
    );
    if (!status.value) return { ...status, value: undefined };
    const { aggregation, layout, limitOf } = status.value;
    const shownAs = layout.values.map(({ measure, showAs, along }) => [
      measure.name,
      showAs,
      namesIn(along),
    ]);
    const evaluation = memo(
      'evaluation',
      [byIdentity(aggregation), byIdentity(layout.model), shownAs],
      () => evaluate(aggregation, layout),
    );
    const grid = memo(
      'grid',
      [byIdentity(evaluation), byIdentity(layout), limitOf, options, words],
      () => toPivotGrid({ layout, aggregation, evaluation, limitOf, options, words }),
    );
    return { ...status, value: { ...status.value, evaluation, ...grid } };
  }

  #viewOf({ state }: PivotLayout): PivotView {
    return {
      state,
      update: (change: StateChange<PivotState>) =>
        void this.act((layout) => (typeof change === 'function' ? change(layout.state) : change)),
      reload: () => {
        this.#reloads++;
        this.#onChange();
      },
      fetchGrid: async ({ signal } = {}) => (await this.fetchWhole(signal)).grid,
    };
  }
}

function checkPivotProps({ data, source, fields }: PivotTableOptions, others: Props): void {
  if (source && data)
    fail('invalid-option', 'A PivotTable takes its records from source or data. Give only one.');
  if (source && !fields)
    fail('invalid-option', 'A PivotTable with a source needs the fields that its server has.');
  const misplaced = ['rows', 'cols'].find((name) => others[name] !== undefined);
  if (misplaced) {
    fail(
      'invalid-option',
      `PivotTable has no option "${misplaced}". List the fields in fields, and give defaultState={{ ${misplaced} }}.`,
    );
  }
}

function compileModel(
  options: PivotTableOptions,
  records: readonly unknown[] | undefined,
  display: Display,
): { model: CubeModel; display: Display } {
  const inferred =
    records && !(options.fields && options.values)
      ? inferModel(records, display.settings)
      : undefined;
  return { model: readModel({ ...inferred, ...withoutMissing(options) }, display), display };
}

function wordsWith(locale: string | undefined, own: Partial<PivotWords> | undefined): PivotWords {
  const formatCount = countFormatter(locale);
  const english = englishPivotWords(formatCount);
  const kinds = mapValues({ ...english }, (word) => typeof word);
  const counting: CountingWords = { formatCount };
  // Other entries are left alone, since `words` may be an app's whole dictionary.
  return {
    ...english,
    ...counting,
    ...withoutMissing(pickOptions(own || {}, kinds as Kinds<PivotWords>, 'words')),
  };
}
