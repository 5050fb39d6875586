import type { Display } from '../../../core/values/display.js';
import { periodOfKey } from '../../../data/pivots/period-keys.js';
import { firstDayOf } from '../session/periods.js';
import type { GroupLevel } from './request.js';
import { readWith } from './validators.js';

/** Converts a period's number in SQL to its number in `Periods`. */
export const toPeriod = (level: GroupLevel, number: unknown): number =>
  periodOfKey(level.periods!, firstDayOf(level, Number(number)));

/** Calls `write` with the request's time zone, and rejects the request if the engine does not support it. */
export const inZone = <Result>(
  { timeZone }: Display,
  write: (timeZone: string) => Result,
): Result => readWith(timeZone, 'timeZone', 'one such as "Europe/Oslo"', () => write(timeZone));
