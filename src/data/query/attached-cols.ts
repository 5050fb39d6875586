import type { Grid } from '../../core/grid/grid.js';
import type { Col, Line, Row } from '../../core/grid/model.js';

/** The line that a copy is attached to, as a transposed detail's column is to its record's column. */
export const ownerOf = (line: Row): Line | undefined => line.attachedTo;

/** Runs a step that picks columns. Attached columns are not picked, but stay with their owners. */
export function withAttachedCols(grid: Grid, step: (grid: Grid) => Grid): Grid {
  const { root, all, shown } = grid.cols;
  const attached = new Map(all.filter(ownerOf).map((col) => [ownerOf(col), col]));
  if (!attached.size) return step(grid);
  const isUnattached = (col: Col): boolean => !ownerOf(col);
  const picked = step({ ...grid, cols: { root, all: all.filter(isUnattached), shown } });
  const reattach = (cols: readonly Col[], shouldAttach: (owner: Col) => boolean): Col[] =>
    cols
      .filter(isUnattached)
      .flatMap((col) => (attached.has(col) && shouldAttach(col) ? [col, attached.get(col)!] : col));
  // An attached column that was hidden on its own stays hidden.
  const [before, after] = [new Set(shown), new Set(picked.cols.shown)];
  const isShown = (owner: Col): boolean =>
    !before.has(owner) || before.has(attached.get(owner)!) || after.has(attached.get(owner)!);
  return {
    ...picked,
    cols: {
      root,
      all: reattach(picked.cols.all, () => true),
      shown: reattach(picked.cols.shown, isShown),
    },
  };
}

/** Hides the columns that are attached to hidden columns. */
export function hideOrphanedCols(grid: Grid): Grid {
  const shown = new Set<Line>(grid.cols.shown);
  const kept = grid.cols.shown.filter((col) => shown.has(ownerOf(col) ?? col));
  return { ...grid, cols: { ...grid.cols, shown: kept } };
}
