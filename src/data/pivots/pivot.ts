// A pivot groups records by its row fields and by its column fields, so that each pair of keys has a bucket
// of records. Each measure is aggregated once per bucket. Totals and `showAs` values are computed on demand
// from the buckets that remain, so they follow later filters.

import { toRecords } from '../../core/base/list.js';
import type { Grid } from '../../core/grid/grid.js';
import { groupRecords } from '../../features/records/groups.js';
import type { PivotOptions } from './cross-tabulate.js';
import { crossTabulate } from './cross-tabulate.js';
import { keyRefiner, toPivotFields } from './keys.js';
import { toMeasure } from './measure.js';

/** A cross table of records. Totals come from the records, never from the cells. */
export function pivot<Item extends object>(
  data: Iterable<Item>,
  options: PivotOptions<NoInfer<Item>> = {},
): Grid {
  return crossTabulate('pivot', options, (display) => {
    const records = toRecords(data, 'The data').slice();
    const specs = [options.values ?? []].flat();
    const measures = (specs.length ? specs : [{}]).map((spec) =>
      toMeasure(spec, records, display.locale),
    );
    const refine = keyRefiner((ids, count) => measures[0]!.aggregateBuckets(ids, count));
    const group = (axis: 'rows' | 'cols') =>
      groupRecords(records, toPivotFields(options[axis], axis, records, display), refine);
    return { records, measures, axes: [group('rows'), group('cols')] };
  });
}
