import { isEmpty } from '../../../core/base/content.js';
import type { Grid } from '../../../core/grid/grid.js';
import { countRows } from '../../../core/grid/grid.js';
import { chainOf, dottedName } from '../../../core/grid/lines.js';
import { distinctLeaves } from '../../../core/grid/lists.js';
import type { Cell, Line, Row, Writable } from '../../../core/grid/model.js';
import { Display } from '../../../core/values/display.js';
import { Periods } from '../../../core/values/periods.js';
import { identityOf, isMissing } from '../../../core/values/value.js';
import { fromPlain, namesOf, specsOf } from '../../../data/aggregates/form.js';
import { periodOfKey } from '../../../data/pivots/period-keys.js';
import { countRecords } from '../../../data/query/axes.js';
import type { SourceReply, SourceTotal } from '../../../server/protocol/protocol.js';
import { groupFieldsOf } from './match.js';

// These change a grid in place. It has just been built, and nothing has read it yet.

/** The totals that a table's columns ask for, those of hidden columns too. */
export const totalsOf = ({ cols }: Grid): SourceTotal[] =>
  cols.all.flatMap((col) => {
    const how = col.total?.aggregate;
    if (!how) return [];
    return { field: dottedName(col), aggregate: typeof how === 'string' ? how : 'given' };
  });

/** A text that the same keys always give. */
export const idOfKeys = (keys: readonly unknown[]): string => JSON.stringify(keys.map(identityOf));

export const idOfGroup = (group: Line): string => idOfKeys(chainOf(group).map(({ data }) => data));

/** For each field of `groupBy`, its periods if it has any. */
export const periodsOf = (groupBy: unknown, display: Display): (Periods | undefined)[] =>
  groupFieldsOf(groupBy).map(({ by, yearStart }) => by && new Periods(by, display, yearStart));

/** A server's keys as the lines of their groups hold them. */
export const readKeys = (
  keys: readonly unknown[],
  periods: readonly (Periods | undefined)[],
): unknown[] =>
  keys.map(fromPlain).map((key, depth) => {
    const own = periods[depth];
    return own && !isMissing(key) ? own.nameOf(periodOfKey(own, key)) : key;
  });

const totalRowsOf = (grid: Grid): Writable<Row>[] =>
  grid.sections.flatMap(({ rows }) => distinctLeaves(rows.all).filter((row) => row.totalOf));

function changeCells(row: Writable<Row>, change: (cell: Cell) => Cell): void {
  // A cell that spans columns must stay one object.
  const changed = new Map<unknown, Cell>();
  for (const cell of new Set(row.slots)) {
    if (typeof cell === 'object') changed.set(cell, change(cell));
  }
  row.slots &&= row.slots.map((cell) => changed.get(cell) ?? cell);
}

/** Gives each total the server's value. One that it did not give stays blank. */
export function setTotals(
  grid: Grid,
  given: NonNullable<SourceReply['totals']>,
  groupBy: unknown,
): Grid {
  const totals = totalsOf(grid);
  const names = namesOf(specsOf(groupBy), specsOf(totals));
  const periods = periodsOf(groupBy, new Display(grid.settings));
  const byGroup = new Map(
    given.map((row) => {
      const keys = names.keys.map((name) => row[name]).filter((key) => key !== undefined);
      return [idOfKeys(readKeys(keys, periods)), row];
    }),
  );
  const nameOf = new Map(totals.map(({ field }, at) => [field, names.values[at]!]));
  for (const row of totalRowsOf(grid)) {
    const values = byGroup.get(idOfGroup(row.totalOf!));
    changeCells(row, (cell) => {
      if (!cell.total) return cell;
      const value = fromPlain(values?.[nameOf.get(dottedName(cell.col))!]) ?? undefined;
      return { ...cell, total: { compute: () => value } };
    });
  }
  return grid;
}

/** Has the label of each total say that it covers only some of the `count` records. */
export function markPartialTotals(grid: Grid, count: number | undefined, word: string): Grid {
  if (!countRows(grid) || countRecords(grid) >= (count ?? Infinity)) return grid;
  const mark = (label: unknown): unknown =>
    isEmpty(label) ? label : typeof label === 'string' ? `${label} ${word}` : [label, ` ${word}`];
  for (const row of totalRowsOf(grid)) {
    row.label = mark(row.label);
    row.totals &&= { stubLabel: mark(row.totals.stubLabel) };
    changeCells(row, (cell) => (cell.header ? { ...cell, content: mark(cell.content) } : cell));
  }
  return grid;
}
