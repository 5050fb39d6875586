// A virtual table prints what is around its viewport, since it may have far more rows and columns than fit on paper.

import type { Grid } from '../../core/grid/grid.js';
import type { ColumnPart, VisiblePart } from '../controller/control.js';
import { splitAtStub } from '../controls/printing/columns.js';
import { stickyStartOf } from '../dom/measure.js';
import { cellsByColumn } from '../dom/table-map.js';

export function visiblePart(root: HTMLElement): VisiblePart {
  const screen = colsOnScreen(root);
  return {
    firstRow: firstVisibleRow(root),
    colsOf: screen && ((grid) => columnPart(grid, screen)),
  };
}

function firstVisibleRow(root: HTMLElement): number {
  const region = root.querySelector(':scope > .spanwise-scroll');
  const table = region?.querySelector('table');
  if (!region || !table) return 0;
  const top = Math.max(
    region.getBoundingClientRect().top,
    table.tHead?.getBoundingClientRect().bottom ?? -Infinity,
  );
  const rows = table.querySelectorAll<HTMLElement>(
    ':scope > * > [data-index]:not(.spanwise-stuck)',
  );
  return Number(
    [...rows].find((row) => row.getBoundingClientRect().bottom > top)?.dataset.index ?? 0,
  );
}

/** The widest table that a browser shrinks to fit portrait A4. A script cannot read the real paper size. */
const PAPER_WIDTH = 960;

/** The columns of a table with virtual columns. Indexes start at 0, and count check boxes and labels. */
interface ColsOnScreen {
  readonly count: number;
  readonly widths: ReadonlyMap<number, number>;
  /** The indexes of the rendered columns that have not been scrolled past. */
  readonly ahead: readonly number[];
}

function colsOnScreen(root: HTMLElement): ColsOnScreen | undefined {
  const table = root.querySelector<HTMLTableElement>(
    ':scope > .spanwise-scroll > table[aria-colcount]',
  );
  if (!table) return undefined;
  const isRtl = getComputedStyle(table).direction === 'rtl';
  const inlineExtentOf = (element: Element): [start: number, end: number] => {
    const { left, right } = element.getBoundingClientRect();
    return isRtl ? [-right, -left] : [left, right];
  };
  const [widths, ends] = [new Map<number, number>(), new Map<number, number>()];
  let [edge] = inlineExtentOf(table.parentElement!);
  // A cell of a spacer column has no index.
  for (const cell of cellsByColumn(table)) {
    const index = Number(cell?.getAttribute('aria-colindex') ?? 0) - 1;
    if (!cell || index < 0) continue;
    const [, end] = inlineExtentOf(cell);
    if (stickyStartOf(cell) !== undefined) edge = Math.max(edge, end);
    widths.set(index, cell.offsetWidth);
    ends.set(index, end);
  }
  const ahead = [...ends].flatMap(([index, end]) => (end > edge + 1 ? index : []));
  return { count: Number(table.getAttribute('aria-colcount')), widths, ahead };
}

/** The row headers, and the columns that fit the paper from the first visible one. Undefined if all fit. */
function columnPart(grid: Grid, screen: ColsOnScreen): ColumnPart | undefined {
  const { stub, total, partOf } = splitAtStub(grid, screen.count);
  const widthOf = (at: number): number => screen.widths.get(stub + at) ?? Infinity;
  let available = PAPER_WIDTH;
  for (const [index, width] of screen.widths) if (index < stub) available -= width;

  const ahead = screen.ahead.filter((index) => index >= stub);
  let start = ahead.length ? Math.min(...ahead) - stub : 0;
  let end = start + 1;
  available -= widthOf(start);
  while (widthOf(end) <= available) available -= widthOf(end++);
  while (end === total && start > 0 && widthOf(start - 1) <= available)
    available -= widthOf(--start);
  return end - start < total ? partOf(start, end) : undefined;
}
