import type { Props } from '../base/attributes.js';
import { fail, quote } from '../base/errors.js';
import { BY_LABELS, countRows, type Grid } from '../grid/grid.js';
import type { Runtime } from '../jsx/elements.js';
import { emitTable } from '../jsx/emit.js';
import { fromOutputs } from '../jsx/render.js';
import type { OwnProps } from '../jsx/table-grid.js';
import { gridOf } from '../jsx/table-grid.js';
import { useWrappers } from '../jsx/wrappers/with-wrappers.js';
import { planTable } from '../passes/plan-table.js';
import { findColumn } from '../query/axes.js';
import { columnList, filterBox, pager } from './controls.js';
import type { Update } from './headers.js';
import { foldButtonsPass, sortButtonsPass } from './headers.js';
import { watchSignals } from './signals.js';
import {
  INITIAL_STATE,
  INTERACTIVE_OPTIONS,
  type InteractiveOptions,
  overlay,
  type TableState,
  WORDS,
} from './state.js';
import { Steps } from './steps.js';

/** What the two frameworks differ in. */
export interface Framework {
  readonly runtime: Runtime;
  /** The handler that runs for each keystroke. */
  readonly inputEvent: 'onInput' | 'onChange';
  /** Whether a component is rendered again when a signal that it read changes. */
  readonly tracksSignals?: () => boolean;
}

/** All of `InteractiveTable`. */
export function useInteractiveTable(props: Props, framework: Framework): unknown {
  return useWrappers(props, framework.runtime, (own, outputs) => useDraw(own, outputs, framework));
}

function useDraw(props: Props, outputs: readonly unknown[], framework: Framework): unknown {
  const { runtime } = framework;
  const options: InteractiveOptions = props;
  const { pageSize } = options;
  const [kept, keep] = runtime.useState<TableState>(() =>
    overlay(INITIAL_STATE, options.defaultState),
  );
  const [, redraw] = runtime.useState(() => ({}));
  const [memory] = runtime.useState(() => ({
    steps: new Steps(),
    pressed: { current: undefined as string | undefined },
  }));
  if (pageSize !== undefined && !(Number.isInteger(pageSize) && pageSize > 0)) {
    fail('invalid-option', `pageSize is a whole number from 1, not ${quote(pageSize)}.`);
  }
  const own = Object.fromEntries(
    Object.entries(props).filter(([name]) => !INTERACTIVE_OPTIONS.includes(name)),
  );
  const build = (): Grid => gridOf(own, fromOutputs(outputs, runtime));
  const { steps } = memory;
  const draw = (base: Grid): unknown => {
    const watcher =
      framework.tracksSignals?.() && watchSignals(base, build, () => redraw({}), runtime);
    return drawPage(props, base, { ...memory, kept, keep, watcher }, framework);
  };
  const page = draw(steps.base([own, outputs], kept, options.state, build));
  return steps.isOutdated ? draw(steps.rebuild(build)) : page;
}

interface Memory {
  readonly steps: Steps;
  readonly pressed: { current: string | undefined };
  readonly kept: TableState;
  readonly keep: (state: TableState) => void;
  readonly watcher: unknown;
}

function drawPage(
  props: Props,
  base: Grid,
  { steps, pressed, kept, keep, watcher }: Memory,
  { runtime, inputEvent }: Framework,
): unknown {
  const options: InteractiveOptions = props;
  const { pageSize, rowCount } = options;
  const given = overlay(kept, options.state);
  const asked = {
    ...given,
    sort: given.sort.filter(({ col }) => col === BY_LABELS || findColumn(base, col)),
  };
  const onServer = rowCount !== undefined;
  const { grid, page, matches } = steps.shape(base, asked, onServer);
  const pages = Math.max(1, Math.ceil((rowCount ?? countRows(grid)) / (pageSize ?? Infinity)));
  const state = { ...asked, page: Math.max(0, Math.min(Math.trunc(asked.page) || 0, pages - 1)) };
  const update: Update = (change) => {
    const next = { ...state, ...change };
    keep(next);
    options.onStateChange?.(next);
  };

  const words = overlay(WORDS, options.words);
  const localPageSize = onServer ? undefined : pageSize;
  let shown = localPageSize ? page(state.page * localPageSize, localPageSize) : page(0, Infinity);
  if (state.filter.trim()) {
    shown = { ...shown, settings: { ...shown.settings, empty: words.noMatches } };
  }
  const { sortLinks, components }: OwnProps = props;
  const plan = planTable(shown, {
    sortLinks: options.sortable ? undefined : sortLinks,
    passes: [
      options.sortable && sortButtonsPass(state, update),
      options.foldable &&
        foldButtonsPass({ state, update, grid, pageSize: localPageSize, pressed }),
    ],
  });

  const create = runtime.create;
  const controls = { create, state, update, words };
  const filter = options.filterable ? filterBox(controls, inputEvent, rowCount ?? matches) : null;
  const columns = options.hideable ? columnList(controls, base) : null;
  return create(
    'div',
    { className: 'spanwise-interactive' },
    filter || columns ? create('div', { className: 'spanwise-toolbar' }, filter, columns) : null,
    emitTable(plan, runtime, components),
    pageSize ? pager(controls, pages) : null,
    watcher || null,
  );
}
