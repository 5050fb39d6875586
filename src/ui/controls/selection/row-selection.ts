import { locate } from '../../../core/base/errors.js';
import { remember } from '../../../core/base/remember.js';
import { describeLine } from '../../../core/grid/describe.js';
import type { Grid } from '../../../core/grid/grid.js';
import { bodyRows } from '../../../core/grid/grid.js';
import { ownLineOf } from '../../../core/grid/headings.js';
import { chainOf, rootOf } from '../../../core/grid/lines.js';
import type { Row } from '../../../core/grid/model.js';
import { membersIn } from '../../../core/grid/order.js';
import type { AnyRecord } from '../../../core/options/types.js';
import type { Ids } from '../../../data/ids/paths.js';
import { isItem, rowIdsOf } from '../../../data/ids/row-ids.js';

/** What is selected: true for all, false for none, and undefined for some. */
type BoxState = boolean | undefined;

export interface SelectionRules {
  /** Says which records can be selected. Without it, all can. */
  readonly allows: ((record: AnyRecord) => unknown) | undefined;
  /** Whether a parent's box stands for its descendants too. */
  readonly cascades: boolean;
}

/** The selected rows among those that pass the filter, and the ways to change that. */
export class RowSelection {
  readonly #selected: Set<string>;
  readonly #base: Grid;
  readonly #filtered: Grid;
  readonly #ids: Ids;
  readonly #rules: SelectionRules;
  /** Caches the state of each group's box, and of the box for all rows under `undefined`. */
  readonly #states = new Map<Row | undefined, BoxState>();
  readonly #descendants = new Map<Row, Row[]>();

  constructor(base: Grid, filtered: Grid, stored: readonly string[], rules: SelectionRules) {
    const ids = rowIdsOf(base);
    this.#selected = new Set(ids.read(stored));
    this.#base = base;
    this.#filtered = filtered;
    this.#ids = ids;
    this.#rules = rules;
    if (rules.cascades && base.settings.isTree && stored.length) this.#reconcileParents();
  }

  get keys(): string[] {
    return [...this.#selected];
  }

  /** A stored list may be from before `selectChildren`, or from before the data changed. */
  #reconcileParents(): void {
    const [selected, { of }] = [this.#selected, this.#ids];
    // Parents come first, so one that is selected without any descendant selects them before they are
    // visited.
    for (const row of bodyRows(this.#base, 'shown')) {
      const below = this.#descendantsOf(row);
      if (!below.length || !this.#allows(row)) continue;
      const members = this.#toggleable(below).map(of);
      if (selected.has(of(row)) && !members.some((id) => selected.has(id)))
        for (const id of members) selected.add(id);
      selected[members.every((id) => selected.has(id)) ? 'add' : 'delete'](of(row));
    }
  }

  has(row: Row): boolean {
    return this.#selected.has(this.#ids.of(row)) && this.#allows(row);
  }

  stateOfRow(row: Row): BoxState {
    if (!this.#selected.size) return false;
    return this.#stateOf([row, ...this.#descendantsOf(row)].filter((one) => this.#allows(one)));
  }

  stateOfGroup(group?: Row): BoxState {
    if (!this.#selected.size) return false;
    return remember(this.#states, group, () =>
      this.#stateOf(this.#toggleable(this.#rowsIn(group))),
    );
  }

  /** Whether a click on the box of a row would change anything. */
  canToggleRow(row: Row): boolean {
    return !this.#rules.allows || this.#withDescendants(row).some((one) => this.#isToggleable(one));
  }

  hasItemsIn(group: Row): boolean {
    return this.#rowsIn(group).some(isItem);
  }

  canToggleGroup(group?: Row): boolean {
    return !this.#rules.allows || this.#rowsIn(group).some((row) => this.#isToggleable(row));
  }

  /** The ids after a click on the box of a group, or of all rows. Rows outside the filter stay as they are. */
  toggleGroup(group?: Row): string[] {
    return this.#set(this.#toggleable(this.#rowsIn(group)), !this.stateOfGroup(group));
  }

  /** The ids after a click on a row. With `from`, all rows in between change too (shift-click). */
  toggleRow(row: Row, from: string | undefined): string[] {
    const rows = from === undefined ? [] : this.#rowsIn().filter(isItem);
    const start = rows.findIndex((other) => this.#ids.of(other) === from);
    const end = rows.indexOf(row);
    const range = start < 0 ? [row] : rows.slice(Math.min(start, end), Math.max(start, end) + 1);
    const own = this.#withDescendants(row);
    const first = start < 0 ? [] : this.#withDescendants(rows[start]!);
    return this.#set(
      this.#toggleable([...range, ...first, ...own]),
      !this.#stateOf(this.#toggleable(own)),
    );
  }

  #set(rows: readonly Row[], selected: boolean): string[] {
    const ids = new Set(this.#selected);
    const put = (row: Row, isSelected: boolean): void =>
      void ids[isSelected ? 'add' : 'delete'](this.#ids.of(row));
    for (const row of rows) put(row, selected);
    // A parent is selected while all its descendants are, those outside the filter too.
    const parents = this.#rules.cascades ? rows.flatMap((row) => chainOf(row.parent!)) : [];
    for (const group of new Set(parents)) {
      const parent = group.role === 'parent' && ownLineOf(group);
      if (!parent || this.#isToggleable(parent) || !this.#allows(parent)) continue;
      const members = this.#toggleable(this.#descendantsOf(parent));
      put(
        parent,
        members.every((row) => ids.has(this.#ids.of(row))),
      );
    }
    return [...ids];
  }

  #stateOf(rows: readonly Row[]): BoxState {
    const count = rows.filter((row) => this.#selected.has(this.#ids.of(row))).length;
    return count > 0 && (count === rows.length || undefined);
  }

  #allows(row: Row): boolean {
    const { allows } = this.#rules;
    try {
      return !allows || row.data === undefined || !!allows(row.data as AnyRecord);
    } catch (error) {
      throw locate(error, `selectable, for row ${describeLine(row)}`);
    }
  }

  /** Whether a click sets a row directly. A cascading parent's state is derived from its descendants. */
  #isToggleable(row: Row): boolean {
    return isItem(row) && this.#allows(row) && !this.#descendantsOf(row).length;
  }

  #toggleable(rows: readonly Row[]): Row[] {
    return rows.filter((row) => this.#isToggleable(row));
  }

  /** The rows that a parent's box stands for, in the filter or not. */
  #descendantsOf(row: Row): readonly Row[] {
    if (!this.#rules.cascades || row.heads?.role !== 'parent') return NONE;
    return remember(this.#descendants, row, () =>
      rowsIn(this.#base, row.heads).filter(
        (one) => one !== row && isItem(one) && this.#allows(one),
      ),
    );
  }

  #withDescendants(row: Row): readonly Row[] {
    return this.#descendantsOf(row).length ? this.#rowsIn(row.heads) : [row];
  }

  #rowsIn(group?: Row): readonly Row[] {
    return rowsIn(this.#filtered, group);
  }
}

const NONE: readonly Row[] = [];

function rowsIn(grid: Grid, group: Row | undefined): readonly Row[] {
  const section = group && grid.sections.find(({ rows }) => rows.root === rootOf(group));
  return section ? membersIn(section.rows.shown, group) : bodyRows(grid, 'shown');
}
