// A pivot groups records by its row fields and by its column fields, so that each pair of keys has a bucket
// of records. Each measure is aggregated once per bucket. Totals, `showAs` values and calculated lines are
// computed on demand from the buckets that remain (evaluator.ts), so they follow later filters.

import { toRecords } from '../../core/base/list.js';
import type { Grid } from '../../core/grid/grid.js';
import { groupRecords } from '../../features/records/groups.js';
import type { PivotOptions } from './cross-tabulate.js';
import { crossTabulate } from './cross-tabulate.js';
import { toPivotFields } from './fields.js';
import type { InferringNames, KeyNamesOf, ValueNames } from './inferred-names.js';
import { keyRefiner } from './keys.js';
import { toMeasures } from './measure.js';
import { rankingOf } from './ranking.js';

/** A cross table of records. Totals come from the records, never from the cells. */
export function pivot<
  Item extends object,
  Values extends string = string,
  Keys extends string = never,
>(
  data: Iterable<Item>,
  given: InferringNames<
    PivotOptions<NoInfer<Item>, ValueNames<Values>, KeyNamesOf<NoInfer<Item>, Keys>>,
    Values,
    Keys
  > = {},
): Grid {
  const options = given as PivotOptions;
  return crossTabulate('pivot', options, (display) => {
    const records = toRecords(data, 'The data').slice();
    const measures = toMeasures(options.values, records, display);
    const refine = keyRefiner(rankingOf(measures));
    const group = (axis: 'rows' | 'cols') =>
      groupRecords(records, toPivotFields(options, axis, records, display), refine);
    return { records, measures, axes: [group('rows'), group('cols')] };
  });
}
