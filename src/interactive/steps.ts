import { isElement, isObject } from '../base/content.js';
import type { Grid } from '../grid/grid.js';
import { countRecords, createPager, findColumn, omitCols } from '../query/axes.js';
import { sortRows } from '../query/sort.js';
import { Audit } from './audit.js';
import { fold } from './fold.js';
import { createSearch } from './search.js';
import type { TableState } from './state.js';

/** Keeps the result of one step until its inputs change. */
function step<Inputs extends unknown[], Result>(
  compute: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  let last: { inputs: Inputs; result: Result } | undefined;
  return (...inputs) => {
    // Lists are parts of the state, which may be made anew for each render.
    const same = (input: unknown, index: number): boolean =>
      isSame(input, last!.inputs[index], Array.isArray(input) ? 2 : 0);
    if (!last || !inputs.every(same)) last = { inputs, result: compute(...inputs) };
    return last.result;
  };
}

/** Compares lists, plain objects and elements down to `depth`. Records and grids go by identity. */
function isSame(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (!depth || !isObject(a) || !isObject(b)) return false;
  if (isElement(a) && isElement(b)) {
    return a.type === b.type && a.key === b.key && isSame(a.props, b.props, depth - 1);
  }
  if (a.constructor !== b.constructor || !(Array.isArray(a) || a.constructor === Object)) {
    return false;
  }
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSame(a[key], b[key], /^(data|grid|ref)$/.test(key) ? 0 : depth - 1))
  );
}

interface Shaped {
  /** The rows of all pages. */
  readonly grid: Grid;
  readonly page: (start: number, count: number) => Grid;
  /** How many rows pass the filter, folded or not. */
  readonly matches: number;
}

/** Takes a table from its props to the rows on all pages, redoing only the steps that changed. */
export class Steps {
  #last: { inputs: unknown; kept: unknown; state: unknown; grid: Grid } | undefined;
  #audit = new Audit();

  readonly #hide = step((grid: Grid, names: readonly string[]) =>
    omitCols(
      grid,
      names.filter((name) => findColumn(grid, name)),
    ),
  );
  readonly #search = step(createSearch);
  readonly #filter = step((search: (text: string) => Grid, text: string) => search(text));
  readonly #sort = step((grid: Grid, keys: TableState['sort']) =>
    keys.length ? sortRows(grid, keys) : grid,
  );
  readonly #count = step(countRecords);
  readonly #fold = step(fold);
  readonly #pager = step((grid: Grid) => {
    this.#audit = new Audit();
    return createPager({ ...grid, onRead: this.#audit.onRead });
  });

  /**
   * The grid is kept only through a change of state. Any other render may be for a signal or for a
   * record that was changed in place. A parent that holds the state gives equal but new `inputs`.
   */
  base(inputs: unknown, kept: unknown, state: unknown, build: () => Grid): Grid {
    const last = this.#last;
    const moved = last && (last.kept !== kept || !isSame(last.state, state, 3));
    const reuses = moved && isSame(last.inputs, inputs, 32);
    this.#last = { inputs, kept, state, grid: reuses ? last.grid : build() };
    return this.#last.grid;
  }

  /** Whether the page that was just drawn disagrees with the totals. */
  get isOutdated(): boolean {
    return this.#audit.outdated;
  }

  rebuild(build: () => Grid): Grid {
    this.#last!.grid = build();
    return this.#last!.grid;
  }

  /** `onServer` leaves the filter and the sort out. */
  shape(base: Grid, state: TableState, onServer: boolean): Shaped {
    const visible = this.#hide(base, state.hiddenCols);
    const rows = onServer
      ? visible
      : this.#sort(this.#filter(this.#search(visible), state.filter), state.sort);
    const grid = this.#fold(rows, state.foldedRows, state.foldedCols);
    return { grid, page: this.#pager(grid), matches: this.#count(rows) };
  }
}
