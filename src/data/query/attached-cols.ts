import type { Grid } from '../../core/grid/grid.js';
import type { Col, Line, Row } from '../../core/grid/model.js';

/** A copied line may follow another, as the column of a transposed detail does that of its record. */
export const ownerOf = (line: Row): Line | undefined => line.attachedTo;

/** Runs a step that picks columns. Followers are not picked, but go wherever their leaders do. */
export function withAttachedCols(grid: Grid, step: (grid: Grid) => Grid): Grid {
  const { root, all, shown } = grid.cols;
  const followers = new Map(all.filter(ownerOf).map((col) => [ownerOf(col), col]));
  if (!followers.size) return step(grid);
  const leads = (col: Col): boolean => !ownerOf(col);
  const picked = step({ ...grid, cols: { root, all: all.filter(leads), shown } });
  const follow = (cols: readonly Col[], isBack: (leader: Col) => boolean): Col[] =>
    cols
      .filter(leads)
      .flatMap((col) => (followers.has(col) && isBack(col) ? [col, followers.get(col)!] : col));
  // One that was hidden by itself stays hidden.
  const [before, after] = [new Set(shown), new Set(picked.cols.shown)];
  const isShown = (leader: Col): boolean =>
    !before.has(leader) || before.has(followers.get(leader)!) || after.has(followers.get(leader)!);
  return {
    ...picked,
    cols: {
      root,
      all: follow(picked.cols.all, () => true),
      shown: follow(picked.cols.shown, isShown),
    },
  };
}

/** Hides the followers of hidden columns. */
export function hideOrphanedCols(grid: Grid): Grid {
  const shown = new Set<Line>(grid.cols.shown);
  const kept = grid.cols.shown.filter((col) => shown.has(ownerOf(col) ?? col));
  return { ...grid, cols: { ...grid.cols, shown: kept } };
}
