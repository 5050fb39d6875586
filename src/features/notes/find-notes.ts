import { remember } from '../../core/base/remember.js';
import { ownLineOf } from '../../core/grid/headings.js';
import { chainOf, isWithin } from '../../core/grid/lines.js';
import type { Cell, Line, Note, Row } from '../../core/grid/model.js';
import type { Plan, PlanRow, PlanSection } from '../../core/layout/plan.js';
import { cellOf } from '../../core/layout/plan.js';

/** A box of a laid-out row. */
export interface BoxLocation {
  readonly laid: PlanRow;
  readonly index: number;
}

/** Whether a cell in `leaf` can carry a note on `line`. A group's heading or total line takes precedence. */
function canCarryNote(leaf: Line, line: Line, addressed: Line | undefined): boolean {
  const own = addressed !== line && line.children && ownLineOf(line);
  return !own || isWithin(leaf, own);
}

/** Picks the box for a note, among the boxes that cover the columns of `leafRow`. */
function locateNote<S extends BoxLocation>(
  plan: Plan,
  { row, col }: Note,
  leafRow: Row,
  covering: readonly S[],
): S | undefined {
  const cellIn = ({ laid, index }: BoxLocation): Cell | undefined =>
    cellOf(plan, laid, laid.boxes[index]!);
  const isHeaderBox = ({ laid, index }: BoxLocation): boolean => laid.boxes[index]!.tag === 'th';
  const isTarget = (box: BoxLocation, x: number): boolean => {
    const [cell, leaf] = [cellIn(box), plan.sheet.grid.cols.shown[x - plan.stub]];
    return (
      !!leaf &&
      canCarryNote(leafRow, row!, cell?.row) &&
      (!col || (isWithin(leaf, col) && canCarryNote(leaf, col, cell?.col)))
    );
  };
  if (row && col) return covering.find(isTarget);
  const label = covering.find(
    (box) => isHeaderBox(box) && (row ? cellIn(box)?.row === row : cellIn(box)?.col === col),
  );
  if (label || !row) return label;
  return covering.find((box, x) => isHeaderBox(box) && isTarget(box, x)) ?? covering.find(isTarget);
}

/** The box of each visible note, in reading order. Consumes all rows of `sections`. */
export function findNotes(plan: Plan, sections: readonly PlanSection[]): Map<Note, BoxLocation> {
  const { notes = [] } = plan.sheet.grid;
  const byRow = new Map<Row | undefined, Note[]>();
  for (const note of notes)
    if (note.row ?? note.col) remember(byRow, note.row, () => []).push(note);
  const found = new Map<Note, BoxLocation & { order: number }>();
  /** The box that covers each column of the current row, which may be a span from a row above. */
  const covering: (BoxLocation & { order: number })[] = [];
  let order = 0;

  for (const { tag, rows } of sections) {
    for (const laid of rows) {
      laid.boxes.forEach(({ x, colSpan }, index) => {
        const location = { laid, index, order: order++ };
        for (let at = x; at < x + colSpan; at++) covering[at] = location;
      });
      const lines = [...chainOf(laid.row), ...(tag === 'thead' ? [undefined] : [])];
      for (const note of laid.row.attachedTo
        ? []
        : lines.flatMap((line) => byRow.get(line) ?? [])) {
        const location = found.has(note) ? undefined : locateNote(plan, note, laid.row, covering);
        if (location && !location.laid.boxes[location.index]!.skip) found.set(note, location);
      }
    }
  }
  return new Map([...found].sort(([, a], [, b]) => a.order - b.order));
}
