import type { Props } from '../base/attributes.js';
import type { Name } from '../base/names.js';
import type { Grid } from '../grid/grid.js';
import { BY_LABELS, countRows } from '../grid/grid.js';
import type { Row } from '../grid/model.js';
import { toParts } from '../jsx/components.js';
import { emitTable } from '../jsx/emit.js';
import { fromOutputs } from '../jsx/render.js';
import type { OwnProps } from '../jsx/table-grid.js';
import { gridOf } from '../jsx/table-grid.js';
import { useWrappers } from '../jsx/wrappers/with-wrappers.js';
import type { LayoutOptions, Plan } from '../layout/plan.js';
import type { PlanOptions } from '../passes/plan-table.js';
import { planTable } from '../passes/plan-table.js';
import { findColumn } from '../query/axes.js';
import { withFilterRow } from './column-filters.js';
import type { Folding } from './header-buttons.js';
import { foldButtonsPass, sortButtonsPass } from './header-buttons.js';
import { isEditor } from './hold.js';
import type { Framework, Kit } from './kit.js';
import { CONTROL_TAGS } from './kit.js';
import type { Lead } from './lead-column.js';
import { withLeadColumn } from './lead-column.js';
import type { InteractiveOptions, InteractiveView } from './options.js';
import { isPageSize, readInteractive } from './options.js';
import { pager } from './pager.js';
import { watchSignals } from './signals.js';
import type { TableState, Update } from './state.js';
import { FULL_STATE, INITIAL_STATE, overlay } from './state.js';
import { recordsOf, Steps } from './steps.js';
import { columnList, filterBox, isFiltered } from './toolbar.js';
import type { TableWords } from './words.js';
import { WORDS } from './words.js';

/** What `InteractiveTable` and `VirtualTable` each draw in their own way. */
export interface Scene {
  /** The current page, or all rows. It stays the same through a selection, say. */
  readonly grid: Grid;
  readonly kit: Kit;
  readonly hasDetail: LayoutOptions['hasDetail'];
  /** Lays out that grid, or a window of it, with its controls. */
  plan(window?: Pick<PlanOptions, 'ranges' | 'around' | 'idPrefix'>): Plan;
  /** Call when new rows have come into sight, which may disagree with totals that are kept. */
  check(): void;
  /** The drawer puts here its way to scroll to a row. */
  readonly scroller: { current?: (name: Name) => boolean };
}

/** What lasts from one render to the next, and changes nothing that is shown by itself. */
class Memory {
  readonly steps = new Steps();
  readonly pressed: Folding['pressed'] = { current: undefined };
  readonly anchor: Lead['anchor'] = { current: undefined };
  readonly scroller: Scene['scroller'] = {};
}

type DrawScene = (scene: Scene) => unknown;

const drawWhole: DrawScene = ({ plan, kit }) => emitTable(plan(), kit.runtime, kit.parts);

/** All of `InteractiveTable`, and with another `drawScene` all of `VirtualTable`. */
export const useInteractiveTable = (
  props: Props,
  framework: Framework,
  drawScene = drawWhole,
): unknown =>
  useWrappers(props, framework.runtime, (own, outputs) =>
    useDraw(own, outputs, framework, drawScene),
  );

function useDraw(
  props: Props,
  outputs: readonly unknown[],
  framework: Framework,
  drawScene: DrawScene,
): unknown {
  const { runtime, events } = framework;
  const { create } = runtime;
  const [options, own] = readInteractive(props);
  const [kept, keep] = runtime.useState(() => overlay(INITIAL_STATE, options.defaultState));
  const [, setTurn] = runtime.useState(() => ({}));
  const [memory] = runtime.useState(() => new Memory());
  const { steps } = memory;
  const redraw = (): void => setTurn({});
  const build = (): Grid => gridOf(own, fromOutputs(outputs, runtime));

  const draw = (base: Grid): { view: InteractiveView; element: unknown } => {
    const { view, scene, top, bottom } = stage(
      base,
      props,
      options,
      overlay(kept, options.state),
      { ...memory, keep, redraw },
      framework,
    );
    const handlers = {
      [events.focus]: ({ target }: { target: unknown }) => steps.hold(isEditor(target)),
      [events.blur]: ({ relatedTarget }: { relatedTarget: unknown }) =>
        steps.hold(isEditor(relatedTarget)) && redraw(),
    };
    const watcher = framework.tracksSignals?.() ? watchSignals(base, build, redraw, runtime) : null;
    return {
      view,
      element: create(
        'div',
        { className: 'spanwise-interactive', ...handlers },
        top,
        drawScene(scene),
        bottom,
        watcher,
      ),
    };
  };
  const first = draw(steps.base([own, outputs], kept, options.state, build));
  const { view, element } = steps.isOutdated ? draw(steps.rebuild(build)) : first;
  runtime.useCommit(() => {
    if (options.viewRef) options.viewRef.current = view;
  });
  return element;
}

