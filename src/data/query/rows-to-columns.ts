import { slotsOf } from '../../core/draft/cell-draft.js';
import { countRows } from '../../core/grid/grid.js';
import { createRoot, toAxis } from '../../core/grid/grow.js';
import { chainOf, rootOf } from '../../core/grid/lines.js';
import type { Col, Columns, Row, Writable } from '../../core/grid/model.js';
import { ownerOf } from './attached-cols.js';
import { addDetail } from './combine.js';
import { Copier } from './copier.js';
import { copiedAddressOf, copyAttributes, copyLabels } from './copy-lines.js';
import { deferHidden } from './deferred-columns.js';
import type { Copy } from './origin.js';
import type { OperandSnapshot, SectionSnapshot } from './snapshot.js';

type RowsOf = (section: SectionSnapshot) => readonly Row[];

/** Makes a column of each row, and puts its cells into the rows that the old columns have become. */
export function rowsToColumns(snapshot: OperandSnapshot): Columns {
  const { operand, sections } = snapshot;
  const { grid, copies } = operand;
  const root = createRoot<Col>();
  const copier = new Copier(root, copies, []);
  const copy = (rowsOf: RowsOf): Col[] =>
    sections.flatMap((section) => rowsOf(section).map((row) => copier.copy(row)));
  const fill = createColumnFiller(snapshot, root);

  // Shown rows come first, so that a hidden one never takes their names.
  const shown = copy((section) => section.shown);
  toAxis(root);
  fill((section) => section.shown);

  const addHidden = (): Col[] => {
    const hidden = new Map(sections.map((one) => [one, one.all.filter((row) => !copies.has(row))]));
    // The shown columns are already in use, so they keep their indexes.
    for (const col of copy((section) => hidden.get(section)!)) {
      for (const line of chainOf<Writable<Col>>(col)) if (line.index < 0) line.index = root.size;
      root.size++;
    }
    fill((section) => hidden.get(section)!);
    return copy((section) => section.all);
  };
  const hasHiddenNote = grid.notes?.some(({ row }) => row && !copies.has(row));
  return countRows(grid) < countRows(grid, 'all') && !hasHiddenNote
    ? deferHidden(root, shown, addHidden)
    : { root, shown, all: addHidden() };
}

/** Gives a function that hands the labels, attributes and cells of some rows to their columns. */
function createColumnFiller(snapshot: OperandSnapshot, root: Col): (rowsOf: RowsOf) => void {
  const { operand, sheet, sections } = snapshot;
  const { grid, copies, reader } = operand;
  const visible = new Set(grid.cols.shown);
  const origins = sections.map(({ section, attrs }) => ({ ...section, attrs }));
  const transposed = new Set<object>();

  const transposeCells = (cells: readonly (Writable<Copy> | undefined)[], col: Col): void => {
    for (const sourceCol of grid.cols.all) {
      const cell = cells[sourceCol.index];
      if (!cell) continue;
      const row: Row = copies.get(ownerOf(sourceCol) ?? sourceCol)!;
      const isNew = !transposed.has(cell);
      if (cell.spans) transposed.add(cell);
      if (ownerOf(sourceCol)) {
        // A detail that is transposed twice becomes a detail again.
        if (isNew && cell.spans && visible.has(sourceCol))
          addDetail(row, () => sheet.content(cell.sourceRow, cell.sourceCol));
        continue;
      }
      slotsOf(row)[col.index] = cell;
      if (!isNew) continue;
      [cell.row, cell.col] = [
        copiedAddressOf(operand, cell.col, row, rootOf(row)),
        copiedAddressOf(operand, cell.row, col, root),
      ];
    }
  };

  return (rowsOf) =>
    sections.forEach((section, at) => {
      const rows = rowsOf(section);
      copyLabels(rows, snapshot);
      for (const row of rows) {
        const col = Object.assign(copies.get(row)!, { origin: origins[at] });
        copyAttributes(row, col, reader);
        transposeCells(section.cells.get(row)!, col);
      }
    });
}
