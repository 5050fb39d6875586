import type { Attributes } from '../../core/base/attributes.js';
import { mergeAttributes } from '../../core/base/attributes.js';
import { bisect } from '../../core/base/bisect.js';
import { createTag, hasContent } from '../../core/base/content.js';
import { detachedLine } from '../../core/grid/grow.js';
import { rootOf } from '../../core/grid/lines.js';
import type { Row } from '../../core/grid/model.js';
import { splitRange } from '../../core/grid/range.js';
import { createBox } from '../../core/layout/boxes.js';
import type { LayoutOptions, Plan, PlanRow } from '../../core/layout/plan.js';
import { cellOf, colOf } from '../../core/layout/plan.js';
import { withAttributes } from '../../core/passes/pass.js';
import { isThemed } from '../../features/theme/theme.js';
import type { LayOut, RenderContext } from '../controller/control.js';
import { clipTo } from '../widgets/clip.js';
import { withLockedWidths } from './base/locked-widths.js';
import { ROW_INDEX, SPACER } from './base/region-metrics.js';
import type { RenderedPlan } from './base/rendered-plan.js';
import { countHeaders } from './columns/clip.js';
import { stickHorizontally } from './columns/labels.js';
import { lockColumns, markColumns, widthsIn } from './columns/plan-columns.js';
import type { Frame } from './frame.js';

const SPACER_CELL = { style: { padding: 0, border: 0 } };

/** Without the theme, the rows would show through a sticky heading. */
const OPAQUE = { background: 'Canvas' };

/** Keeps the label of a cell that starts above the viewport visible, below the sticky head and headings. */
const STICKY_LABEL = { position: 'sticky', top: 'calc(var(--spanwise-stuck) + 0.45rem)' };

/** Lays out the rows of a frame, with a spacer in place of each range of omitted rows. */
export function planFrame(
  { page, shared }: RenderContext,
  layOut: LayOut,
  frame: Frame,
  details: readonly number[],
  idPrefix: string,
): RenderedPlan {
  const { body, window, spacers, stuck } = frame;
  const { indexes, gaps, around } = arrange(frame);
  const ranges = splitRange(body.grid, window[0], window[1] - window[0]);
  const shown = frame.cols?.cols.map(({ index }) => body.grid.cols.shown[index]!);
  const plan = layOut(body.grid, {
    ranges,
    around,
    idPrefix,
    ...(shown && { clip: clipTo(shown, body.grid) }),
  });
  const sections = plan.sections.map((part) => ({ ...part, rows: [...part.rows] }));
  const rowsOf = (tag: string): PlanRow[] =>
    sections.flatMap((part) => (part.tag === tag ? part.rows : []));
  const [head, foot] = [rowsOf('thead'), rowsOf('tfoot')];
  const first = [...head, ...rowsOf('tbody')].find(({ row }) => row.role !== 'spacer');
  const width = first?.boxes.reduce((sum, { colSpan }) => sum + colSpan, 0) ?? 0;
  // In a narrowed table, each row is counted with a row for its values.
  const stride = shared.narrowed ? 2 : 1;
  const bodyCount = body.count ? body.count * stride + details.length : rowsOf('tbody').length;
  // A table with one page of a server's rows counts those of the other pages too.
  const { before: skipped = 0, count = 0 } = (body.count && page.extent) || {};
  const allCount = Math.max(skipped * stride + bodyCount, count * stride + details.length);
  const isCounted = !body.count || !page.extent || page.extent.count !== undefined;
  const add = (laid: PlanRow, attrs: Attributes): void => {
    Object.assign(laid, { attrs: mergeAttributes(laid.attrs, attrs) });
  };

  for (const [y, laid] of head.entries()) add(laid, { 'aria-rowindex': y + 1 });
  for (const [y, laid] of foot.entries())
    add(laid, { 'aria-rowindex': head.length + allCount + y + 1 });
  for (const laid of rowsOf('tbody')) {
    const { row } = laid;
    const gap = gaps.get(row);
    if (gap !== undefined) {
      fillSpacer(laid, width);
      add(laid, {
        'aria-hidden': 'true',
        [SPACER]: gap,
        style: { height: `${Math.round(spacers[gap]!)}px` },
      });
      continue;
    }
    const index = indexes.get(row.attachedTo ?? row);
    const detailsBefore = bisect(0, details.length, (at) => details[at]! >= index!);
    const own = row.attachedTo ? (row.name === ':detail' ? stride : 1) : 0;
    add(laid, {
      'aria-rowindex': head.length + (skipped + (index ?? 0)) * stride + detailsBefore + own + 1,
      [ROW_INDEX]: index,
    });
    const top = row.attachedTo ? undefined : stuck.get(index!);
    if (top !== undefined) {
      add(laid, {
        className: 'spanwise-stuck',
        style: { position: 'sticky', top: `${top}px`, zIndex: 2, ...(!isThemed(plan) && OPAQUE) },
      });
    }
  }

  const attrs = mergeAttributes(plan.attrs, {
    'aria-rowcount': isCounted ? head.length + allCount + foot.length : -1,
  });
  const rows = [...head, ...rowsOf('tbody'), ...foot];
  const lead = first?.boxes.filter(({ x }) => x < 0).length ?? 0;
  const rendered = { plan: { ...plan, sections, attrs }, rows, width, lead };
  const finalPlan = planColumns(rendered, frame);
  for (const laid of rowsOf('tbody')) stickLabelsVertically(plan, laid);
  return { ...rendered, plan: finalPlan };
}

