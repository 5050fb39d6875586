import { spanWidth } from './sheet-sizes.js';
import type { Corner, PageSetup } from './workbook/model.js';

// Widths are in characters of a sheet's font, which are 5.25 points wide.

/** About half the window of a laptop. Past that, too little would be left to scroll. */
const MAX_FROZEN: Corner = { rows: 12, cols: 100 };
/** What both A4 and letter paper hold within the margins. */
const PORTRAIT = 99;
const LANDSCAPE = 137;
/** At this scale, text of 11 points is still easy to read. */
const MIN_SCALE = 0.7;

/** The head and the stub stay in sight, each unless it would fill the window. */
export const frozenOf = ({ rows, cols }: Corner, widths: readonly number[]): Corner => ({
  rows: rows > MAX_FROZEN.rows ? 0 : rows,
  cols: spanWidth(widths, 0, cols) > MAX_FROZEN.cols ? 0 : cols,
});

/** A table is turned, then shrunk, and only then continued sideways, with its stub on each page. */
export function pageSetupOf({ rows, cols }: Corner, widths: readonly number[]): PageSetup {
  const width = spanWidth(widths, 0, widths.length);
  const fit = width * MIN_SCALE <= LANDSCAPE;
  return {
    landscape: width > PORTRAIT,
    fit,
    titles: {
      rows: rows > MAX_FROZEN.rows ? 0 : rows,
      cols: fit || spanWidth(widths, 0, cols) > LANDSCAPE / 2 ? 0 : cols,
    },
  };
}
