import type { Grid } from '../../../core/grid/grid.js';
import { countRows, isBody } from '../../../core/grid/grid.js';
import type { Row } from '../../../core/grid/model.js';
import { countRecords, createPager } from '../../../data/query/axes.js';
import type { Stage } from '../../interactive/control.js';
import type { Filtering } from '../filtering/types.js';
import { cut, localSizeOf, sizeOf } from '../paging/paging.js';
import type { Paging } from '../paging/types.js';
import type { Server } from '../server/server.js';
import { isOnServer, isUnsettled } from '../server/server.js';
import type { ColumnPart } from './columns.js';
import { columnPart } from './columns.js';
import { printerOf } from './printer.js';
import type { Printing } from './types.js';

export type PrintStage = Stage<Printing & Filtering & Paging & Server>;

/** The default limit. A very wide table has fewer rows, as the browser's time goes by the cells. */
const [MOST_ROWS, MOST_CELLS] = [2000, 100_000];

/** Whether the table scrolls through a server's rows, with placeholders for those not loaded. */
const hasGaps = (stage: PrintStage): boolean => !!stage.options.source && !sizeOf(stage);

export const colsToPrint = (stage: PrintStage): ColumnPart | undefined =>
  stage.isVirtual ? stage.memo(columnPart, stage.after.page, printerOf(stage).cols) : undefined;

/** All rows, or else as many as the limit allows from those on the screen on. */
function rangeOf(stage: PrintStage, grid: Grid): [start: number, end: number] {
  const { options, state, isVirtual } = stage;
  const [rows, size] = [countRows(grid), localSizeOf(stage)];
  const byCells = Math.ceil(MOST_CELLS / (colsToPrint(stage)?.cols ?? grid.cols.shown).length);
  const limit = options.printLimit ?? Math.min(MOST_ROWS, byCells);
  // What is in the page already is printed whatever the limit.
  const most = Math.max(limit, isVirtual ? 0 : (size ?? rows));
  const list = hasGaps(stage) ? grid.sections.find(isBody)?.rows.shown : undefined;
  const isThere = (at: number): boolean =>
    at >= 0 && at < rows && (list?.at(at) as Row | undefined)?.role !== 'placeholder';
  let start = state.page * (size ?? 0) + printerOf(stage).firstInSight;
  let end = start;
  while (end - start < most && isThere(end)) end++;
  while (end - start < most && isThere(start - 1)) start--;
  return [start, end];
}

const allRowsOf = (stage: PrintStage): Grid =>
  hasGaps(stage) ? stage.after.page : stage.after.folds;

export function rowsToPrint(stage: PrintStage, grid = allRowsOf(stage)): Grid {
  const [start, end] = rangeOf(stage, grid);
  return cut(createPager(grid), start, end - start);
}

const createOffset = (): { current: number } => ({ current: 0 });

/** How many of a server's rows come before these. While a page loads, they are still the old ones. */
export function trackOffset(stage: PrintStage): number {
  const offset = stage.memo(createOffset);
  if (!isUnsettled(stage.options)) offset.current = stage.state.page * (sizeOf(stage) ?? 0);
  return offset.current;
}

/** Says which rows are printed, unless they are all. */
export function describePart(stage: PrintStage): string | undefined {
  const [start, end, total] = isOnServer(stage.options) ? partOnServer(stage) : partOf(stage);
  return end > start && end - start < (total ?? Infinity)
    ? stage.words.printedRows(start + 1, end, total)
    : undefined;
}

type Part = [start: number, end: number, total: number | undefined];

/** Headings and totals are not counted. */
function partOf(stage: PrintStage): Part {
  const grid = stage.after.folds;
  const total = countRecords(grid);
  const before = (end: number): number =>
    total === countRows(grid) ? end : countRecords(createPager(grid)(0, end));
  const [start, end] = rangeOf(stage, grid);
  return [before(start), before(end), total];
}

function partOnServer(stage: PrintStage): Part {
  const { after, options } = stage;
  const total = options.rowCount ?? undefined;
  if (hasGaps(stage)) return [...rangeOf(stage, after.page), total];
  const [offset, [start, end, shown]] = [trackOffset(stage), partOf(stage)];
  // A source counts subtotals as rows. Any server counts those that are folded here.
  const sent =
    options.source && total ? Math.min(sizeOf(stage)!, total - offset) : countRecords(after.rows);
  return [offset + start, offset + (end === shown ? sent : end), total];
}
