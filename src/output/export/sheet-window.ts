import { spanWidth } from './sheet-sizes.js';
import type { Corner, PageSetup, SheetRow } from './workbook/model.js';

// Widths are in characters of a sheet's font, which are 5.25 points wide.

/** About half the window of a laptop. Past that, too little would be left to scroll. */
const MAX_FROZEN: Corner = { rows: 12, cols: 100 };
/** What both A4 and letter paper hold within the margins. */
const PORTRAIT = 99;
const LANDSCAPE = 137;
/** At this scale, text of 11 points is still easy to read. */
const MIN_SCALE = 0.7;
/** What a page holds at that scale, with room for the wider font of a reader who lacks ours. */
const SLICE = (0.75 * LANDSCAPE) / MIN_SCALE;
/** Excel's limit. Past it, the spreadsheet ends pages by itself. */
const MAX_BREAKS = 1023;

/** The head and the stub stay in sight, each unless it would fill the window. */
export const frozenOf = ({ rows, cols }: Corner, widths: readonly number[]): Corner => ({
  rows: rows > MAX_FROZEN.rows ? 0 : rows,
  cols: spanWidth(widths, 0, cols) > MAX_FROZEN.cols ? 0 : cols,
});

/** A table is turned, then shrunk, and only then continued sideways, with its stub on each page. */
export function pageSetupOf(
  headers: Corner,
  widths: readonly number[],
  rows: readonly SheetRow[],
): PageSetup {
  const width = spanWidth(widths, 0, widths.length);
  const head = headers.rows > MAX_FROZEN.rows ? 0 : headers.rows;
  if (width * MIN_SCALE <= LANDSCAPE) {
    return { landscape: width > PORTRAIT, titles: { rows: head, cols: 0 }, breaks: [] };
  }
  const stub = spanWidth(widths, 0, headers.cols) > SLICE / 2 ? 0 : headers.cols;
  return {
    landscape: true,
    scale: MIN_SCALE,
    titles: { rows: head, cols: stub },
    breaks: breaksOf(widths, stub, rows.slice(0, headers.rows)),
  };
}

/** A page would cut through a merged header's text, so it ends where it cuts the fewest. */
function breaksOf(widths: readonly number[], stub: number, head: readonly SheetRow[]): number[] {
  const cuts = widths.map(() => 0);
  for (const { cells } of head) {
    cells.forEach(({ colSpan = 1 }, x) => {
      for (let at = x + 1; at < x + colSpan; at++) cuts[at]!++;
    });
  }
  const room = SLICE - spanWidth(widths, 0, stub);
  const breaks: number[] = [];
  for (let start = stub; spanWidth(widths, start, widths.length) > room; ) {
    let best = start + 1;
    for (let x = best + 1; spanWidth(widths, start, x - start) <= room; x++) {
      const isShort = spanWidth(widths, start, best - start) < room / 3;
      if (isShort || cuts[x]! <= cuts[best]!) best = x;
    }
    breaks.push(best);
    start = best;
  }
  return breaks.slice(0, MAX_BREAKS);
}
