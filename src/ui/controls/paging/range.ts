import type { Grid } from '../../../core/grid/grid.js';
import { countRows } from '../../../core/grid/grid.js';
import { countRecords } from '../../../data/query/axes.js';
import type { Stage } from '../../interactive/control.js';
import { ownWords } from '../../interactive/kit.js';
import type { Server } from '../server/server.js';
import type { Paging } from './types.js';

/**
 * The rows before a page, up to its end, and in all. Subtotals take room on a page, but a reader
 * does not count them, unless they stand for folded groups.
 */
function countAround(grid: Grid, isFolded: boolean, start: number, size: number): number[] {
  const [lines, records] = [countRows(grid), countRecords(grid)];
  if (isFolded || lines === records) return [start, Math.min(start + size, lines), lines];

  return [countRecords(grid, start), countRecords(grid, start + size), records];
}

/** "1–25 of 3,000" */
export function range(stage: Stage<Paging & Server>, size: number): unknown {
  const { after, create, state, words, memo } = stage;
  const { rowCount, recordCount = rowCount } = stage.options;
  const own = ownWords(stage);
  if (rowCount === null || (own.pageStatus && !own.rowRange)) return null;
  // With groups, a source counts subtotals as rows, and does not say how many lie before a page.
  if (recordCount !== rowCount) return null;
  const start = stage.options.firstRow ?? state.page * size;
  const [before = 0, last = 0, rows = 0] =
    rowCount === undefined
      ? memo(
          countAround,
          after.folds,
          countRows(after.folds) !== countRows(after.rows),
          start,
          size,
        )
      : [start, start < rowCount ? Math.min(start + size, rowCount) : 0, rowCount];
  // A page may hold nothing but a subtotal.
  const text = last > before ? words.rowRange(before + 1, last, rows) : null;
  return create('span', { className: 'spanwise-range' }, text);
}
