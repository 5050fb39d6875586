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

/** Whether a cell in `leaf`, a member of `line`, is the place for a note on that line. */
function speaksFor(leaf: Line, line: Line, addressed: Line | undefined): boolean {
  const own = addressed !== line && line.children && ownLineOf(line);
  return !own || isWithin(leaf, own);
}

/** The place for a note among the boxes that cover the columns of the row `leafRow`. */
function spotOf<S extends BoxLocation>(
  plan: Plan,
  { row, col }: Note,
  leafRow: Row,
  covering: readonly S[],
): S | undefined {
  const cellIn = ({ laid, index }: BoxLocation): Cell | undefined =>
    cellOf(plan, laid, laid.boxes[index]!);
  const isHeaderSpot = ({ laid, index }: BoxLocation): boolean => laid.boxes[index]!.tag === 'th';
  const isOn = (one: BoxLocation, x: number): boolean => {
    const [cell, leaf] = [cellIn(one), plan.sheet.grid.cols.shown[x - plan.stub]];
    return (
      !!leaf &&
      speaksFor(leafRow, row!, cell?.row) &&
      (!col || (isWithin(leaf, col) && speaksFor(leaf, col, cell?.col)))
    );
  };
  if (row && col) return covering.find(isOn);
  const label = covering.find(
    (one) => isHeaderSpot(one) && (row ? cellIn(one)?.row === row : cellIn(one)?.col === col),
  );
  if (label || !row) return label;
  return covering.find((one, x) => isHeaderSpot(one) && isOn(one, x)) ?? covering.find(isOn);
}

/** The box of each note that is shown, in reading order. It reads all rows of `sections`. */
export function findNotes(plan: Plan, sections: readonly PlanSection[]): Map<Note, BoxLocation> {
  const { notes = [] } = plan.sheet.grid;
  const byRow = new Map<Row | undefined, Note[]>();
  for (const note of notes)
    if (note.row ?? note.col) remember(byRow, note.row, () => []).push(note);
  const found = new Map<Note, BoxLocation & { order: number }>();
  /** The box that covers each column of the current row. It may have begun above. */
  const covering: (BoxLocation & { order: number })[] = [];
  let order = 0;

  for (const { tag, rows } of sections) {
    for (const laid of rows) {
      laid.boxes.forEach(({ x, colSpan }, index) => {
        const spot = { laid, index, order: order++ };
        for (let at = x; at < x + colSpan; at++) covering[at] = spot;
      });
      const lines = [...chainOf(laid.row), ...(tag === 'thead' ? [undefined] : [])];
      for (const note of laid.row.attachedTo
        ? []
        : lines.flatMap((line) => byRow.get(line) ?? [])) {
        const spot = found.has(note) ? undefined : spotOf(plan, note, laid.row, covering);
        if (spot && !spot.laid.boxes[spot.index]!.skip) found.set(note, spot);
      }
    }
  }
  return new Map([...found].sort(([, a], [, b]) => a.order - b.order));
}
