import { bisect } from '../../core/base/bisect.js';
import { failUnlocated, quote } from '../../core/base/errors.js';
import type { Periods } from '../../core/values/periods.js';

/** The number of the period with a name. Names sort chronologically, so a binary search finds it. */
export function findPeriod(periods: Periods, name: string): number | undefined {
  const [first, last] = [periods.of('0002-01-01'), periods.of('9999-12-31')];
  const period = bisect(first, last, (at) => periods.nameOf(at) >= name);
  return periods.nameOf(period) === name ? period : undefined;
}

/** The number of a period that is given by its name, such as `2026-Q1`, or by any date in it. */
export function periodOfKey(periods: Periods, key: unknown): number {
  try {
    return findPeriod(periods, `${key}`) ?? periods.of(key);
  } catch {
    const name = quote(periods.nameOf(periods.of('2026-02-10')));
    return failUnlocated(
      'invalid-value',
      `${quote(key)} is no period of its field. Give a name such as ${name}, or any date in the period as ISO text.`,
    );
  }
}
