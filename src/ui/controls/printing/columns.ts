import type { Grid } from '../../../core/grid/grid.js';
import type { Col } from '../../../core/grid/model.js';
import { sheetOf } from '../../../core/sheet/plain-sheet.js';
import { countHeaderColumns } from '../../../features/theme/sample.js';
import { pageRangesOf } from '../../../output/print/breaks.js';
import { stickyStartOf } from '../../dom/measure.js';
import { cellsByColumn } from '../../dom/table-map.js';
import type { SliceMetrics } from './width.js';

/** The widest table that a browser shrinks to fit portrait A4. A script cannot read the real paper size. */
const PAPER_WIDTH = 960;

/** The columns of a table with virtual columns. Indexes start at 0, and count check boxes and labels. */
export interface ColsOnScreen {
  readonly count: number;
  readonly widths: ReadonlyMap<number, number>;
  /** The indexes of the rendered columns that have not been scrolled past. */
  readonly ahead: readonly number[];
}

export function colsOnScreen(root: HTMLElement): ColsOnScreen | undefined {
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

export interface ColumnPart {
  readonly cols: readonly Col[];
  /** Column numbers from 1, not counting the row headers. */
  readonly range: readonly [first: number, last: number, total: number];
}

/** The row headers, and the columns that fit the paper from the first visible one. Undefined if all fit. */
export function columnPart(grid: Grid, screen: ColsOnScreen | undefined): ColumnPart | undefined {
  if (!screen) return undefined;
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

/** All columns, in as many parts as they need. Each part has the row headers. */
export function sliceColumns(grid: Grid, { widths, room: available }: SliceMetrics): ColumnPart[] {
  const { stub, total, partOf } = splitAtStub(grid, widths.length);
  const besideStub = widths.slice(0, stub).reduce((left, width) => left - width, available);
  // Beside a very wide stub, one column in each slice would waste paper. The zoom makes it fit.
  const sliceWidth = Math.max(besideStub, available / 2);
  const endOf = (start: number): number => {
    let [end, used] = [start + 1, widths[stub + start]!];
    while (end < total && used + widths[stub + end]! <= sliceWidth) used += widths[stub + end++]!;
    return end;
  };
  return total ? pageRangesOf(0, total, endOf).map(({ start, end }) => partOf(start, end)) : [];
}

/** Splits `count` printed columns into the stub, which every part repeats, and the `total` after it. */
function splitAtStub(grid: Grid, count: number) {
  const { shown } = grid.cols;
  const headers = countHeaderColumns(sheetOf(grid));
  const total = shown.length - headers;
  return {
    stub: count - total,
    total,
    partOf: (start: number, end: number): ColumnPart => ({
      cols: [...shown.slice(0, headers), ...shown.slice(headers + start, headers + end)],
      range: [start + 1, end, total],
    }),
  };
}
