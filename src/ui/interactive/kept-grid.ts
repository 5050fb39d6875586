import type { Grid } from '../../core/grid/grid.js';
import { isSame } from './steps.js';

/** The grid that a table's props give, before any control. */
export class KeptGrid {
  #last: { inputs: unknown; kept: unknown; state: unknown; grid: Grid } | undefined;

  /**
   * The grid is kept only through a change of state. Any other render may be for a signal or for a
   * record that was changed in place. A parent that holds the state gives equal but new `inputs`.
   */
  get(inputs: unknown, kept: unknown, state: unknown, build: () => Grid): Grid {
    const last = this.#last;
    const moved = last && (last.kept !== kept || !isSame(last.state, state, 3));
    const reuses = moved && isSame(last.inputs, inputs, 32);
    this.#last = { inputs, kept, state, grid: reuses ? last.grid : build() };
    return this.#last.grid;
  }

  rebuild(build: () => Grid): Grid {
    this.#last!.grid = build();
    return this.#last!.grid;
  }
}
