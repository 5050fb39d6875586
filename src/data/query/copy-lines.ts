import { mergeAttributes } from '../../core/base/attributes.js';
import { isEmpty } from '../../core/base/content.js';
import type { Grid } from '../../core/grid/grid.js';
import type { Line, Note, Row, Writable } from '../../core/grid/model.js';
import { withOutline } from '../../features/outline/headings.js';
import type { Sheet } from '../../features/rules/sheet.js';
import { rowLabelsOf } from '../../features/totals/total-rows.js';
import type { Operand } from './operand.js';
import type { SlotReader } from './origin.js';
import type { OperandSnapshot } from './snapshot.js';

// What a transpose, a join and a union all do, once each line has its copy.

/** Some leaves and their groups, each once. */
export function withGroups<L extends Line>(leaves: readonly L[]): Set<L> {
  const lines = new Set<L>();
  const add = (line: L): void => {
    if (line.parent?.parent && !lines.has(line.parent)) add(line.parent);
    lines.add(line);
  };
  leaves.forEach(add);
  return lines;
}

/** Gives the copies of rows their labels. Where several tables share a line, the first label wins. */
export function copyLabels(rows: readonly Row[], { operand, labelOf }: OperandSnapshot): void {
  for (const row of withGroups(rows)) {
    const copy: Writable<Line> | undefined = operand.copies.get(row);
    if (!copy) continue;
    const [attrs, label] = labelOf(row);
    copy.label ??= label;
    copy.labelAttrs ??= attrs;
  }
}

/** Gives the copy of a row the attributes that the row has in its own table. */
export function copyAttributes(row: Row, copy: Writable<Line>, reader: SlotReader): void {
  const earlier = copy.attrsIn;
  copy.attrsIn = (sheet: Sheet) =>
    mergeAttributes(reader.rowAttributes(sheet, row), earlier?.(sheet));
}

/** The copy of a line that a cell is addressed to, or else the leaf that the cell starts in. */
export const copiedAddressOf = <L extends Line>(
  { copies }: Operand,
  line: Line,
  leaf: L,
  root: L,
): L => (line.parent ? ((copies.get(line) as L | undefined) ?? leaf) : root);

/** Makes the result grid, with the notes of all operands, and sets it as their `result`. */
export function toResult(operands: readonly Operand[], parts: Omit<Grid, 'isGrid'>): Grid {
  // Each table has already left out the details that it does not show.
  const settings = { ...parts.settings, hasDetail: undefined };
  const result = withOutline({
    isGrid: true,
    ...parts,
    settings,
    notes: operands.flatMap(copyNotes),
    failedFilter: copyFailed(operands),
  });
  for (const operand of operands) operand.result = result;
  return result;
}

/** Carries `failedFilter` over to the copies. A line that several tables share must have failed in all. */
function copyFailed(operands: readonly Operand[]): Grid['failedFilter'] {
  if (!operands.some(({ grid }) => grid.failedFilter)) return undefined;
  const collect = (): Map<Line, boolean> => {
    const failed = new Map<Line, boolean>();
    for (const { grid, copies } of operands) {
      for (const [old, copy] of copies)
        failed.set(copy, failed.get(copy) !== false && !!grid.failedFilter?.(old));
    }
    return failed;
  };
  // Computed lazily, since the hidden columns of a transposed page are copied on demand.
  let failed: Map<Line, boolean> | undefined;
  return (line) => {
    failed ??= collect();
    return !!failed.get(line);
  };
}

function copyNotes({ grid, copies, isTransposed }: Operand): Note[] {
  const labelOf = rowLabelsOf(grid);
  const { shown } = grid.cols;
  const first = shown.find((col) => col.header) ?? shown[0];
  return (grid.notes ?? []).flatMap((note) => {
    // A row without a label has its note on its first cell. A column has no such place.
    const isOnFirst = isTransposed && note.row && isEmpty(labelOf(note.row));
    const [row, col] = [note.row, note.col ?? (isOnFirst ? first : undefined)].map(
      (line) => line && copies.get(line),
    );
    if ((note.row && !row) || (note.col && !col)) return [];
    return isTransposed ? { ...note, row: col, col: row } : { ...note, row, col };
  });
}
