import { spanWidth } from './sheet-sizes.js';
import type { Corner, PageSetup, SheetRow } from './workbook/model.js';

// Widths are in characters of a sheet's font, which are 5.25 points wide.

/** About half the window of a laptop. Past that, too little would be left to scroll. */
const MAX_FROZEN: Corner = { rows: 12, cols: 100 };
/** The width that fits within the margins of both A4 and letter paper. */
const PORTRAIT = 99;
const LANDSCAPE = 137;
/** At this scale, text of 11 points is still easy to read. */
const MIN_SCALE = 0.7;
/** The width that fits a page at `MIN_SCALE`, with a margin for a wider fallback font. */
const PAGE_WIDTH = (0.75 * LANDSCAPE) / MIN_SCALE;
/** Excel's limit on manual page breaks. Beyond it, the spreadsheet breaks pages automatically. */
const MAX_BREAKS = 1023;

/** Freezes the head and the stub, each unless it would fill the window. */
export const frozenOf = ({ rows, cols }: Corner, widths: readonly number[]): Corner => ({
  rows: rows > MAX_FROZEN.rows ? 0 : rows,
  cols: spanWidth(widths, 0, cols) > MAX_FROZEN.cols ? 0 : cols,
});

/**
 * A wide table goes landscape, is then scaled down, and only then is split across pages that repeat its stub.
 */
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
  const stub = spanWidth(widths, 0, headers.cols) > PAGE_WIDTH / 2 ? 0 : headers.cols;
  return {
    landscape: true,
    scale: MIN_SCALE,
    titles: { rows: head, cols: stub },
    breaks: breaksOf(widths, stub, rows.slice(0, headers.rows)),
  };
}

/** Chooses the page breaks between columns that cut through the fewest merged headers. */
function breaksOf(widths: readonly number[], stub: number, head: readonly SheetRow[]): number[] {
  const cuts = widths.map(() => 0);
  for (const { cells } of head) {
    cells.forEach(({ colSpan = 1 }, x) => {
      for (let at = x + 1; at < x + colSpan; at++) cuts[at]!++;
    });
  }
  const room = PAGE_WIDTH - spanWidth(widths, 0, stub);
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
