import { isObject } from '../../core/base/content.js';
import { remember } from '../../core/base/remember.js';
import { toWallClock } from '../../core/values/dates.js';
import { isDateFormat, toFormattedMoment } from '../../core/values/display.js';
import { offsetReader } from '../../core/values/periods.js';
import type { ExportCell } from './cells.js';

/** Converts dates to the wall-clock time that the table shows, since a sheet has no time zones. */
export class WallClock {
  readonly #offsets = new Map<string, (time: number) => number>();

  /** A Date whose UTC fields are those that the cell shows. Undefined if the cell shows no date. */
  of({ value, format, timeZone = 'UTC' }: ExportCell): Date | undefined {
    const options = dateOptionsOf(format);
    const moment = value instanceof Date || options ? toFormattedMoment(value) : undefined;
    if (!moment) return undefined;
    const zone = options?.timeZone ?? timeZone;
    const offsetAt = remember(this.#offsets, zone, () => offsetReader(zone));
    return toWallClock(moment, offsetAt);
  }
}

export const dateOptionsOf = (
  format: ExportCell['format'],
): Intl.DateTimeFormatOptions | undefined =>
  isObject(format) && isDateFormat(format) ? (format as Intl.DateTimeFormatOptions) : undefined;