/** Applies the state to a grid, and makes the controls that change it. */
function stage(
  base: Grid,
  { sortLinks, components }: OwnProps,
  options: InteractiveOptions,
  given: TableState,
  memory: Memory & { keep(state: TableState): void; redraw(): void },
  framework: Framework,
): { view: InteractiveView; scene: Scene; top: unknown; bottom: unknown } {
  const { steps, pressed, anchor, scroller } = memory;
  const { rowCount, pageSizes, selectable, expandable = false } = options;
  const { create } = framework.runtime;
  const sort = given.sort.filter(({ col }) => col === BY_LABELS || findColumn(base, col));
  const asked = overlay(FULL_STATE, { ...given, sort });
  const onServer = rowCount !== undefined;
  const { rows, folded, page, matches, values } = steps.shape(base, asked, onServer);
  const fixedSize = options.pageSize ?? pageSizes?.[0];
  const pageSize = fixedSize && isPageSize(asked.pageSize) ? asked.pageSize : fixedSize;
  const pages = Math.max(1, Math.ceil((rowCount ?? countRows(folded)) / (pageSize ?? Infinity)));
  const state = { ...asked, page: Math.max(0, Math.min(Math.trunc(asked.page) || 0, pages - 1)) };
  const update: Update = (change) => {
    const next = { ...given, sort, page: state.page, ...change };
    memory.keep(next);
    options.onStateChange?.(next);
  };
  const words = overlay<Required<TableWords>>(WORDS, options.words);
  const kit: Kit = {
    ...framework,
    create,
    parts: toParts(components, CONTROL_TAGS),
    state,
    update,
    words,
  };

  const idOf = (row: Row): string => steps.rowIds(base)(row);
  const view: InteractiveView = {
    state,
    update,
    grid: rows,
    pages,
    get records() {
      return steps.records(rows);
    },
    get selected() {
      const ids = new Set(state.selected);
      return recordsOf(base, (row) => ids.has(idOf(row)));
    },
    scrollToRow: (name) => scroller.current?.(name) ?? false,
  };

  const localSize = onServer ? undefined : pageSize;
  const paged = localSize ? page(state.page * localSize, localSize) : page(0, Infinity);
  let grid = withFilterRow(paged, kit, values);
  if (isFiltered(state)) grid = { ...grid, settings: { ...grid.settings, empty: words.noMatches } };
  const selection = selectable
    ? steps.selection(rows, state.selected, steps.rowIds(base))
    : undefined;
  const hasDetail = expandable ? steps.isExpanded(state.expanded, steps.rowIds(base)) : undefined;
  const passes = [
    options.sortable && sortButtonsPass(kit),
    options.foldable && foldButtonsPass(kit, { grid: folded, pageSize: localSize, pressed }),
  ];
  const scene: Scene = {
    grid: paged,
    kit,
    hasDetail,
    scroller,
    check: () => steps.isOutdated && memory.redraw(),
    plan(window) {
      const plan = planTable(grid, {
        ...window,
        numbered: paged,
        passes,
        hasDetail,
        sortLinks: options.sortable ? undefined : sortLinks,
      });
      return selection || expandable
        ? withLeadColumn(plan, kit, { idOf, selection, expandable, anchor })
        : plan;
    },
  };

  const tools = [
    options.filterable ? filterBox(kit, rowCount ?? matches) : null,
    options.toolbar ? create('div', { className: 'spanwise-tools' }, options.toolbar(view)) : null,
    options.hideable ? columnList(kit, base) : null,
  ];
  return {
    view,
    scene,
    top: tools.some(Boolean) ? create('div', { className: 'spanwise-toolbar' }, ...tools) : null,
    bottom: options.pager
      ? options.pager(view)
      : pageSize
        ? pager(kit, pages, pageSize, pageSizes)
        : null,
  };
}
