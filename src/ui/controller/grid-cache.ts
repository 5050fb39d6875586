import type { Grid } from '../../core/grid/grid.js';
import { isSame } from '../state/memoize.js';

/** The values that show whether a change of state caused a render. */
export interface RenderCause {
  /** Goes up with each change of state that the table makes itself. */
  readonly revision: number;
  /** The `state` prop. */
  readonly controlled: unknown;
}

/**
 * Reuses a table's grid only when the state has changed. Any other render may be caused by a signal,
 * or by a record that was mutated in place.
 */
export class GridCache {
  #last: { inputs: unknown; cause: RenderCause; grid: Grid } | undefined;

  get(inputs: unknown, cause: RenderCause, build: () => Grid): Grid {
    const last = this.#last;
    const isStateChange = last && !isSame(last.cause, cause, 4);
    // A parent that holds the state gives equal but new inputs.
    const grid = isStateChange && isSame(last.inputs, inputs, 32) ? last.grid : build();
    this.#last = { inputs, cause, grid };
    return grid;
  }

  clear(): void {
    this.#last = undefined;
  }
}
