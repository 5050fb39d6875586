// Which rows are printed, and the sentences that say so on paper.

import type { Grid } from '../../../core/grid/grid.js';
import { countRows, isBody } from '../../../core/grid/grid.js';
import { isFiltering } from '../../../data/matching/match.js';
import { countRecords, createPager } from '../../../data/query/axes.js';
import type { Snapshot } from '../../controller/control.js';
import { cutPage } from '../../rows/pages.js';

/** The default limit. A very wide table gets fewer rows, since printing time grows with the number of cells. */
const [MAX_ROWS, MAX_CELLS] = [2000, 100_000];

type PrintRange = readonly [start: number, end: number];

/** All loaded rows, or else as many as the limit allows, from the first that is on the screen on. */
export function rangeToPrint(
  { options, page, isVirtual }: Snapshot,
  firstVisibleRow: number,
  width: number,
): PrintRange {
  const count = countRows(page.loaded);
  const limit = options.printLimit ?? Math.min(MAX_ROWS, Math.ceil(MAX_CELLS / width));
  // Rows that are already rendered are printed whatever the limit.
  const maxRows = Math.max(limit, isVirtual ? 0 : page.extent ? count : (page.size ?? count));
  const body = page.loaded.sections.find(isBody)?.rows.shown;
  const isLoaded = (at: number): boolean =>
    at >= 0 && at < count && body?.at(at)?.role !== 'placeholder';
  let start = page.start + firstVisibleRow;
  let end = start;
  while (end - start < maxRows && isLoaded(end)) end++;
  while (end - start < maxRows && isLoaded(start - 1)) start--;
  return [start, end];
}

export const rowsInRange = ({ page }: Snapshot, [start, end]: PrintRange): Grid =>
  cutPage(createPager(page.loaded), start, end - start);

/** Says which rows are printed, unless they are all. */
export function describeRange({ page, words }: Snapshot, range: PrintRange): string | undefined {
  const [start, end, total] = page.spanOf(...range);
  return end > start && end - start < (total ?? Infinity)
    ? words.printedRows(start + 1, end, total)
    : undefined;
}

/** Says that filters leave rows out. Paper has no filter boxes to tell by. */
export function describeFilter(snapshot: Snapshot): string | undefined {
  const { columns, match, options, page, rows, words, formatCount } = snapshot;
  if (!isFiltering(match)) return undefined;
  const [count, total] = [page.recordCount, rows.hasAllRecords ? countRecords(columns) : undefined];
  if (total !== undefined && count === total) return undefined;
  const own = options.words || {};
  if (own.printedFilter || !own.filter) return words.printedFilter(count, total);
  // Avoid the English default if the table was translated.
  const counts = [count, total].flatMap((one) => (one === undefined ? [] : formatCount(one)));
  return counts.length ? `${own.filter}: ${counts.join(' / ')}` : own.filter;
}
