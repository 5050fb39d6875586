import type { Grid } from '../../../core/grid/grid.js';
import { sheetOf } from '../../../core/sheet/plain-sheet.js';
import { countHeaderColumns } from '../../../features/theme/sample.js';
import type { ColumnPart } from '../../controller/control.js';
import type { SliceMetrics } from './width.js';

/** All columns, in as many parts as they need. Each part has the row headers. */
export function sliceColumns(grid: Grid, { widths, room: available }: SliceMetrics): ColumnPart[] {
  const { stub, total, partOf } = splitAtStub(grid, widths.length);
  const besideStub = widths.slice(0, stub).reduce((left, width) => left - width, available);
  // Beside a very wide stub, one column in each slice would waste paper. The zoom makes it fit.
  const sliceWidth = Math.max(besideStub, available / 2);
  const parts: ColumnPart[] = [];
  for (let start = 0, end = 1; start < total; start = end++) {
    let used = widths[stub + start]!;
    while (end < total && used + widths[stub + end]! <= sliceWidth) used += widths[stub + end++]!;
    parts.push(partOf(start, end));
  }
  return parts;
}

/** Splits `count` printed columns into the stub, which every part repeats, and the `total` after it. */
export function splitAtStub(grid: Grid, count: number) {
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
