import { regionOf } from './cover.js';

export function isInSight(table: HTMLTableElement): boolean {
  const { top, bottom } = (regionOf(table) ?? table).getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/** Scrolls the region back to the first row, and with `andAround` whatever else hides that row. */
export function scrollToTop(table: HTMLTableElement, andAround: boolean): void {
  const region = regionOf(table);
  region?.scrollTo({ top: 0, behavior: 'instant' });
  const inner = region ?? table;
  for (let outer = inner.parentElement; andAround && outer; outer = outer.parentElement) {
    if (!outer.scrollTop) continue;
    const isPage = outer === table.ownerDocument.scrollingElement;
    const padding = Number.parseFloat(getComputedStyle(outer).scrollPaddingTop) || 0;
    const edge = (isPage ? 0 : outer.getBoundingClientRect().top) + padding;
    const top = inner.getBoundingClientRect().top - edge;
    if (top < 0) outer.scrollBy({ top, behavior: 'instant' });
  }
}
