import { TableError } from '../../../core/base/errors.js';
import type { Aggregation } from '../../../data/cube/aggregation.js';
import { isAggregated } from '../../../data/cube/model.js';
import type { BoundMeasure } from '../../../data/pivots/evaluator.js';
import { Evaluator } from '../../../data/pivots/evaluator.js';
import { givesPercentage, PERCENT } from '../../../data/pivots/measure.js';
import type { ShowAsRule } from '../../../data/pivots/show-as.js';
import { TRENDS, toShowAsRule } from '../../../data/pivots/show-as.js';
import { Slices } from '../../../data/pivots/slices.js';
import { UNKNOWN } from '../../../features/calculations/calculation.js';
import type { PivotLayout, ShownValue } from '../state/layout.js';
import { canShowAs } from '../state/layout.js';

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
  const grouper = groupers[axes.flatMap(({ dimensions }) => dimensions).indexOf(along[0]!)];
  const isTrend = TRENDS.includes(showAs);
  if (isTrend && !grouper) return UNKNOWN_RULE;
  const spec = {
    ...measure,
    showAs,
    along: isTrend ? (along.length > 1 ? grouper!.field : grouper) : measure.along,
  };
  try {
    return toShowAsRule(spec, aggregation.axes, display.locale);
  } catch (error) {
    if (isTrend && error instanceof TableError) return UNKNOWN_RULE;
    throw error;
  }
}

export function evaluate(aggregation: Aggregation, layout: PivotLayout): Evaluation {
  const [rows, cols] = aggregation.axes.map((axis) => new Slices(axis)) as [Slices, Slices];
  const bind = (
    value: ShownValue,
    index: number,
    rule = ruleOf(value, layout, aggregation),
  ): BoundMeasure => {
    const { measure, showAs } = value;
    const isReadersShare = !measure.showAs && givesPercentage(showAs);
    return {
      ...measure,
      ...(isReadersShare && { format: PERCENT, excelFormat: undefined, changesUnit: true }),
      showAs,
      index,
      aggregate: aggregation.aggregates.get(measure.name),
      rule,
    };
  };

  /** A calculation of the running totals of its inputs, so that a margin to date is no sum of margins. */
  const calculatedToDate = ({ measure, along }: ShownValue): ShowAsRule => {
    const inputs = layout.inputs.map((input, index) => {
      if (!canShowAs(input.measure, 'runningTotal')) return bind(input, index, UNKNOWN_RULE);
      return bind(
        isAggregated(input.measure) ? { ...input, showAs: 'runningTotal', along } : input,
        index,
      );
    });
    const [toDate, own] = [
      new Evaluator(inputs, rows, cols),
      inputs.find(({ name }) => name === measure.name)!,
    ];
    return () => (row, col) => toDate.value(own, row, col);
  };

  // The inputs come first, so that a calculation reads them as the model shows them, and not as the reader does.
  const all = [...layout.inputs, ...layout.values].map((value, index) => {
    const { measure, showAs } = value;
    const isToDate = showAs === 'runningTotal' && !measure.showAs && !isAggregated(measure);
    return bind(value, index, isToDate ? calculatedToDate(value) : undefined);
  });
  return { evaluator: new Evaluator(all, rows, cols), measures: all.slice(layout.inputs.length) };
}
