// All sizes are CSS pixels, as they would be without any transform around the table.

import { cellsByColumn } from './table-map.js';

/** The factor by which transforms scale an element, as in a dialog that is zooming in. */
export function scaleOf(element: HTMLElement): number {
  const { width } = element.getBoundingClientRect();
  return Math.abs(width - element.offsetWidth) < 1 ? 1 : width / element.offsetWidth;
}

export function inlinePaddingOf(element: Element): number {
  const { paddingLeft, paddingRight } = getComputedStyle(element);
  return Number.parseFloat(paddingLeft) + Number.parseFloat(paddingRight) || 0;
}

/** The width that an element leaves for its content. */
export const innerWidthOf = (element: Element): number =>
  Math.round(element.clientWidth - inlinePaddingOf(element));

/** The width of each column. Undefined for a column that has only spanning cells. */
export function columnWidthsOf(table: HTMLTableElement): (number | undefined)[] {
  const scale = scaleOf(table);
  return cellsByColumn(table).map((cell) => cell && cell.getBoundingClientRect().width / scale);
}

export const isSticky = (element: Element): boolean =>
  getComputedStyle(element).position === 'sticky';

/** The `inset-inline-start` of a sticky cell. Undefined if the cell is not sticky on that side. */
export function stickyStartOf(cell: Element): number | undefined {
  const { position, insetInlineStart } = getComputedStyle(cell);
  return position === 'sticky' && insetInlineStart !== 'auto'
    ? Number.parseFloat(insetInlineStart)
    : undefined;
}

/** The height of a head or a foot if it is sticky, and otherwise 0. */
export function stickyHeightOf(part: HTMLElement | null): number {
  if (!part || !isSticky(part)) return 0;
  return scaleOf(part) === 1 ? part.getBoundingClientRect().height : part.offsetHeight;
}

/** How far the sticky columns extend into the scroll container. */
export function stickyWidthOf(table: HTMLTableElement): number {
  // The first row of the body may be a title, which has no stub.
  const samples = ['tr:not([aria-hidden]) > *', 'tr > .spanwise-stub-end'].map((cell) =>
    table.querySelector(`:scope > tbody > ${cell}`)?.closest('tr'),
  );
  let end = 0;
  for (const row of [...(table.tHead?.rows ?? []), ...samples]) {
    for (const cell of row?.cells ?? []) {
      const start = stickyStartOf(cell);
      if (start === undefined) break;
      end = Math.max(end, start + cell.offsetWidth);
    }
  }
  return end;
}

/** Whether some of an element lies between the top and the bottom of the window. */
export function isInViewport(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}
