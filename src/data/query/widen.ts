import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import { bodyRows, inSectionOrder, isBody, isNamed } from '../../core/grid/grid.js';
import { createRoot, detachedLine } from '../../core/grid/grow.js';
import type { Cell, Col, Line, Row } from '../../core/grid/model.js';
import { cellAt, isFullWidth } from '../../core/grid/slots.js';
import type { Sheet } from '../../features/rules/sheet.js';
import { isSummary } from '../../features/totals/slot-range.js';
import { type Copy, SlotReader } from './origin.js';

const widened = new WeakSet<object>();

export const isWidened = (grid: Grid): boolean => widened.has(grid.cols);

/**
 * A table with the body rows of a union in place of its own, under its own columns. Its foot then
 * covers the whole union, whatever formulas and rules it has. The rows cannot be found by name,
 * since a name would mean another row in each table.
 */
export function widen(own: Grid, copies: ReadonlyMap<Line, Line>, union: Sheet): Grid {
  const origin = new SlotReader(() => union, { isFinal: true });
  const remaining = new Set<Line | undefined>(union.grid.cols.all);
  const remains = (col: Col): boolean => remaining.has(copies.get(col));
  const cols = {
    ...own.cols,
    all: own.cols.all.filter(remains),
    shown: own.cols.shown.filter(remains),
  };
  const root = createRoot<Row>();
  const spanning = new Map<Cell, Copy>();

  const copyRow = (sourceRow: Row, index: number): Row => {
    const slots: Copy[] = [];
    const row = Object.assign(detachedLine<Row>(sourceRow.name, root), { index, slots });
    row.totalOf = isSummary(sourceRow) ? root : undefined;
    row.label = sourceRow.label;
    for (const col of own.cols.all) {
      const sourceCol = copies.get(col) as Col;
      const cell = cellAt(sourceRow, sourceCol);
      const create = (): Copy => ({
        row,
        col: isFullWidth(cell) ? cols.root : col,
        header: cell?.header,
        ofHeaderCol: cell?.ofHeaderCol,
        kind: cell?.kind,
        spans: cell?.spans,
        home: cell?.home,
        origin,
        sourceRow,
        sourceCol,
      });
      slots[col.index] = cell?.spans ? remember(spanning, cell, create) : create();
      row.data ??= cell?.home?.data;
    }
    return row;
  };

  const all = bodyRows(union.grid, 'all')
    .filter((row) => !row.totals?.isUncounted)
    .map(copyRow);
  const ends = own.sections.filter((section) => !isBody(section));
  widened.add(cols);
  return {
    ...own,
    cols,
    sections: inSectionOrder([...ends, { type: 'body', rows: { root, all, shown: all } }]),
    rules: own.rules?.filter(
      ({ section }) =>
        section === undefined || section === 'body' || ends.some((end) => isNamed(end, section)),
    ),
    settings: { ...own.settings, fromRecords: true },
    totals: undefined,
  };
}
