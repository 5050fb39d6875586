import { dottedName } from '../../core/grid/lines.js';
import type { Col } from '../../core/grid/model.js';
import { weightOf } from '../../core/values/aggregate.js';
import type { SourceTotal } from './protocol.js';

/** How a request names the total of a column. Undefined if the column has none to ask for. */
export function totalOfCol(col: Col): SourceTotal | undefined {
  const [field, how] = [dottedName(col), col.total?.aggregate];
  if (typeof (weightOf(how) ?? how) === 'function') return { field, aggregate: 'given' };
  // Statistics have a property of their own, so that `aggregate` keeps to the names that every server knows.
  const isStatistic = how === 'stdev' || typeof how === 'object';
  return (
    how &&
    ({
      field,
      aggregate: isStatistic ? 'given' : how,
      ...(isStatistic && { statistic: how }),
    } as SourceTotal)
  );
}
