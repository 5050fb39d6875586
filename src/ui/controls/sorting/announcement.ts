import { textOf } from '../../../core/base/content.js';
import type { Direction } from '../../../core/grid/grid.js';
import { findColumn } from '../../../data/query/column-names.js';
import type { Stage } from '../../interactive/control.js';
import { titleOf } from '../../interactive/headers.js';
import { ownWords, UNSEEN } from '../../interactive/kit.js';
import type { Sorting, SortingWords } from './types.js';

export const WORDS: Required<SortingWords> = {
  sorted: (keys) => {
    const each = keys.map(
      ({ title, direction }) => `${title}, ${direction === 'asc' ? 'ascending' : 'descending'}`,
    );
    return keys.length ? `Sorted by ${each.join(', then by ')}` : 'Not sorted';
  },
};

const ARROWS: Record<Direction, string> = { asc: '↑', desc: '↓' };

/** For a table in another language. A screen reader names the arrows in its own. */
const wordless: typeof WORDS.sorted = (keys) =>
  keys.map(({ title, direction }) => `${title} ${ARROWS[direction]}`).join(', ');

/** Holds the sort that the table started with, until that changes. It is no news. */
const createFirst = (): { sort?: string; hasChanged?: boolean } => ({});

/** Screen readers do not tell of a change of `aria-sort`, so this does. */
export function announcement(stage: Stage<Sorting>): unknown {
  const { base, create, state, words, memo } = stage;
  const [first, sort] = [memo(createFirst), JSON.stringify(state.sort)];
  first.sort ??= sort;
  first.hasChanged ||= sort !== first.sort;
  const keys = state.sort.map(({ col, direction }) => {
    const found = findColumn(base, col);
    return { title: found ? titleOf(base, found) : textOf(base.settings.corner), direction };
  });
  const own = ownWords(stage);
  const say = Object.keys(own).length && !own.sorted ? wordless : words.sorted;
  const attrs = { 'aria-live': 'polite', 'aria-atomic': 'true', style: UNSEEN };
  return create('span', attrs, first.hasChanged ? say(keys) : null);
}
