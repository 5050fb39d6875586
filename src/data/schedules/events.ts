import { textOf } from '../../core/base/content.js';
import { fail, failUnlocated, locate, quote } from '../../core/base/errors.js';
import type { Reader } from '../../core/values/field.js';
import { fieldReader } from '../../core/values/field.js';
import { Calendar } from './calendar.js';
import type { ScheduleOptions } from './options.js';
import type { TimeSpan } from './times.js';
import { failTime, isDateOnly, quoteTime, readDayStart, toInstant, toTimeOfDay } from './times.js';
import { titleReader } from './title.js';

export interface ScheduledEvent extends TimeSpan {
  readonly record: unknown;
  readonly index: number;
  readonly spansAll: boolean;
  /** Whether it is given in whole days rather than with times. */
  readonly isAllDay: boolean;
}

/** The events of a schedule, with their times read and checked. */
export class Events {
  readonly all: readonly ScheduledEvent[];
  /** False if the times are times of day. Those are put on day 0 of a calendar in UTC. */
  readonly hasDates: boolean;
  readonly calendar: Calendar;
  /** The option `render`, or its default. */
  readonly render: Reader;
  readonly #readTitle: Reader;
  readonly #records: readonly unknown[];
  readonly #names: readonly [start: string, end: string];

  constructor(records: readonly unknown[], options: ScheduleOptions<unknown>, timeZone: string) {
    if (options.start === undefined || options.end === undefined) {
      fail(
        'invalid-option',
        'schedule needs start and end, each the name of a field or a function.',
      );
    }
    const readStart = fieldReader(options.start, 'start', records);
    const readEnd = fieldReader(options.end, 'end', records);
    const readSpansAll = fieldReader(options.spansAll || (() => false), 'spansAll', records);
    this.#records = records;
    this.#names = [nameOfTime('start', options.start), nameOfTime('end', options.end)];
    this.#readTitle = titleReader(options);
    this.render = options.render || this.#readTitle;

    const firstTime = records.length ? this.at(0, readStart) : options.from;
    this.hasDates = toTimeOfDay(firstTime) === undefined;
    const dayStart = readDayStart(options.dayStart);
    this.calendar = new Calendar(this.hasDates ? timeZone : 'UTC', dayStart);
    // Database drivers return a DATE column as a Date at midnight, so midnight counts as a date without a time.
    const isDate = (given: unknown, instant: number): boolean =>
      this.hasDates && this.calendar.isDayStart(instant) && (!dayStart || isDateOnly(given));
    const read = (record: unknown, index: number): ScheduledEvent => {
      const [from, to] = [readStart(record, index), readEnd(record, index)];
      const { start, end } = this.#spanOf(from, to);
      const isAllDay = isDate(from, start) && isDate(to, end);
      return { record, index, start, end, isAllDay, spansAll: !!readSpansAll(record, index) };
    };
    this.all = records.map((_, index) => this.at(index, read));
  }

  /** Calls `read` for an event, and names the event in any error. */
  at<Result>(index: number, read: (record: unknown, index: number) => Result): Result {
    try {
      return read(this.#records[index], index);
    } catch (error) {
      throw locate(error, this.describe(index));
    }
  }

  /** The text of what `render` gave for an event. Components are not run, so without any it is the default title. */
  titleOf(index: number, content: unknown): string {
    return textOf(content) || textOf(this.#readTitle(this.#records[index], index));
  }

  /** An event as it appears in a message. */
  describe(index: number): string {
    let content: unknown;
    try {
      content = this.render(this.#records[index], index);
    } catch {
      // `render` may fail for the same reason as what is being reported.
    }
    const title = this.titleOf(index, content);
    return `event ${index}${title && ` (${quote(title)})`}`;
  }

  #spanOf(givenStart: unknown, givenEnd: unknown): TimeSpan {
    const { calendar, hasDates } = this;
    const read = (which: string, value: unknown): number =>
      (hasDates ? toInstant(value, calendar) : toTimeOfDay(value)) ??
      failTime(which, value, hasDates, calendar);
    const [from, to] = [read(this.#names[0], givenStart), read(this.#names[1], givenEnd)];
    const [start, end] = hasDates ? [from, to] : [calendar.timeOn(0, from), calendar.endOn(0, to)];
    if (end >= start) return { start, end };
    const [startText, endText] = [givenStart, givenEnd].map(quoteTime);
    return failUnlocated(
      'invalid-value',
      to > from
        ? `${startText} to ${endText} crosses dayStart, and times of day have no next day. Give dates, or move dayStart.`
        : `its end ${endText} is before its start ${startText}. ${hasDates ? 'Correct one of them.' : 'If it runs past midnight, give dates or a later dayStart.'}`,
    );
  }
}

/** How a message names the start or the end. */
const nameOfTime = (which: string, field: unknown): string =>
  typeof field === 'string' && field !== which ? `${which} (the field ${quote(field)})` : which;
