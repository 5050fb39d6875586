import type { Props } from '../../core/base/attributes.js';
import { textOf } from '../../core/base/content.js';
import { fail, failUnlocated, locate, quote } from '../../core/base/errors.js';
import type { Reader } from '../../core/values/field.js';
import { fieldReader } from '../../core/values/field.js';
import { valueKind } from '../../core/values/value.js';
import { specsOf } from '../aggregates/form.js';
import { Calendar } from './calendar.js';
import type { ScheduleOptions } from './options.js';
import type { TimeSpan } from './times.js';
import { failTime, quoteTime, readDayStart, toInstant, toTimeOfDay } from './times.js';

export interface ScheduledEvent extends TimeSpan {
  readonly record: unknown;
  readonly index: number;
  readonly spansAll: boolean;
}

/** The events of a schedule, with their times read and checked. */
export class Events {
  readonly all: readonly ScheduledEvent[];
  /** False if the times are times of day. Those are put on day 0 of a calendar in UTC. */
  readonly hasDates: boolean;
  readonly calendar: Calendar;
  /** The option `render`, or its default. */
  readonly render: Reader;
  readonly #records: readonly unknown[];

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
    this.render = options.render || titleReader(options);

    const firstTime = records.length ? this.at(0, readStart) : options.from;
    this.hasDates = toTimeOfDay(firstTime) === undefined;
    this.calendar = new Calendar(this.hasDates ? timeZone : 'UTC', readDayStart(options.dayStart));
    const read = (record: unknown, index: number): ScheduledEvent => {
      const { start, end } = this.#spanOf(readStart(record, index), readEnd(record, index));
      return {
        record,
        index,
        start,
        end,
        spansAll: !!readSpansAll(record, index),
      };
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

  /** An event as it appears in a message. */
  describe(index: number): string {
    const record = this.#records[index] as Props;
    let title = '';
    try {
      title = textOf(this.render(record, index));
    } catch {
      // `render` may fail for the same reason as what is being reported.
    }
    title ||= textOf(ownTitleOf(record));
    return `event ${index}${title && ` (${quote(title)})`}`;
  }

  #spanOf(givenStart: unknown, givenEnd: unknown): TimeSpan {
    const { calendar, hasDates } = this;
    const read = (which: string, value: unknown): number =>
      (hasDates ? toInstant(value, calendar) : toTimeOfDay(value)) ??
      failTime(which, value, hasDates, calendar);
    const [from, to] = [read('start', givenStart), read('end', givenEnd)];
    const start = hasDates ? from : calendar.timeOn(0, from);
    const end = hasDates || to >= from ? start + to - from : calendar.endOn(0, to);
    if (end >= start) return { start, end };
    return failUnlocated(
      'invalid-value',
      `its end ${quoteTime(givenEnd)} is before its start ${quoteTime(givenStart)}. ${
        hasDates
          ? 'Correct one of them.'
          : 'If it runs past midnight, give dates or a later dayStart.'
      }`,
    );
  }
}

const ownTitleOf = ({ title, name }: Props): unknown => title ?? name;

/** The default `render`. It passes over the fields that the table already shows as times and rooms. */
function titleReader({ start, end, rows, cols }: ScheduleOptions<unknown>): Reader {
  const shown = new Set([start, end, ...specsOf(rows || cols).map(({ field }) => field)]);
  return (record) => {
    const others = Object.entries(record as Props).filter(([name]) => !shown.has(name));
    return (
      ownTitleOf(Object.fromEntries(others)) ??
      others.find(([, value]) => valueKind(value) === 'text')?.[1]
    );
  };
}
