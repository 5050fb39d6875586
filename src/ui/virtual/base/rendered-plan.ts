import type { Cell } from '../../../core/grid/model.js';
import type { Box, Plan, PlanRow } from '../../../core/layout/plan.js';
import { cellOf } from '../../../core/layout/plan.js';

/** The plan of a frame, with the data that maps each of its boxes to a DOM cell. */
export interface RenderedPlan {
  readonly plan: Plan;
  /** In the order of the table's `rows`. */
  readonly rows: readonly PlanRow[];
  /** How many columns are rendered. `lead` of them are controls before the row headers. */
  readonly width: number;
  readonly lead: number;
}

/** The index of the DOM column in which a box starts. */
export const positionOf = ({ lead }: RenderedPlan, { row }: PlanRow, { x }: Box): number =>
  row.role === 'spacer' || row.role === 'note' ? x : x + lead;

/** The cell that a box shows, if that may span. */
export function spanningCell({ plan }: RenderedPlan, laid: PlanRow, box: Box): Cell | undefined {
  const isGridCell = box.x >= 0 && laid.row.role !== 'spacer' && laid.row.role !== 'note';
  const cell = isGridCell ? cellOf(plan, laid, box) : undefined;
  return cell?.spans ? cell : undefined;
}