/** Locks the column widths, and prepares a table that scrolls horizontally. */
function planColumns(rendered: RenderedPlan, frame: Frame): Plan {
  const { body, cols, metrics } = frame;
  const fitted = typeof frame.widths === 'object' ? frame.widths : undefined;
  let { plan } = rendered;
  if (cols) markColumns(rendered, cols);
  if (frame.scrollsSideways) {
    plan = stickHorizontally(rendered, {
      ...metrics,
      widths: cols ? widthsIn(cols, rendered.width) : (fitted?.cols ?? []),
      pinned: rendered.lead + (plan.stub + countHeaders(body.grid) || 1),
      isClipped: !!cols,
    });
  }
  if (cols) return lockColumns({ ...rendered, plan }, cols, body.grid.cols.shown.length);
  if (!fitted) return plan;
  const attrs = mergeAttributes(plan.attrs, { style: { width: `${fitted.table}px` } });
  return withLockedWidths({ ...plan, attrs }, fitted.cols);
}

/** Places the kept rows and the spacers before or after the window, each in its own body. */
function arrange({ body, window, ranges, widths }: Frame): {
  indexes: Map<Row, number>;
  gaps: Map<Row, number>;
  around: LayoutOptions['around'];
} {
  const indexes = new Map<Row, number>();
  const gaps = new Map<Row, number>();
  const sides = body.sections.map((): [Row[], Row[]] => [[], []]);
  const addSpacer = (gap: number, beside: number, isAfter: boolean): void => {
    const { row, body: at } = body.anchorAt(beside);
    // In an outline, the spacer goes into the `<tbody>` of its neighbour.
    const parent = body.grid.settings.outline ? row.parent! : rootOf(row);
    const spacer: Row = {
      ...detachedLine(':spacer', parent),
      role: 'spacer',
      key: `spacer ${gap}`,
    };
    gaps.set(spacer, gap);
    sides[at]![Number(isAfter)]!.push(spacer);
  };
  ranges.forEach(([start, end], gap) => {
    if (start) addSpacer(gap, start, start > window[0]);
    for (let index = start; index < end; index++) {
      const { row, body: at } = body.anchorAt(index);
      indexes.set(row, index);
      if (index < window[0] || index >= window[1]) sides[at]![Number(index > window[0])]!.push(row);
    }
  });
  const end = ranges.at(-1)![1];
  if (end < body.count || widths === 'measuring') addSpacer(ranges.length, end - 1, true);
  return { indexes, gaps, around: (section) => sides[body.sections.indexOf(section)] ?? [[], []] };
}

/** Each column gets a cell of its own, by which it can be measured. */
function fillSpacer({ boxes, contents }: PlanRow, width: number): void {
  for (let x = 0; x < width; x++) {
    boxes.push(createBox(x, SPACER_CELL, `${x}`));
    contents.push(undefined);
  }
}

/** Tests whether a cell can span, not whether it does in this frame, so that scrolling remounts nothing. */
function stickLabelsVertically(plan: Plan, laid: PlanRow): void {
  const { row, boxes, contents } = laid;
  if (row.attachedTo) return;
  boxes.forEach((box, index) => {
    if (box.x < 0 || !hasContent(contents[index])) return;
    const cell = cellOf(plan, laid, box);
    const isGroupLabel = cell?.role && cell.row.children && !plan.sheet.grid.settings.outline;
    if (!isGroupLabel && !(cell?.role ? false : cell?.spans || colOf(plan, laid, box)?.merge))
      return;
    boxes[index] = withAttributes(box, { style: { verticalAlign: 'top' } });
    contents[index] = createTag('div', { style: STICKY_LABEL }, contents[index]);
  });
}
