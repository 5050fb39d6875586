import type { Direction } from '../../../core/grid/grid.js';

export interface SortingState {
  /** The keys of the sort, the main one first. */
  sort: readonly { col: string; direction: Direction }[];
}

export interface SortingOptions {
  /** Sorts by a click on a header. Shift adds a key. */
  sortable?: boolean;
}

export interface SortingWords {
  /** Read out after a sort. There are no keys once it is undone. */
  sorted?(keys: readonly { title: string; direction: Direction }[]): string;
}

export interface Sorting {
  state: SortingState;
  options: SortingOptions;
  words: SortingWords;
}
