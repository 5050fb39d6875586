import { textOf } from '../../../core/base/content.js';
import type { Direction } from '../../../core/grid/grid.js';
import { findColumn } from '../../../data/query/column-names.js';
import type { RenderContext } from '../../controller/control.js';
import { titleOf } from '../../widgets/headers.js';
import { VISUALLY_HIDDEN } from '../../widgets/widgets.js';

type Keys = readonly { title: string; direction: Direction }[];

export function describeSort(keys: Keys): string {
  const each = keys.map(
    ({ title, direction }) => `${title}, ${direction === 'asc' ? 'ascending' : 'descending'}`,
  );
  return keys.length ? `Sorted by ${each.join(', then by ')}` : 'Not sorted';
}

/** For a translated table without `sorted`. A screen reader reads the arrows in its own language. */
const describeWithArrows = (keys: Keys): string =>
  keys.map(({ title, direction }) => `${title} ${direction === 'asc' ? '↑' : '↓'}`).join(', ');

/** A live region, since screen readers do not announce a change of `aria-sort`. */
export function announcement(
  { rows, create, options, state, words }: RenderContext,
  isNew: boolean,
): unknown {
  const keys = state.sort.map(({ col, direction }) => {
    const found = findColumn(rows.grid, col);
    return {
      title: found ? titleOf(rows.grid, found) : textOf(rows.grid.settings.corner),
      direction,
    };
  });
  const own = options.words || {};
  const describe = Object.keys(own).length && !own.sorted ? describeWithArrows : words.sorted;
  const attrs = { 'aria-live': 'polite', 'aria-atomic': 'true', style: VISUALLY_HIDDEN };
  return create('span', attrs, isNew ? describe(keys) : null);
}
