import type { Grid } from '../../core/grid/grid.js';
import { ownLineOf } from '../../core/grid/headings.js';
import { chainOf, nameOwner } from '../../core/grid/lines.js';
import { toArray } from '../../core/grid/lists.js';
import type { createPager } from '../../data/query/axes.js';
import { mapBodies } from '../../data/query/axes.js';
import type { InteractiveOptions } from '../api/options.js';
import type { FullState } from '../state/state.js';
import type { Page, RowStatus } from './row-model.js';

/** The reader's choice of a page size applies only in a table that has pages. */
export function pageSizeOf(options: InteractiveOptions, state: FullState): number | undefined {
  const fixed = options.pageSize ?? options.pageSizes?.[0];
  return fixed && Number.isInteger(state.pageSize) ? state.pageSize || fixed : fixed;
}

/** Counts the pages, and clamps the page index to the last. `isFull` describes the page that is shown. */
export function countPages(
  requestedPage: number,
  size: number | undefined,
  { rowCount, isFull }: { rowCount: number | undefined; isFull: boolean },
  { isLoading, error }: RowStatus,
): Pick<Page, 'index' | 'size' | 'pageCount' | 'isPageCountKnown'> {
  const counted = Math.max(1, Math.ceil((rowCount ?? 0) / (size ?? Infinity)));
  // While rows load, the count may be stale or missing, so it must not clamp the page index.
  const isPageCountKnown =
    rowCount !== undefined && (!(isLoading || error) || (rowCount > 0 && requestedPage < counted));
  const pageCount = isPageCountKnown || !size ? counted : requestedPage + (isFull ? 2 : 1);
  return { index: Math.min(requestedPage, pageCount - 1), size, pageCount, isPageCountKnown };
}

/** A page that starts within a tree repeats the ancestors of its first row. */
export function cutPage(pager: ReturnType<typeof createPager>, start: number, count: number): Grid {
  const page = pager(start, count);
  if (!start || !page.settings.isTree) return page;
  return mapBodies(page, ({ rows }) => {
    const shown = toArray(rows.shown);
    // The headings of an outline are repeated already, and the tree lies within them.
    const at = shown.findIndex((row) => row.role !== 'heading');
    const groups = at < 0 ? [] : chainOf(nameOwner(shown[at]!).parent!);
    const ancestors = groups.flatMap(
      (group) => (group.role === 'parent' && ownLineOf(group)) || [],
    );
    return { ...rows, shown: shown.toSpliced(at, 0, ...ancestors) };
  });
}
