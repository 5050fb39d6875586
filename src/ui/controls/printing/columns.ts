import type { Grid } from '../../../core/grid/grid.js';
import type { Col } from '../../../core/grid/model.js';
import { sheetOf } from '../../../core/sheet/plain-sheet.js';
import { countHeaderColumns } from '../../../features/theme/sample.js';
import { pageRangesOf } from '../../../output/print/breaks.js';
import { stickyStartOf } from '../../dom/measure.js';
import { cellsByColumn } from '../../dom/table-map.js';
import type { SliceMetrics } from './width.js';

/** What a browser still shrinks to fit an upright A4 sheet. A page is not told its paper. */
const PAPER_WIDTH = 960;

/** The columns of a table that renders only some, counted from 0 with its check boxes and labels. */
export interface ColsOnScreen {
  readonly count: number;
  readonly widths: ReadonlyMap<number, number>;
  /** Those that have not been scrolled past. */
  readonly ahead: readonly number[];
}

export function colsOnScreen(root: HTMLElement): ColsOnScreen | undefined {
  const table = root.querySelector<HTMLTableElement>(
    ':scope > .spanwise-scroll > table[aria-colcount]',
  );
  if (!table) return undefined;
  const isRtl = getComputedStyle(table).direction === 'rtl';
  const across = (element: Element): [start: number, end: number] => {
    const { left, right } = element.getBoundingClientRect();
    return isRtl ? [-right, -left] : [left, right];
  };
  const [widths, ends] = [new Map<number, number>(), new Map<number, number>()];
  let [edge] = across(table.parentElement!);
  // A cell that only stands in for other columns has no index.
  for (const cell of cellsByColumn(table)) {
    const index = Number(cell?.getAttribute('aria-colindex') ?? 0) - 1;
    if (!cell || index < 0) continue;
    const [, end] = across(cell);
    if (stickyStartOf(cell) !== undefined) edge = Math.max(edge, end);
    widths.set(index, cell.offsetWidth);
    ends.set(index, end);
  }
  const ahead = [...ends].flatMap(([index, end]) => (end > edge + 1 ? index : []));
  return { count: Number(table.getAttribute('aria-colcount')), widths, ahead };
}

export interface ColumnPart {
  readonly cols: readonly Col[];
  /** From 1, without the row headers. */
  readonly range: readonly [first: number, last: number, total: number];
}

/** The row headers, and what fits the paper from the first column in sight on. Undefined for all. */
export function columnPart(grid: Grid, screen: ColsOnScreen | undefined): ColumnPart | undefined {
  if (!screen) return undefined;
  const { stub, total, partOf } = splitAtStub(grid, screen.count);
  const widthOf = (at: number): number => screen.widths.get(stub + at) ?? Infinity;
  let room = PAPER_WIDTH;
  for (const [index, width] of screen.widths) if (index < stub) room -= width;

  const ahead = screen.ahead.filter((index) => index >= stub);
  let start = ahead.length ? Math.min(...ahead) - stub : 0;
  let end = start + 1;
  room -= widthOf(start);
  while (widthOf(end) <= room) room -= widthOf(end++);
  while (end === total && start > 0 && widthOf(start - 1) <= room) room -= widthOf(--start);
  return end - start < total ? partOf(start, end) : undefined;
}

/** All columns, in as many parts as they need. Each part has the row headers. */
export function sliceColumns(grid: Grid, { widths, room }: SliceMetrics): ColumnPart[] {
  const { stub, total, partOf } = splitAtStub(grid, widths.length);
  const besideStub = widths.slice(0, stub).reduce((left, width) => left - width, room);
  // Beside a very wide stub, one column in each slice would waste paper. The zoom makes it fit.
  const sliceWidth = Math.max(besideStub, room / 2);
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
