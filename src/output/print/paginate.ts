import type { Kinds } from '../../core/base/options.js';
import { readOptions } from '../../core/base/options.js';
import type { Grid, GridSource } from '../../core/grid/grid.js';
import { toGrid } from '../../core/grid/grid.js';
import { colBreakCandidates, rowBreakCandidates } from './break-candidates.js';
import { endOfPage, pageRangesOf, slicesOf } from './breaks.js';
import { layOutInFull } from './full-layout.js';
import type { PageOptions } from './options.js';
import { checkCount, PAGE, toPageSettings } from './options.js';
import { pageGrid } from './page-grid.js';

export interface PaginateOptions extends PageOptions {
  /** The most rows below the head. Repeated headings and totals count; details and notes do not. */
  rows?: number;
  /** The most columns after the stub. */
  cols?: number;
}

const PAGINATE: Kinds<PaginateOptions> = { ...PAGE, rows: '', cols: '' };

/** Cuts a table into pages by counts of rows and columns. They go across, and then down. */
export function paginate(source: GridSource, options: PaginateOptions = {}): Grid[] {
  const {
    rows = Infinity,
    cols = Infinity,
    ...common
  } = readOptions(options, PAGINATE, 'paginate');
  checkCount('rows', rows, 1);
  checkCount('cols', cols, 1);
  const grid = toGrid(source);
  const { levels, repeatCols, words } = toPageSettings(common, grid);
  const whole = layOutInFull(grid, repeatCols);
  const [down, across] = [rowBreakCandidates(whole, levels), colBreakCandidates(whole)];
  const countOf = (y: number): number => (whole.rows[y]!.laid.row.attachedTo ? 0 : 1);
  const bands = pageRangesOf(0, down.length, (start) =>
    endOfPage(down, start, rows - down[start]!.headings.length, countOf),
  );
  const slices = slicesOf(across, whole.stub, cols, () => 1);
  return bands
    .flatMap((band) => slices.map((slice) => ({ rows: band, cols: slice })))
    .map((window, index, { length }) =>
      pageGrid(whole, {
        ...window,
        number: index + 1,
        headings: down[window.rows.start]?.headings ?? [],
        continued: words.continued,
        footer: words.page(index + 1, length),
      }),
    );
}
