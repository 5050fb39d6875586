import { scaleOf } from './measure.js';
import { cellsByColumn } from './table-map.js';

/**
 * Locks the column widths of a table that a framework renders, by styling one cell of each column.
 * Only content that cannot wrap then widens a column. Returns a function that unlocks them.
 */
export function lockWidths(
  table: HTMLTableElement,
  widths: readonly (number | undefined)[],
): () => void {
  const scale = scaleOf(table);
  // All cells are measured before the first is styled, so that the browser reflows once.
  const pinned = cellsByColumn(table).flatMap((cell, x) => {
    if (!cell || !widths[x] || cell.style.width || cell.style.minWidth) return [];
    const paddingAndBorder =
      cell.getBoundingClientRect().width / scale - Number.parseFloat(getComputedStyle(cell).width);
    return { style: cell.style, width: `${widths[x] - paddingAndBorder}px` };
  });
  for (const { style, width } of pinned) style.width = style.minWidth = width;
  return () => {
    for (const { style } of pinned) style.width = style.minWidth = '';
  };
}

/** Permanently fixes the column widths, whatever the content, of a table that no framework renders. */
export function fixWidths(table: HTMLTableElement, widths: readonly number[], width: number): void {
  const cols = [...table.querySelectorAll<HTMLElement>(':scope > colgroup > col')];
  if (!cols.length) {
    const group = table.ownerDocument.createElement('colgroup');
    for (const old of table.querySelectorAll(':scope > colgroup')) old.remove();
    for (const _ of widths) cols.push(group.appendChild(table.ownerDocument.createElement('col')));
    table.insertBefore(group, table.caption ? table.caption.nextSibling : table.firstChild);
  }
  cols.forEach((col, x) => {
    col.style.width = `${widths[x]}px`;
  });
  Object.assign(table.style, {
    tableLayout: 'fixed',
    width: `${width}px`,
    minWidth: '0',
    maxWidth: 'none',
    overflowWrap: 'break-word',
  });
}
