import { ancestorsOf, regionAround } from '../../dom/elements.js';
import { focusContainer, focusedIn } from '../../dom/focus.js';
import { isInViewport } from '../../dom/measure.js';

/** Scrolls the region to the first row, and with `includesAncestors` any ancestor that hides that row. */
export function scrollToTop(
  root: HTMLElement,
  table: HTMLTableElement,
  includesAncestors: boolean,
): void {
  const region = regionAround(table);
  region?.scrollTo({ top: 0, behavior: 'instant' });
  if (!includesAncestors) return;
  const inner = region ?? table;
  const focused = focusedIn(root);
  const wasVisible = focused && isVisible(focused, root);
  for (const outer of ancestorsOf(inner).slice(1)) {
    if (!outer.scrollTop) continue;
    const isPage = outer === table.ownerDocument.scrollingElement;
    const padding = Number.parseFloat(getComputedStyle(outer).scrollPaddingTop) || 0;
    const edge = (isPage ? 0 : outer.getBoundingClientRect().top) + padding;
    const top = inner.getBoundingClientRect().top - edge;
    if (top < 0) outer.scrollBy({ top, behavior: 'instant' });
  }
  if (!wasVisible || isVisible(focused, root)) return;
  // The theme keeps a focused pager visible. Where it cannot, the focus moves to the new page, unless
  // the reader is typing a page number.
  if (focused.matches('input')) focused.scrollIntoView({ block: 'nearest' });
  else focusContainer(inner);
}

/** Whether an element is in the browser's viewport, and in each scroll container around `root`. */
function isVisible(element: Element, root: HTMLElement): boolean {
  const { top } = element.getBoundingClientRect();
  const hides = (outer: HTMLElement): boolean =>
    outer.scrollHeight > outer.clientHeight &&
    !outer.matches('html, body') &&
    top >= outer.getBoundingClientRect().bottom;
  return isInViewport(element) && !ancestorsOf(root).some(hides);
}
