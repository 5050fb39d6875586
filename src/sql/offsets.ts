import { remember } from '../base/remember.js';
import { offsetReader } from '../values/periods.js';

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
      let [before, from] = [time, time + STEP];
      while (from - before > 1) {
        const middle = Math.floor((before + from) / 2);
        if (at(middle) === seconds) before = middle;
        else from = middle;
      }
      offsets.push({ from, seconds: at(from) });
    }
    return offsets;
  });
