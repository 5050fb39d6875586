// A query transforms one Grid into another, and never mutates its source. Filters, sorts and pages only
// change which lines an axis lists, and in what order. `transpose`, `join` and `union` make new lines, whose
// cells are still read from the source tables (see operand.ts), so totals and formulas follow later filters.

import { isRecord, textOf } from '../../core/base/content.js';
import { fail } from '../../core/base/errors.js';
import { checkRange } from '../../core/base/limits.js';
import type { Name } from '../../core/base/names.js';
import { checkChoice, readOptions } from '../../core/base/options.js';
import { withFeatures } from '../../core/draft/draft.js';
import type { Direction, Grid, GridSource } from '../../core/grid/grid.js';
import { toGrid, withSettings } from '../../core/grid/grid.js';
import { colOf } from '../../core/layout/plan.js';
import type { AnyRecord } from '../../core/options/types.js';
import { planTable } from '../../core/passes/plan-table.js';
import { GRID_FEATURES } from '../../features/all.js';
import { fromRows } from '../lists/from-rows.js';
import { hideOrphanedCols, withAttachedCols } from './attached-cols.js';
import { columnsNamed, countRecords, createPager, omitCols, selectCols } from './axes.js';
import { copies } from './copies.js';
import { type Condition, whereCols, whereRows } from './filter.js';
import { join } from './join.js';
import { rasterize } from './rasterize.js';
import type { MatchBy } from './shared-axis.js';
import type { RowComparator } from './sort.js';
import { sortRows, sortRowsWith } from './sort.js';
import type { SortBy } from './sort-keys.js';
import { checkSortKey } from './sort-keys.js';
import { transpose } from './transpose.js';
import { union } from './union.js';

/** Tables, optionally followed by how to match their lines. The default is by name. */
type Others = GridSource[] | [...GridSource[], { by: MatchBy }];

/** Adds every feature that a query needs, since the source may be a lean table. */
const toQueried = (source: GridSource): Grid => withFeatures(toGrid(source), FEATURES);

const FEATURES = [...GRID_FEATURES, copies];

/** A table being reshaped. Each method gives a new query; row methods act on the bodies alone. */
export class Query<Row = AnyRecord> {
  readonly #source: Grid;
  #pager: ReturnType<typeof createPager> | undefined;

  /** @internal */
  constructor(source: Grid) {
    this.#source = source;
  }

  /** Keeps the rows that pass. Totals are recomputed. */
  where(condition: Condition<Row>): Query<Row> {
    return this.#next(whereRows(this.#source, condition as Condition, true));
  }

  whereNot(condition: Condition<Row>): Query<Row> {
    return this.#next(whereRows(this.#source, condition as Condition, false));
  }

  /** Keeps the columns that pass. Totals are recomputed. */
  whereCols(condition: Condition<Row>): Query<Row> {
    return this.#next(
      withAttachedCols(this.#source, (grid) => whereCols(grid, condition as Condition, true)),
    );
  }

  whereNotCols(condition: Condition<Row>): Query<Row> {
    return this.#next(
      withAttachedCols(this.#source, (grid) => whereCols(grid, condition as Condition, false)),
    );
  }

  /** Shows these columns and groups, in this order. Formulas still read the others. */
  select(names: readonly Name[]): Query<Row> {
    return this.#next(withAttachedCols(this.#source, (grid) => selectCols(grid, names)));
  }

  /** Hides these columns and groups. Formulas still read them. */
  omit(names: readonly Name[]): Query<Row> {
    return this.#next(hideOrphanedCols(omitCols(this.#source, columnsNamed(this.#source, names))));
  }

  /** Shows one page. Totals cover all pages, and the pages of one query compute them once. */
  limit(start: number, count = Infinity): Query<Row> {
    checkRange('limit', start, count);
    this.#pager ??= createPager(this.#source);
    return new Query(this.#pager(start, count));
  }

  limitCols(start: number, count = Infinity): Query<Row> {
    checkRange('limitCols', start, count);
    const { cols } = this.#source;
    return this.#next(
      hideOrphanedCols({
        ...this.#source,
        cols: { ...cols, shown: cols.shown.slice(start, start + count) },
      }),
    );
  }

  /** A stable sort within each row group, with missing values last. `':labels'` sorts by labels. */
  sortBy(col: Name, direction?: Direction): Query<Row>;
  sortBy(keys: readonly SortBy[] | RowComparator<Row>): Query<Row>;
  sortBy(by: Name | readonly SortBy[] | RowComparator<Row>, direction?: Direction): Query<Row> {
    if (typeof by === 'function')
      return this.#next(sortRowsWith(this.#source, by as RowComparator));
    const given: unknown = Array.isArray(by) && by.every(isRecord) ? by : [{ col: by, direction }];
    const keys = given as readonly SortBy[];
    keys.forEach(checkSortKey);
    return this.#next(sortRows(this.#source, keys));
  }

  /** Swaps rows and columns. Computed cells keep their values. */
  transpose(): Query {
    return new Query(transpose(this.#source));
  }

  /** Sets other tables to the right, matching their rows. */
  join(...others: Others): Query<Row> {
    return this.#combine('join', join, others);
  }

  /** Sets other tables below, matching their columns. */
  union(...others: Others): Query<Row> {
    return this.#combine('union', union, others);
  }

  /** Freezes computed values, so that later queries do not change them. */
  rasterize(): Query<Row> {
    return this.#next(rasterize(this.#source));
  }

  /** A table of one cell: how many body rows are shown, totals aside. */
  count(): Query {
    return new Query(fromRows(countRecords(this.#source)));
  }

  /** A table of one cell: the text of the body's cells in reading order, without the empty ones. */
  concat(separator = ''): Query {
    readOptions({ separator }, { separator: 'string' }, 'concat');
    const source = this.#source;
    const texts: string[] = [];
    const plan = planTable(withSettings(source, { empty: null }));
    for (const { tag, rows } of plan.sections) {
      for (const row of tag === 'tbody' ? rows : []) {
        const contents = row.contents.filter((_, index) => colOf(plan, row, row.boxes[index]!));
        texts.push(...contents.map(textOf).filter(Boolean));
      }
    }
    return new Query(fromRows(texts.join(separator)));
  }

  grid(): Grid {
    return this.#source;
  }

  #next(grid: Grid): Query<Row> {
    return new Query({ ...grid, totals: undefined });
  }

  #combine(caller: string, combiner: typeof join, others: Others): Query<Row> {
    const last = others.at(-1);
    const options = isRecord(last) && !('isGrid' in last || 'grid' in last) ? last : undefined;
    const { by = 'name' } = readOptions<{ by?: MatchBy }>(options ?? {}, { by: '' }, caller);
    checkChoice('by', by, ['name', 'position']);
    const sources = (options ? others.slice(0, -1) : others) as GridSource[];
    const grids = [this.#source, ...sources.map(toQueried)];
    // Each would be blank on the lines that only the other has, so a busy room would look free.
    if (grids.filter(({ settings }) => settings.isTimetable).length > 1) {
      fail(
        'invalid-value',
        `${caller} cannot match the times and lanes of two timetables. Give all events to one schedule.`,
      );
    }
    return new Query(combiner(grids, by));
  }
}

/** Starts a query. It never changes its source. `Row` types the records in its callbacks. */
export function query<Row = AnyRecord>(source: GridSource): Query<Row> {
  return new Query(toQueried(source));
}
