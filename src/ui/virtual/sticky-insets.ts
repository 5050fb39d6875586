import { cellAround } from '../dom/elements.js';
import { isSticky, scaleOf, stickyStartOf } from '../dom/measure.js';
import { tableOfRegion } from './base/measure.js';

/** How far what sticks reaches into the region from each of its edges. */
export interface StickyInsets {
  readonly top: number;
  readonly bottom: number;
  readonly start: number;
  readonly isRtl: boolean;
}

/** Room for a focus ring. */
const RING = 4;

/** The axes on which an element cannot get under the cover, since it is a part of it. */
function stuckAxes(
  region: HTMLElement,
  element: Element | undefined,
  { start, isRtl }: StickyInsets,
): { block?: boolean; inline?: boolean } {
  const cell = element && cellAround(tableOfRegion(region), element);
  if (!cell) return {};
  const row = cell.parentElement!;
  const [own, table] = [
    cell.getBoundingClientRect(),
    tableOfRegion(region).getBoundingClientRect(),
  ];
  return {
    block: isSticky(row) || isSticky(row.parentElement!),
    // A cell that starts within the stub, as a detail does, has none of it above its content.
    inline:
      stickyStartOf(cell) !== undefined ||
      (isRtl ? table.right - own.right : own.left - table.left) < start - 1,
  };
}

/**
 * Tells the browser where its own scrolling should stop. It would scroll in vain to get a control
 * in the head out from under the head, so there is no padding while such a one has the focus.
 */
export function setScrollPadding(
  region: HTMLElement,
  cover: StickyInsets,
  focused: Element | undefined,
): void {
  const { block, inline } = stuckAxes(region, focused, cover);
  region.style.scrollPaddingBlock = block ? '0px' : `${cover.top}px ${cover.bottom}px`;
  region.style.scrollPaddingInlineStart = inline || !cover.start ? '' : `${cover.start}px`;
}

/** How far to scroll so that `from` to `to` lies between `min` and `max`, or else fills them. */
function distance(from: number, to: number, min: number, max: number): number {
  if (from >= min && to <= max) return 0;
  const [toStart, toEnd] = [from - min - RING, to - max + RING];
  if (toStart < 0 === toEnd > 0) return 0;
  return Math.abs(toStart) < Math.abs(toEnd) ? toStart : toEnd;
}

/** Whether some of an element lies between the sides of the region. */
export function isBetweenSides(region: HTMLElement, element: Element): boolean {
  const [frame, box] = [region.getBoundingClientRect(), element.getBoundingClientRect()];
  return box.right >= frame.left && box.left <= frame.right;
}

/**
 * Scrolls an element out from under the cover. Browsers leave it there if a sliver of it shows.
 * With `fetches`, it is also brought back from beyond the sides. True if anything had to move.
 */
export function scrollClearOfSticky(
  region: HTMLElement,
  cover: StickyInsets,
  element: Element,
  fetches: boolean,
): boolean {
  if (!cellAround(tableOfRegion(region), element)) return false;
  const { block, inline } = stuckAxes(region, element, cover);
  const { clientWidth: width, clientHeight: height } = region;
  const scale = scaleOf(region);
  const [frame, box] = [region.getBoundingClientRect(), element.getBoundingClientRect()];
  const x = (box.left - frame.left) / scale - region.clientLeft;
  const y = (box.top - frame.top) / scale - region.clientTop;
  const [right, bottom] = [x + box.width / scale, y + box.height / scale];
  // What is wholly outside is left to the browser, which may have been told not to scroll.
  if ((!fetches && (right < 0 || x > width)) || bottom < 0 || y > height) return false;
  const [min, max] = cover.isRtl ? [0, width - cover.start] : [cover.start, width];
  const left = inline ? 0 : distance(x, right, min, max);
  const top = block ? 0 : distance(y, bottom, cover.top, height - cover.bottom);
  if (left || top) region.scrollBy({ left, top, behavior: 'instant' });
  return !!(left || top);
}
