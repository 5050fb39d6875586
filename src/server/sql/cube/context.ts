import type { AnyRecord } from '../../../core/options/types.js';
import type { Display } from '../../../core/values/display.js';
import type { CubeMeasure, CubeModel, Dimension } from '../../../data/cube/model.js';
import type { PivotPlan } from '../pivots/plan.js';
import { keysOf, toPivotPlan, withTypes } from '../pivots/plan.js';
import { groupedBy } from '../pivots/records.js';
import { inZone } from '../records/period-keys.js';
import type { Session } from '../session/session.js';
import type { Sql } from '../syntax/fragment.js';

/** The context of one call of `pivots`. */
export interface CubeContext {
  readonly session: Session;
  readonly model: CubeModel;
  /** The aggregates that the source names in SQL. */
  readonly expressions: ReadonlyMap<string, Sql>;
  readonly maxCells: number;
}

export const specOfMeasure = ({ name, spec }: CubeMeasure): AnyRecord => ({ ...spec, name });

/** The dimension with all its members as they are: without "Other", and without a tree's totals. */
export const withPlainKeys = (dimension: Dimension): Dimension => ({
  ...dimension,
  spec: { ...dimension.spec, top: undefined, tree: undefined },
});

/** Plans a pivot of some levels and values, with the totals of every level. */
export function planPivot(
  { session, expressions }: CubeContext,
  axes: readonly (readonly { readonly dimension: Dimension }[])[],
  values: readonly AnyRecord[],
  display: Display,
): PivotPlan {
  const { timeZone } = display;
  const [rows, cols] = axes.map((levels) => levels.map(({ dimension }) => dimension.spec as never));
  const untyped = toPivotPlan({ rows, cols, values, timeZone }, session.relation, expressions);
  const plan = { ...withTypes(untyped, session), hasTotals: true };
  // Writing a period fails if the engine lacks the request's time zone.
  for (const key of keysOf(plan)) inZone(display, () => groupedBy(key, plan, session.dialect));
  return plan;
}
