import { bisect } from '../../../core/base/bisect.js';
import { remember } from '../../../core/base/remember.js';
import { DAY } from '../../../core/values/dates.js';
import { offsetReader } from '../../../core/values/periods.js';
import type { Range } from './conditions.js';

/** A zone's offset from UTC, in effect from the Unix time `from`. Both fields are in seconds. */
export interface Offset {
  readonly from: number;
  readonly seconds: number;
}

const [FIRST, LAST] = [Date.UTC(1900, 0) / 1000, Date.UTC(2100, 0) / 1000];
/** No zone has changed its clocks twice within this time. */
const STEP = 6 * 86_400;
const BEFORE_ANY_DATE = -1e12;

const offsetCache = new Map<string, readonly Offset[]>();

/** A zone's offset transitions from 1900 to 2100, for an engine without time zone data. */
export const offsetsOf = (timeZone: string): readonly Offset[] =>
  remember(offsetCache, timeZone, () => {
    const read = offsetReader(timeZone);
    const offsetAt = (time: number): number => read(time * 1000) / 1000;
    const offsets = [{ from: BEFORE_ANY_DATE, seconds: offsetAt(FIRST) }];
    for (let time = FIRST; time < LAST; time += STEP) {
      const { seconds } = offsets.at(-1)!;
      if (offsetAt(time + STEP) === seconds) continue;
      const from = time + bisect(0, STEP, (later) => offsetAt(time + later) !== seconds);
      offsets.push({ from, seconds: offsetAt(from) });
    }
    return offsets;
  });

/** Converts an inclusive range of days in a time zone to a half-open range of epoch milliseconds. */
export function momentsOf([first, last]: Range, timeZone: string): [from: number, to: number] {
  const offsetAt = offsetReader(timeZone);
  // A change of the clocks can skip midnight, so the start of a day is searched for.
  const startOf = (day: number): number => {
    const midnight = day * DAY;
    const hasBegun = (seconds: number): boolean =>
      seconds * 1000 + offsetAt(midnight + seconds * 1000) >= 0;
    return midnight + bisect(-DAY / 1000, DAY / 1000, hasBegun) * 1000;
  };
  return [
    first === undefined ? -Infinity : startOf(first),
    last === undefined ? Infinity : startOf(last + 1),
  ];
}
