import type { Display } from '../../../core/values/display.js';
import { periodOfKey } from '../../../data/pivots/period-keys.js';
import { firstDayOf } from '../session/periods.js';
import type { GroupLevel } from './request.js';
import { readWith } from './validators.js';

/** Turns the database's number for a period into the table's. */
export const toPeriod = (level: GroupLevel, number: unknown): number =>
  periodOfKey(level.periods!, firstDayOf(level, Number(number)));

/** Refuses a request whose time zone the engine cannot be told of. */
export const inZone = <Result>(
  { timeZone }: Display,
  write: (timeZone: string) => Result,
): Result => readWith(timeZone, 'timeZone', 'one such as "Europe/Oslo"', () => write(timeZone));
