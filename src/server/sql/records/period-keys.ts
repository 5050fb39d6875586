import type { Display } from '../../../core/values/display.js';
import { periodOfKey } from '../../../data/pivots/period-keys.js';
import { firstDayOf } from '../session/periods.js';
import type { Level } from './request.js';
import { orRefused } from './untrusted.js';

/** Turns the database's number for a period into the table's. */
export const toPeriod = (level: Level, number: unknown): number =>
  periodOfKey(level.periods!, firstDayOf(level, Number(number)));

/** Refuses a request whose time zone the engine cannot be told of. */
export const inZone = <Result>(
  { timeZone }: Display,
  write: (timeZone: string) => Result,
): Result => orRefused(timeZone, 'timeZone', 'one such as "Europe/Oslo"', () => write(timeZone));
