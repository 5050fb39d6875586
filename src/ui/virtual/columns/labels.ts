import type { Tag } from '../../../core/base/content.js';
import { createTag, hasContent } from '../../../core/base/content.js';
import type { Plan } from '../../../core/layout/plan.js';
import type { RegionMetrics } from '../base/region-metrics.js';
import type { RenderedPlan } from '../base/rendered-plan.js';
import { positionOf, spanningCell } from '../base/rendered-plan.js';

const PADDING = 'var(--spanwise-padding-inline, 0px)';

export interface HorizontalMetrics extends Pick<RegionMetrics, 'width' | 'stub'> {
  /** The width of each rendered column, where it is known. */
  readonly widths: readonly (number | undefined)[];
  /** How many of the first columns may be sticky. */
  readonly pinned: number;
  /** Whether spans are clipped to the window. Their centre then moves, so labels are aligned to the start. */
  readonly isClipped: boolean;
}

/** Makes the caption and the content of cells that span columns sticky, for horizontal scrolling. */
export function stickHorizontally(rendered: RenderedPlan, metrics: HorizontalMetrics): Plan {
  const { plan } = rendered;
  const viewportWidth = metrics.width ? `${metrics.width}px` : '100vw';
  const stick = (content: unknown, start: number, fills: boolean, isContained: boolean): Tag => {
    const style = {
      display: fills ? 'block' : 'inline-block',
      position: 'sticky',
      insetInline: `calc(${start}px + ${PADDING}) ${PADDING}`,
      maxWidth: `min(100%, ${viewportWidth} - ${start}px - 2 * ${PADDING})`,
    };
    const wrapperStyle = {
      textAlign: metrics.isClipped && !fills ? 'start' : undefined,
      // Long text then wraps, and widens no column.
      ...(isContained && { contain: 'inline-size', overflowWrap: 'anywhere' }),
    };
    return createTag('div', { style: wrapperStyle }, createTag('div', { style }, content));
  };

  for (const laid of rendered.rows) {
    const { boxes, contents } = laid;
    boxes.forEach((box, at) => {
      const content = contents[at];
      // Tests whether the cell can span, not whether it does in this frame, so that scrolling remounts
      // nothing.
      const cell = spanningCell(rendered, laid, box);
      const isBand = cell?.role === 'band' && !!cell.col.children;
      if (!(isBand || laid.row.role === 'note' || (cell && !cell.role)) || !hasContent(content))
        return;
      const x = positionOf(rendered, laid, box);
      const end = x + box.colSpan;
      if (end <= metrics.pinned) return;
      // Only the sticky columns that come before a cell can overlap it.
      const before = metrics.widths.slice(0, x).reduce<number>((sum, width = 0) => sum + width, 0);
      const start = x < metrics.pinned ? Math.min(before, metrics.stub) : metrics.stub;
      const spansAllColumns = x <= rendered.lead + plan.stub && end === rendered.width;
      const fills = box.tag === 'td' && (spansAllColumns || typeof content === 'object');
      contents[at] = stick(content, start, fills, metrics.isClipped && box.colSpan > 1 && !isBand);
    });
  }
  const preamble = plan.preamble.map((tag) =>
    tag.tag === 'caption'
      ? createTag('caption', tag.attrs, stick(tag.content, 0, false, false))
      : tag,
  );
  return { ...plan, preamble };
}
