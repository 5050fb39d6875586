// The table of a pivot is an interactive table of its grid, with one more control, which adds the pivot's buttons.
// That table shows loading and failure, prints, and scrolls virtually, as any other does.

import type { Props } from '../../../core/base/attributes.js';
import { countRows } from '../../../core/grid/grid.js';
import { startDraft } from '../../../data/start-draft.js';
import { GRID_FEATURES } from '../../../features/all.js';
import { wrappers } from '../../../features/wrappers/wrappers.js';
import type { Control, Decoration, RenderContext } from '../../controller/control.js';
import type { FeatureOrControl } from '../../controller/setup.js';
import { TableSetup } from '../../controller/setup.js';
import { fetching } from '../../controls/fetching/fetching.js';
import { printing } from '../../controls/printing/printing.js';
import { scrolling } from '../../controls/scrolling/scrolling.js';
import { sorting } from '../../controls/sorting/sorting.js';
import { useInteractiveTable } from '../../render/use-interactive-table.js';
import { byIdentity, Memo } from '../../state/memo.js';
import type { VirtualHooks } from '../../virtual/virtualizing.js';
import { virtualizing } from '../../virtual/virtualizing.js';
import type { Framework } from '../../widgets/widgets.js';
import type { PivotContext } from '../controller/context.js';
import { arrangementIdOf } from '../state/layout.js';
import { cellButtons, moveAmongCells } from './cells.js';
import { openButtons, sortButtons } from './headers.js';
import { PressedHeader } from './pressed-header.js';
import type { OpenCell } from './records-dialog.js';
import { recordsDialog, recordsOfCell, toOpenCell } from './records-dialog.js';

/** A larger table is virtual. A smaller one is rendered whole, so that the browser can search it. */
const [MAX_PLAIN_ROWS, MAX_PLAIN_COLS, MAX_PLAIN_CELLS] = [200, 40, 3000];

const STICKY = 'spanwise-sticky-head spanwise-sticky-stub spanwise-sticky-foot';

interface DecoratedOptions {
  decorate?: (context: RenderContext) => Decoration;
}

/** Lets the pivot add to the markup. It takes the slot of the `toolbar` control, which these tables do not have. */
const pivotMarkup: Control<'toolbar'> = {
  name: 'toolbar',
  options: { decorate: 'function' } as Control['options'],
  create: () => ({
    render: (context) => (context.options as DecoratedOptions).decorate?.(context) ?? {},
  }),
};

export interface TableComponents {
  readonly PlainTable: unknown;
  readonly VirtualTable: unknown;
}

/** Makes the components of a framework that show a pivot's grid, or the records of a cell. */
export function tableComponents(framework: Framework, hooks: VirtualHooks): TableComponents {
  const componentWith = (...more: FeatureOrControl[]): unknown => {
    const setup = new TableSetup([
      wrappers,
      ...GRID_FEATURES,
      fetching,
      sorting,
      printing,
      scrolling,
      pivotMarkup,
      ...more,
    ]);
    // The props are nested, so that a `ref` among them reaches the `<table>`.
    return function PivotGrid({ table }: { table: Props }): unknown {
      return useInteractiveTable(table, setup, framework);
    };
  };
  return { PlainTable: componentWith(), VirtualTable: componentWith(virtualizing(hooks)) };
}

interface AreaProps {
  readonly context: PivotContext;
  readonly components: TableComponents;
}

export function PivotArea({ context, components }: AreaProps): unknown {
  const { create, runtime, options, gridOptions, tableProps, table, problem, words } = context;
  const [openCell, setOpenCell] = runtime.useState<OpenCell | undefined>(() => undefined);
  const [memory] = runtime.useState(() => ({
    pressed: new PressedHeader(),
    memo: new Memo(),
    virtualKey: '',
  }));
  const shown = table.value;
  const { caption, subtitle, locale, className } = gridOptions;
  const grid =
    shown?.grid ?? startDraft('PivotTable', { caption, subtitle, locale, className }, {}).finish();

  // Another arrangement is another table, which starts at its top and measures its own columns.
  const key = arrangementIdOf(shown?.layout ?? context.layout);
  const [height, width] = [countRows(grid), grid.cols.shown.length];
  const isLarge =
    height > MAX_PLAIN_ROWS || width > MAX_PLAIN_COLS || height * width > MAX_PLAIN_CELLS;
  // A virtual table stays so when groups close, since a switch would lose the reader's place.
  const isVirtual = !!options.height || isLarge || memory.virtualKey === key;
  const records = memory.memo.get(
    'records',
    [openCell, byIdentity(openCell && shown?.aggregation)],
    () => openCell && shown && recordsOfCell(shown, openCell),
  );
  runtime.useCommit(() => {
    if (openCell && !records) setOpenCell(undefined);
    memory.virtualKey = isVirtual ? key : '';
  });

  const decorate = ({ view }: RenderContext): Decoration =>
    shown
      ? {
          plan: {
            passes: [
              openButtons(context, shown, memory.pressed),
              sortButtons(context, shown),
              cellButtons(context, shown, (row, col) => setOpenCell(toOpenCell(shown, row, col))),
            ],
          },
          attrs: { onKeyDown: moveAmongCells },
          effect: {
            commit: (root) => void (table.isLoading || memory.pressed.restore(root, view)),
          },
        }
      : {};
  const loadFailed = problem ? words.cannotShow : words.loadFailed;
  const props = {
    ...tableProps,
    grid,
    className: `spanwise ${STICKY}`,
    scroll: gridOptions.scroll || true,
    ...(isVirtual && { height: options.height || 'var(--spanwise-max-height, 70vh)' }),
    loading: table.isLoading,
    error: problem ?? table.error,
    onRetry: table.retry,
    words: { ...options.words, loadFailed },
    decorate,
  };
  const { PlainTable, VirtualTable } = components;
  return create(
    runtime.Fragment,
    null,
    create(isVirtual ? VirtualTable : PlainTable, { key, table: props }),
    records
      ? recordsDialog(
          context,
          openCell!,
          records,
          (own) => create(PlainTable, { table: own }),
          () => setOpenCell(undefined),
        )
      : null,
  );
}
