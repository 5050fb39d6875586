import { TableError } from '../../../core/base/errors.js';
import type { Aggregation } from '../../../data/cube/aggregation.js';
import type { BoundMeasure } from '../../../data/pivots/evaluator.js';
import { Evaluator } from '../../../data/pivots/evaluator.js';
import { givesPercentage, PERCENT } from '../../../data/pivots/measure.js';
import type { ShowAsRule } from '../../../data/pivots/show-as.js';
import { TRENDS, toShowAsRule } from '../../../data/pivots/show-as.js';
import { Slices } from '../../../data/pivots/slices.js';
import { UNKNOWN } from '../../../features/calculations/calculation.js';
import type { PivotLayout, ShownValue } from '../state/layout.js';

/** The values of one aggregation. Each is computed when it is first shown or sorted by. */
export interface Evaluation {
  readonly evaluator: Evaluator;
  /** One for each of the layout's `values`. */
  readonly measures: readonly BoundMeasure[];
}

const UNKNOWN_RULE: ShowAsRule = () => () => UNKNOWN;

/** A trend is blank in an arrangement that gives it no sequence to follow, as when its field is on neither axis. */
function ruleOf(
  { measure, showAs, along }: ShownValue,
  { axes, display }: PivotLayout,
  aggregation: Aggregation,
): ShowAsRule | undefined {
  const groupers = aggregation.axes.flatMap((axis) => axis.groupers);
  const grouper = groupers[axes.flatMap(({ dimensions }) => dimensions).indexOf(along!)];
  const isTrend = TRENDS.includes(showAs);
  if (isTrend && !grouper) return UNKNOWN_RULE;
  // As in `pivot`, the name of a date's field stands for all its periods.
  const isByField = measure.along === grouper?.field;
  const spec = { ...measure, showAs, along: isTrend && !isByField ? grouper : measure.along };
  try {
    return toShowAsRule(spec, aggregation.axes, display.locale);
  } catch (error) {
    if (isTrend && error instanceof TableError) return UNKNOWN_RULE;
    throw error;
  }
}

export function evaluate(aggregation: Aggregation, layout: PivotLayout): Evaluation {
  // The inputs come first, so that a calculation reads them as the model shows them, and not as the reader does.
  const all = [...layout.inputs, ...layout.values].map((value, index): BoundMeasure => {
    const { measure, showAs } = value;
    const isReadersShare = !measure.showAs && givesPercentage(showAs);
    return {
      ...measure,
      ...(isReadersShare && { format: PERCENT, changesUnit: true }),
      showAs,
      index,
      aggregate: aggregation.aggregates.get(measure.name),
      rule: ruleOf(value, layout, aggregation),
    };
  });
  const [rows, cols] = aggregation.axes;
  return {
    evaluator: new Evaluator(all, new Slices(rows), new Slices(cols)),
    measures: all.slice(layout.inputs.length),
  };
}
