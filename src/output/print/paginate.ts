// Splits a table into pages, each a Grid of its own. The table is laid out once in full, and each
// boundary between rows or columns is rated as a page break. Each page then copies its cells from
// that layout, and repeats the head, the stub and the headings of groups that continue.

import type { Kinds } from '../../core/base/options.js';
import { checkLimit, readOptions } from '../../core/base/options.js';
import type { Grid, GridSource } from '../../core/grid/grid.js';
import { toGrid } from '../../core/grid/grid.js';
import { colBreakCandidates, rowBreakCandidates } from './break-candidates.js';
import { endOfPage, pageRangesOf, slicesOf } from './breaks.js';
import { layOutInFull } from './full-layout.js';
import type { PageOptions } from './options.js';
import { PAGE, toPageSettings } from './options.js';
import { pageGrid } from './page-grid.js';

export interface PaginateOptions extends PageOptions {
  /** The most rows below the head. Repeated headings and totals count; details and notes do not. */
  rows?: number;
  /** The most columns after the stub. */
  cols?: number;
}

const PAGINATE: Kinds<PaginateOptions> = { ...PAGE, rows: '', cols: '' };

/** Splits a table into pages by counts of rows and columns. Pages are ordered across, and then down. */
export function paginate(source: GridSource, options: PaginateOptions = {}): Grid[] {
  const {
    rows = Infinity,
    cols = Infinity,
    ...common
  } = readOptions(options, PAGINATE, 'paginate');
  checkLimit('rows', rows);
  checkLimit('cols', cols);
  const grid = toGrid(source);
  const { levels, repeatCols, words } = toPageSettings(common, grid);
  const layout = layOutInFull(grid, repeatCols);
  const [rowBreaks, colBreaks] = [rowBreakCandidates(layout, levels), colBreakCandidates(layout)];
  const countOf = (y: number): number => (layout.rows[y]!.laid.row.attachedTo ? 0 : 1);
  const rowRanges = pageRangesOf(0, rowBreaks.length, (start) =>
    endOfPage(rowBreaks, start, rows - rowBreaks[start]!.headings.length, countOf),
  );
  const slices = slicesOf(colBreaks, layout.stub, cols, () => 1);
  return rowRanges
    .flatMap((range) => slices.map((slice) => ({ rows: range, cols: slice })))
    .map((window, index, { length }) =>
      pageGrid(layout, {
        ...window,
        number: index + 1,
        headings: rowBreaks[window.rows.start]?.headings ?? [],
        continued: words.continued,
        footer: words.page(index + 1, length),
      }),
    );
}
