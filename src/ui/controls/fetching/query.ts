import type { Props } from '../../../core/base/attributes.js';
import { fail } from '../../../core/base/errors.js';
import type { Grid } from '../../../core/grid/grid.js';
import { BY_LABELS } from '../../../core/grid/grid.js';
import { dottedName } from '../../../core/grid/lines.js';
import { omitCols } from '../../../data/query/axes.js';
import { findColumn } from '../../../data/query/column-names.js';
import type { SourceRequest } from '../../../server/protocol/protocol.js';
import type { FilteringState } from '../filtering/types.js';
import { ALL_GROUPS } from '../folding/folds.js';
import type { FoldingState } from '../folding/types.js';
import type { HidingState } from '../hiding/hiding.js';
import type { PagingOptions } from '../paging/types.js';
import { matchOf, toJson } from '../server/match.js';
import { totalsOf } from '../server/totals.js';
import type { SortingState } from '../sorting/sorting.js';

/** A request without its range. All pages and blocks of one result share it. */
export type Query = Omit<SourceRequest, 'start' | 'end'>;

export type QueryState = FilteringState & FoldingState & HidingState & SortingState;

/** A table that does not scroll through its rows has pages, whether it asks for them or not. */
export const pageSizeOf = (
  { pageSize, pageSizes }: Pick<PagingOptions, 'pageSize' | 'pageSizes'>,
  isVirtual: boolean,
): number | undefined => pageSize ?? pageSizes?.[0] ?? (isVirtual ? undefined : 50);

/** What to ask for in a state. `blank` is the table with its columns, and need have no rows. */
export function queryOf(blank: Grid, state: QueryState, { groupBy }: Props): Query {
  if (!blank.cols.all.length) {
    fail('invalid-option', 'A table on a source asks before it has a record, so give it cols.');
  }
  const hidden = state.hiddenCols.filter((name) => {
    const col = findColumn(blank, name);
    return col && col.hideable !== false;
  });
  const match = matchOf(omitCols(blank, hidden), state, groupBy);
  const { outline, subtotals = true, sortGroups } = blank.settings;
  const totals = totalsOf(blank);
  const choices = blank.cols.shown.filter((col) => col.filter === 'select').map(dottedName);
  return toJson({
    ...match,
    sort: state.sort.filter(({ col }) => col === BY_LABELS || findColumn(blank, col)),
    ...(match.groupBy && {
      groupRows: { above: outline ? 1 : 0, below: !outline && subtotals && totals.length ? 1 : 0 },
      sortGroups: sortGroups ? true : undefined,
      ...(state.foldedRows.includes(ALL_GROUPS)
        ? { folded: [], unfolded: state.foldedRows.filter((name) => name !== ALL_GROUPS) }
        : { folded: state.foldedRows }),
    }),
    totals: totals.length ? totals : undefined,
    choices: choices.length ? choices : undefined,
  });
}
