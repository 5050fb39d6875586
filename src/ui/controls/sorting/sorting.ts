import { isObject } from '../../../core/base/content.js';
import type { Grid } from '../../../core/grid/grid.js';
import { BY_LABELS } from '../../../core/grid/grid.js';
import type { Pass } from '../../../core/passes/pass.js';
import { columnName, findColumn } from '../../../data/query/column-names.js';
import { sortRows } from '../../../data/query/sort.js';
import { sortControls } from '../../../features/sort-links/sort-links.js';
import type { Control, Stage } from '../../interactive/control.js';
import type { Click } from '../../interactive/kit.js';
import { arrow, button } from '../../interactive/kit.js';
import type { Paging } from '../paging/types.js';
import { announcement, WORDS } from './announcement.js';
import type { Sorting, SortingState } from './types.js';

export type { SortingOptions, SortingState, SortingWords } from './types.js';

type Sort = SortingState['sort'];

export const sorting: Control<Sorting, Paging> = {
  options: { sortable: 'boolean' },
  state: { sort: { initial: [], read: readSort, picksRows: true } },
  words: WORDS,
  steps: {
    columns(grid, { base, state, correct }) {
      correct({ sort: state.sort.filter(({ col }) => col === BY_LABELS || findColumn(base, col)) });
      return grid;
    },
    rows: (grid, { state, memo }) => memo(sortBy, grid, state.sort),
  },
  draw: (stage) =>
    stage.options.sortable
      ? { plan: { passes: [buttonsPass(stage)], sortLinks: undefined }, below: announcement(stage) }
      : { below: null },
};

const sortBy = (grid: Grid, sort: Sort): Grid => (sort.length ? sortRows(grid, sort) : grid);

function readSort(stored: unknown): Sort | undefined {
  if (!Array.isArray(stored)) return undefined;
  return stored.flatMap((key) => {
    if (!isObject(key)) return [];
    const { col, direction = 'asc' } = key;
    const isWhole = typeof col === 'string' && (direction === 'asc' || direction === 'desc');
    return isWhole ? { col, direction } : [];
  });
}

/** A column goes from ascending to descending to unsorted. With `adds`, the other keys stay. */
function nextSort(sort: Sort, col: string, adds: boolean): Sort {
  const keys = adds ? sort : sort.slice(0, 1).filter((key) => key.col === col);
  if (!keys.some((key) => key.col === col)) return [...keys, { col, direction: 'asc' }];
  return keys.flatMap((key) =>
    key.col !== col ? key : key.direction === 'desc' ? [] : { col, direction: 'desc' },
  );
}

const buttonsPass =
  (stage: Stage<Sorting & Paging>): Pass =>
  (plan) => {
    const { sort } = stage.state;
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
          stage.update({ sort: nextSort(sort, col, shiftKey), page: 0 });
        return button(
          stage,
          attrs,
          onClick,
          [content, direction && arrow(stage, direction === 'asc' ? 'up' : 'down')].flat(),
        );
      },
      columnName,
    );
  };
