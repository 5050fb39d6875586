import { fail } from '../../../core/base/errors.js';
import { jsonCopy } from '../../../core/base/objects.js';
import type { Grid } from '../../../core/grid/grid.js';
import { BY_LABELS } from '../../../core/grid/grid.js';
import { dottedName } from '../../../core/grid/lines.js';
import { ALL_GROUPS } from '../../../data/ids/group-ids.js';
import { findColumn } from '../../../data/query/column-names.js';
import type { SourceRequest } from '../../../server/protocol/protocol.js';
import type { InteractiveOptions } from '../../api/options.js';
import { matchOf, withoutHidden } from '../../state/filters.js';
import type { FullState } from '../../state/state.js';
import { toSourceMatch } from '../source-match.js';
import { totalsOfCols } from '../totals.js';

/** A request without its range. All pages and blocks of one result share it. */
export type SourceQuery = Omit<SourceRequest, 'start' | 'end'>;

export interface RowRange {
  readonly start: number;
  readonly end: number;
}

/** A table on a source is paged by default, unless it is virtual. */
export const defaultPageSize = (
  options: InteractiveOptions,
  isVirtual: boolean,
): number | undefined => options.pageSize ?? options.pageSizes?.[0] ?? (isVirtual ? undefined : 50);

/** The query for a state. `blank` supplies the table's columns, and needs no rows. */
export function queryOf(blank: Grid, state: FullState, groupBy: unknown): SourceQuery {
  const { cols, settings } = blank;
  if (!cols.all.length) {
    fail('invalid-option', 'A table with a source needs cols.');
  }
  const match = matchOf(withoutHidden(blank, state.hiddenCols), state.filter, state.colFilters);
  const sourceMatch = toSourceMatch(match, settings, groupBy);
  const { outline, subtotals = true, sortGroups } = settings;
  const totals = totalsOfCols(cols.all);
  const choices = cols.shown.filter((col) => col.filter === 'select').map(dottedName);
  const listed = state.foldedRows.filter((id) => id !== ALL_GROUPS);
  return jsonCopy({
    ...sourceMatch,
    sort: state.sort.filter(({ col }) => col === BY_LABELS || findColumn(blank, col)),
    ...(sourceMatch.groupBy && {
      groupRows: { above: outline ? 1 : 0, below: !outline && subtotals && totals.length ? 1 : 0 },
      sortGroups: sortGroups ? true : undefined,
      ...(state.foldedRows.includes(ALL_GROUPS)
        ? { folded: [], unfolded: listed }
        : { folded: listed }),
    }),
    totals: totals.length ? totals : undefined,
    choices: choices.length ? choices : undefined,
  });
}
