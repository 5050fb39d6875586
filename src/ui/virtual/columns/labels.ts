import type { Tag } from '../../../core/base/content.js';
import { createTag, hasContent } from '../../../core/base/content.js';
import type { Plan } from '../../../core/layout/plan.js';
import type { RegionMetrics } from '../base/measure.js';
import type { RenderedPlan } from '../base/rendered-plan.js';
import { positionOf, spanningCell } from '../base/rendered-plan.js';

const PADDING = 'var(--spanwise-padding-inline, 0px)';

export interface HorizontalMetrics extends Pick<RegionMetrics, 'width' | 'stub'> {
  /** The width of each column in the page, where it is known. */
  readonly widths: readonly (number | undefined)[];
  /** How many of the first columns may stick. */
  readonly pinned: number;
  /** Whether spans are cut short. Their middle then moves, so their labels stand at the start. */
  readonly isClipped: boolean;
}

/** Keeps the caption, and what spans columns, in sight while the reader scrolls sideways. */
export function stickHorizontally(drawn: RenderedPlan, sight: HorizontalMetrics): Plan {
  const { plan } = drawn;
  const view = sight.width ? `${sight.width}px` : '100vw';
  const stick = (content: unknown, start: number, fills: boolean, isContained: boolean): Tag => {
    const style = {
      display: fills ? 'block' : 'inline-block',
      position: 'sticky',
      insetInline: `calc(${start}px + ${PADDING}) ${PADDING}`,
      maxWidth: `min(100%, ${view} - ${start}px - 2 * ${PADDING})`,
    };
    const around = {
      textAlign: sight.isClipped && !fills ? 'start' : undefined,
      // Long text then wraps, and widens no column.
      ...(isContained && { contain: 'inline-size', overflowWrap: 'anywhere' }),
    };
    return createTag('div', { style: around }, createTag('div', { style }, content));
  };

  for (const laid of drawn.rows) {
    const { boxes, contents } = laid;
    boxes.forEach((box, at) => {
      const content = contents[at];
      // Goes by what may span, not by what does now, so that scrolling remounts nothing.
      const cell = spanningCell(drawn, laid, box);
      const isBand = cell?.role === 'band' && !!cell.col.children;
      if (!(isBand || laid.row.role === 'note' || (cell && !cell.role)) || !hasContent(content))
        return;
      const x = positionOf(drawn, laid, box);
      const end = x + box.colSpan;
      if (end <= sight.pinned) return;
      // Only the part of the stub that comes before a cell can cover it.
      const before = sight.widths.slice(0, x).reduce<number>((sum, width = 0) => sum + width, 0);
      const start = x < sight.pinned ? Math.min(before, sight.stub) : sight.stub;
      const isWhole = x <= drawn.lead + plan.stub && end === drawn.width;
      const fills = box.tag === 'td' && (isWhole || typeof content === 'object');
      contents[at] = stick(content, start, fills, sight.isClipped && box.colSpan > 1 && !isBand);
    });
  }
  const preamble = plan.preamble.map((tag) =>
    tag.tag === 'caption'
      ? createTag('caption', tag.attrs, stick(tag.content, 0, false, false))
      : tag,
  );
  return { ...plan, preamble };
}
