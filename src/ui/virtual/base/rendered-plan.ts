import type { Cell } from '../../../core/grid/model.js';
import type { Box, Plan, PlanRow } from '../../../core/layout/plan.js';
import { cellOf } from '../../../core/layout/plan.js';

/** The plan of a frame, with what it takes to find each of its boxes in the page. */
export interface RenderedPlan {
  readonly plan: Plan;
  /** In the order of the table's `rows`. */
  readonly rows: readonly PlanRow[];
  /** How many columns it has, and how many of those stand before the stub. */
  readonly width: number;
  readonly lead: number;
}

/** How many columns of the page come before a box. */
export const positionOf = ({ lead }: RenderedPlan, { row }: PlanRow, { x }: Box): number =>
  row.role === 'spacer' || row.role === 'note' ? x : x + lead;

/** The cell that a box shows, if that may span. */
export function spanningCell({ plan }: RenderedPlan, laid: PlanRow, box: Box): Cell | undefined {
  const isOwn = box.x >= 0 && laid.row.role !== 'spacer' && laid.row.role !== 'note';
  const cell = isOwn ? cellOf(plan, laid, box) : undefined;
  return cell?.spans ? cell : undefined;
}
