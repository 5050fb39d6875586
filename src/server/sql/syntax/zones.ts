import { bisect } from '../../../core/base/bisect.js';
import { remember } from '../../../core/base/remember.js';
import { DAY } from '../../../core/values/dates.js';
import { offsetReader } from '../../../core/values/periods.js';
import type { Range } from './conditions.js';

/** How far a zone's clock is ahead of UTC from a time on. Both are in seconds. */
export interface Offset {
  readonly from: number;
  readonly seconds: number;
}

const [FIRST, LAST] = [Date.UTC(1900, 0) / 1000, Date.UTC(2100, 0) / 1000];
/** No zone has changed its clocks twice within this time. */
const STEP = 6 * 86_400;
const BEFORE_ANY_DATE = -1e12;

const known = new Map<string, readonly Offset[]>();

/** Each change of a zone's clocks from 1900 to 2100, for an engine that knows no zones. */
export const offsetsOf = (timeZone: string): readonly Offset[] =>
  remember(known, timeZone, () => {
    const read = offsetReader(timeZone);
    const at = (time: number): number => read(time * 1000) / 1000;
    const offsets = [{ from: BEFORE_ANY_DATE, seconds: at(FIRST) }];
    for (let time = FIRST; time < LAST; time += STEP) {
      const { seconds } = offsets.at(-1)!;
      if (at(time + STEP) === seconds) continue;
      const from = time + bisect(0, STEP, (later) => at(time + later) !== seconds);
      offsets.push({ from, seconds: at(from) });
    }
    return offsets;
  });

/** From the first moment of the first day, up to but without that of the day after the last. */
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
