import { fail, quote } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import { runCalculation } from '../../features/calculations/calculation.js';
import type { Aggregator } from './aggregator.js';
import type { BucketResults } from './bucket-aggregates.js';
import type { Measure } from './measure.js';
import { measureInputs } from './measure-inputs.js';

/** Gives the first measure, which `top` ranks by, in each group. It runs before the pivot has lines to show shares of. */
export const rankingOf =
  (
    measures: readonly Measure[],
    aggregatorOf = (measure: Measure) => measure.source as Aggregator,
  ): Aggregator =>
  (ids, count) => {
    const results = new Map<Measure, BucketResults>();
    let current: readonly number[];
    const resultOf = (measure: Measure): unknown =>
      typeof measure.source === 'function'
        ? remember(results, measure, () => aggregatorOf(measure)(ids, count)).result(current)
        : runCalculation(measure.source, inputs);
    const inputs = measureInputs(measures, (index) =>
      measures[index]!.showAs
        ? fail(
            'invalid-option',
            `top cannot rank by ${quote(measures[0]!.name)}, which uses a value with showAs. Put another value first.`,
          )
        : resultOf(measures[index]!),
    );
    return {
      result(groups) {
        current = groups;
        return resultOf(measures[0]!);
      },
    };
  };
