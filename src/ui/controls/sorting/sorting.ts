import type { Grid } from '../../../core/grid/grid.js';
import { BY_LABELS } from '../../../core/grid/grid.js';
import type { Pass } from '../../../core/passes/pass.js';
import { columnName, findColumn } from '../../../data/query/column-names.js';
import { sortRows } from '../../../data/query/sort.js';
import { sortControls, sortLinks } from '../../../features/sort-links/sort-links.js';
import type { Control, RenderContext } from '../../controller/control.js';
import { memoize } from '../../state/memoize.js';
import type { TableState } from '../../state/state.js';
import type { Click } from '../../widgets/widgets.js';
import { arrowIcon, button } from '../../widgets/widgets.js';
import { announcement, describeSort } from './announcement.js';

type Sort = TableState['sort'];

/** `sortable`: a button in each header. */
export const sorting: Control<'sorting' | 'sortLinks'> = {
  name: 'sorting',
  needs: [sortLinks],
  options: { sortable: 'boolean' },
  words: () => ({ sorted: describeSort }),
  create() {
    const sortBy = memoize((grid: Grid, sort: Sort) => (sort.length ? sortRows(grid, sort) : grid));
    // The initial sort is not announced: only a change is.
    let initial: string | undefined;
    let hasChanged = false;
    return {
      correct: ({ rows, state }) => ({
        sort: state.sort.filter(({ col }) => col === BY_LABELS || findColumn(rows.grid, col)),
      }),
      rows: (grid, { state }) => sortBy(grid, state.sort),
      render(context) {
        if (!context.options.sortable) return { below: null };
        const sort = JSON.stringify(context.state.sort);
        initial ??= sort;
        hasChanged ||= sort !== initial;
        return {
          plan: { passes: [buttonsPass(context)], sortLinks: undefined },
          below: announcement(context, hasChanged),
        };
      },
    };
  },
};

/** A column goes from ascending to descending to unsorted. With `isAdditive`, the other keys stay. */
function nextSort(sort: Sort, col: string, isAdditive: boolean): Sort {
  const keys = isAdditive ? sort : sort.slice(0, 1).filter((key) => key.col === col);
  if (!keys.some((key) => key.col === col)) return [...keys, { col, direction: 'asc' }];
  return keys.flatMap((key) =>
    key.col !== col ? key : key.direction === 'desc' ? [] : { col, direction: 'desc' },
  );
}

const buttonsPass =
  (context: RenderContext): Pass =>
  (plan) => {
    const { sort } = context.state;
    return sortControls(
      plan,
      sort[0],
      (content, col, named) => {
        const rank = sort.findIndex((key) => key.col === col);
        const direction = sort[rank]?.direction;
        const attrs = {
          ...named,
          className: 'spanwise-sort',
          // Only one header may have aria-sort, so a second key shows through these.
          'data-direction': direction,
          'data-rank': rank >= 0 && sort.length > 1 ? rank + 1 : undefined,
        };
        const onClick = ({ shiftKey }: Click): void =>
          context.view.update((state) => ({ sort: nextSort(state.sort, col, shiftKey), page: 0 }));
        return button(
          context,
          attrs,
          onClick,
          [content, direction && arrowIcon(context, direction === 'asc' ? 'up' : 'down')].flat(),
        );
      },
      columnName,
    );
  };
