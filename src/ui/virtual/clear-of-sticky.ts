import { cellAround } from '../dom/elements.js';
import { FOCUS_RING } from '../dom/focus.js';
import { isSticky, scaleOf, stickyStartOf } from '../dom/measure.js';
import { tableOfRegion } from './base/region-metrics.js';

/** How far sticky elements extend into the scroll container from each of its edges. */
export interface StickyInsets {
  readonly top: number;
  readonly bottom: number;
  readonly start: number;
  readonly isRtl: boolean;
}

/** The axes on which an element is itself sticky, and so cannot be hidden under sticky elements. */
function stuckAxes(
  region: HTMLElement,
  element: Element | undefined,
  { start, isRtl }: StickyInsets,
): { block?: boolean; inline?: boolean } {
  const cell = element && cellAround(tableOfRegion(region), element);
  if (!cell) return {};
  const row = cell.parentElement!;
  const [cellRect, table] = [
    cell.getBoundingClientRect(),
    tableOfRegion(region).getBoundingClientRect(),
  ];
  return {
    block: isSticky(row) || isSticky(row.parentElement!),
    // A cell that starts within the sticky columns, as a detail does, is not overlapped by them.
    inline:
      stickyStartOf(cell) !== undefined ||
      (isRtl ? table.right - cellRect.right : cellRect.left - table.left) < start - 1,
  };
}

/**
 * Sets `scroll-padding`, so that native scrolling stops clear of sticky elements. An axis has none
 * while the focus is in an element that is sticky on it, since the browser would scroll in vain to
 * reveal that element.
 */
export function setScrollPadding(
  region: HTMLElement,
  insets: StickyInsets,
  focused: Element | undefined,
): void {
  const { block, inline } = stuckAxes(region, focused, insets);
  region.style.scrollPaddingBlock = block ? '0px' : `${insets.top}px ${insets.bottom}px`;
  region.style.scrollPaddingInlineStart = inline || !insets.start ? '' : `${insets.start}px`;
}

/** How far to scroll so that `from` to `to` lies between `min` and `max`, or else fills them. */
function scrollDelta(from: number, to: number, min: number, max: number): number {
  if (from >= min && to <= max) return 0;
  const [toStart, toEnd] = [from - min - FOCUS_RING, to - max + FOCUS_RING];
  if (toStart < 0 === toEnd > 0) return 0;
  return Math.abs(toStart) < Math.abs(toEnd) ? toStart : toEnd;
}

/** Whether some of an element lies between the sides of the region. */
export function isBetweenSides(region: HTMLElement, element: Element): boolean {
  const [regionRect, box] = [region.getBoundingClientRect(), element.getBoundingClientRect()];
  return box.right >= regionRect.left && box.left <= regionRect.right;
}

/**
 * Scrolls an element out from under sticky elements, which browsers do not do if any of it is visible. With
 * `includesOffscreen`, it is also brought back from beyond the sides. Returns whether it scrolled.
 */
export function scrollClearOfSticky(
  region: HTMLElement,
  insets: StickyInsets,
  element: Element,
  includesOffscreen: boolean,
): boolean {
  if (!cellAround(tableOfRegion(region), element)) return false;
  const { block, inline } = stuckAxes(region, element, insets);
  const { clientWidth: width, clientHeight: height } = region;
  const scale = scaleOf(region);
  const [regionRect, box] = [region.getBoundingClientRect(), element.getBoundingClientRect()];
  const x = (box.left - regionRect.left) / scale - region.clientLeft;
  const y = (box.top - regionRect.top) / scale - region.clientTop;
  const [right, bottom] = [x + box.width / scale, y + box.height / scale];
  // What is wholly outside is left to the browser, which may have been told not to scroll.
  if ((!includesOffscreen && (right < 0 || x > width)) || bottom < 0 || y > height) return false;
  const [min, max] = insets.isRtl ? [0, width - insets.start] : [insets.start, width];
  const left = inline ? 0 : scrollDelta(x, right, min, max);
  const top = block ? 0 : scrollDelta(y, bottom, insets.top, height - insets.bottom);
  if (left || top) region.scrollBy({ left, top, behavior: 'instant' });
  return !!(left || top);
}
