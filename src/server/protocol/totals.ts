import { dottedName } from '../../core/grid/lines.js';
import type { Col } from '../../core/grid/model.js';
import type { AnyRecord } from '../../core/options/types.js';
import { weightOf } from '../../core/values/aggregate.js';
import type { Names } from '../../data/aggregates/form.js';
import { keyNamesOf, reserveName } from '../../data/aggregates/form.js';
import type { SourceTotal } from './protocol.js';

/** How a request names the total of a column. Undefined if the column has none to ask for. */
export function totalOfCol(col: Col): SourceTotal | undefined {
  const [field, how] = [dottedName(col), col.total?.aggregate];
  if (typeof (weightOf(how) ?? how) === 'function') return { field, aggregate: 'given' };
  // Statistics have a property of their own, so that `aggregate` keeps to the names that every server knows.
  if (how === 'stdev' || typeof how === 'object')
    return { field, aggregate: 'given', statistic: how } as SourceTotal;
  return how && ({ field, aggregate: how } as SourceTotal);
}

/** The names in a reply's rows of totals. They match those of `namesOf`, whose other cases a browser does not need. */
export function namesInTotals(groupBy: readonly object[], totals: readonly SourceTotal[]): Names {
  const taken = new Set<string>();
  const keys = keyNamesOf(groupBy as AnyRecord[], taken);
  return {
    keys,
    values: totals.map(({ field, aggregate }) =>
      reserveName(keys.includes(field) ? `${field}:${aggregate}` : field, taken),
    ),
  };
}
