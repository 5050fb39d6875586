import { isElement, isObject } from '../base/content.js';
import type { Grid } from '../grid/grid.js';
import { bodyRows, countRows } from '../grid/grid.js';
import type { Row } from '../grid/model.js';
import { countRecords, createPager, findColumn, omitCols } from '../query/axes.js';
import { sortRows } from '../query/sort.js';
import type { AnyRecord } from '../rules/views.js';
import { Audit } from './audit.js';
import { ColumnValues, filterByColumns } from './column-filters.js';
import { fold } from './fold.js';
import { inOrderOf } from './hold.js';
import { createRowIds, isItem } from './row-ids.js';
import { createSearch } from './search.js';
import { RowSelection } from './selection.js';
import type { TableState } from './state.js';

/** Keeps the result of one step until its inputs change. */
export function step<Inputs extends unknown[], Result>(
  compute: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  let last: { inputs: Inputs; result: Result } | undefined;
  return (...inputs) => {
    // Lists and plain objects are parts of the state, which may be made anew for each render.
    const same = (input: unknown, index: number): boolean =>
      isSame(input, last!.inputs[index], isObject(input) && 'isGrid' in input ? 0 : 2);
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
  /** The filtered and sorted rows of all pages, and the same with groups folded. */
  readonly rows: Grid;
  readonly folded: Grid;
  /** Gives the same grid for as long as the page is the same. */
  readonly page: (start: number, count: number) => Grid;
  /** How many rows pass the filter, folded or not. */
  readonly matches: number;
  readonly values: ColumnValues;
}

/** The records of a grid's shown rows that pass a test. */
export const recordsOf = (grid: Grid, test: (row: Row) => boolean = () => true): AnyRecord[] =>
  bodyRows(grid, 'shown').flatMap((row) =>
    isItem(row) && row.ordinal !== undefined && test(row) ? [row.data as AnyRecord] : [],
  );

/** Takes a table from its props to the rows on all pages, redoing only the steps that changed. */
export class Steps {
  #last: { inputs: unknown; kept: unknown; state: unknown; grid: Grid } | undefined;
  #audit = new Audit();

  readonly #hide = step((grid: Grid, names: readonly string[]) =>
    omitCols(
      grid,
      names.filter((name) => {
        const col = findColumn(grid, name);
        return col && col.hideable !== false;
      }),
    ),
  );
  /** Whether a field in a row has the focus, and whether that has kept the rows from moving. */
  #holds = false;
  #held = false;
  #shown: { base: Grid; order: unknown; rows: Grid } | undefined;

  readonly rowIds = step(createRowIds);
  readonly records = step((grid: Grid) => recordsOf(grid));
  readonly selection = step(
    (...inputs: ConstructorParameters<typeof RowSelection>) => new RowSelection(...inputs),
  );
  readonly isExpanded = step((ids: readonly string[], idOf: (row: Row) => string) => {
    const open = new Set(ids);
    return (row: Row) => open.size > 0 && open.has(idOf(row));
  });
  readonly #values = step((base: Grid) => new ColumnValues(base));
  readonly #filterColumns = step(filterByColumns);
  readonly #inOrderOf = step(inOrderOf);
  readonly #search = step(createSearch);
  readonly #filter = step((search: (text: string) => Grid, text: string) => search(text));
  readonly #sort = step((grid: Grid, keys: TableState['sort']) =>
    keys.length ? sortRows(grid, keys) : grid,
  );
  readonly #count = step(countRecords);
  readonly #fold = step(fold);
  readonly #pager = step((grid: Grid) => {
    this.#audit = new Audit();
    return step(createPager({ ...grid, onRead: this.#audit.onRead }));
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

  /** While a row is edited, new data moves no row. True if the rows must now catch up. */
  hold(holds: boolean): boolean {
    this.#holds = holds;
    return !holds && this.#held;
  }

  /** `onServer` leaves the filters and the sort out. */
  shape(base: Grid, state: Required<TableState>, onServer: boolean): Shaped {
    const { hiddenCols, filter, colFilters, sort } = state;
    const visible = this.#hide(base, hiddenCols);
    const values = this.#values(base);
    const order = [hiddenCols, filter, colFilters, sort];
    const last = this.#shown;
    const holds =
      this.#holds &&
      !onServer &&
      last &&
      countRows(last.base) === countRows(base) &&
      isSame(last.order, order, 4);
    const held = holds && last.base !== base && this.#inOrderOf(last.rows, visible);
    const filtered = (): Grid =>
      this.#filterColumns(this.#filter(this.#search(visible), filter), values, colFilters);
    const rows = held || (onServer ? visible : this.#sort(filtered(), sort));
    this.#held = !!held;
    if (!held) this.#shown = { base, order, rows };
    const folded = this.#fold(rows, state.foldedRows, state.foldedCols);
    return { rows, folded, values, page: this.#pager(folded), matches: this.#count(rows) };
  }
}
