import { remember } from '../base/remember.js';
import type { Grid } from '../grid/grid.js';
import { bodyRows } from '../grid/grid.js';
import { rootOf } from '../grid/lines.js';
import type { Row } from '../grid/model.js';
import { membersIn } from '../grid/order.js';
import { isItem } from './row-ids.js';

/** The selected rows among those that pass the filter, and the ways to change that. */
export class RowSelection {
  readonly #ids: ReadonlySet<string>;
  readonly #grid: Grid;
  readonly #idOf: (row: Row) => string;
  /** For each group, and for all rows under `undefined`: true, false, or undefined for some. */
  readonly #states = new Map<Row | undefined, boolean | undefined>();

  constructor(grid: Grid, selected: readonly string[], idOf: (row: Row) => string) {
    this.#ids = new Set(selected);
    this.#grid = grid;
    this.#idOf = idOf;
  }

  has(row: Row): boolean {
    return this.#ids.has(this.#idOf(row));
  }

  stateOf(group?: Row): boolean | undefined {
    if (!this.#ids.size) return false;
    return remember(this.#states, group, () => {
      const rows = this.#itemsIn(group);
      const count = rows.filter((row) => this.has(row)).length;
      return count > 0 && (count === rows.length || undefined);
    });
  }

  /** The ids after a click on the box of a group, or of all rows. Rows outside the filter stay as they are. */
  toggleGroup(group?: Row): string[] {
    return this.#set(this.#itemsIn(group), !this.stateOf(group));
  }

  /** The ids after a click on a row, which with `from` takes all rows in between along. */
  toggleRow(row: Row, from: string | undefined): string[] {
    const rows = from === undefined ? [] : this.#itemsIn();
    const [start, end] = [rows.findIndex((other) => this.#idOf(other) === from), rows.indexOf(row)];
    const range = start < 0 ? [row] : rows.slice(Math.min(start, end), Math.max(start, end) + 1);
    return this.#set(range, !this.has(row));
  }

  #set(rows: readonly Row[], selected: boolean): string[] {
    const ids = new Set(this.#ids);
    for (const row of rows) ids[selected ? 'add' : 'delete'](this.#idOf(row));
    return [...ids];
  }

  #itemsIn(group?: Row): Row[] {
    const section = group && this.#grid.sections.find(({ rows }) => rows.root === rootOf(group));
    return (section ? membersIn(section.rows.shown, group) : bodyRows(this.#grid, 'shown')).filter(
      isItem,
    );
  }
}
