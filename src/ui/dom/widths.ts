import { scaleOf } from './measure.js';
import { cellsByColumn } from './table-map.js';

/**
 * Holds the columns of a table that a framework renders, by styling one cell of each. Only what
 * cannot wrap then makes a column wider. Gives the function that lets them go.
 */
export function holdWidths(
  table: HTMLTableElement,
  widths: readonly (number | undefined)[],
): () => void {
  const scale = scaleOf(table);
  // All are read before the first is written, so that the page is laid out once.
  const held = cellsByColumn(table).flatMap((cell, x) => {
    if (!cell || !widths[x] || cell.style.width || cell.style.minWidth) return [];
    const edges =
      cell.getBoundingClientRect().width / scale - Number.parseFloat(getComputedStyle(cell).width);
    return { style: cell.style, width: `${widths[x] - edges}px` };
  });
  for (const { style, width } of held) style.width = style.minWidth = width;
  return () => {
    for (const { style } of held) style.width = style.minWidth = '';
  };
}

/** Gives the columns of a table that no framework renders these widths for good, whatever they hold. */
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
