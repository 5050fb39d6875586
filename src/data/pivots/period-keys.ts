import { bisect } from '../../base/bisect.js';
import type { Periods } from '../../values/periods.js';

/** The number of the period with a name. Names sort as their periods do, so halving finds it. */
export function findPeriod(periods: Periods, name: string): number | undefined {
  const [first, last] = [periods.of('0002-01-01'), periods.of('9999-12-31')];
  const period = bisect(first, last, (at) => periods.nameOf(at) >= name);
  return periods.nameOf(period) === name ? period : undefined;
}

/** The number of a period that is given by its name, such as `2026-Q1`, or by any date in it. */
export const periodOfKey = (periods: Periods, key: unknown): number =>
  findPeriod(periods, `${key}`) ?? periods.of(key);
