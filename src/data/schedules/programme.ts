import { toRecordAttributes } from '../../core/base/attributes.js';
import { fail, quote } from '../../core/base/errors.js';
import { checkChoice, pickOptions } from '../../core/base/options.js';
import type { RecordAttributes } from '../../core/grid/model.js';
import { Display } from '../../core/values/display.js';
import type { DataOptions } from '../start-draft.js';
import { Events } from './events.js';
import type { ScheduleOptions, ScheduleWords } from './options.js';
import { ENGLISH, TOTALS_OPTIONS, WORDS } from './options.js';
import { AxisRange } from './range.js';
import type { RoomField } from './room-fields.js';
import { readRoomFields } from './room-fields.js';
import type { Segment } from './segments.js';
import { overlayDays, splitByDay, toSegments, withRoomForInstants } from './segments.js';
import { TimeLabels } from './time-labels.js';

/** What a schedule shows, whichever its layout. */
export interface Programme {
  readonly options: ScheduleOptions<unknown>;
  readonly words: ScheduleWords;
  readonly display: Display;
  readonly labels: TimeLabels;
  readonly cellProps: RecordAttributes | undefined;
  readonly events: Events;
  readonly fields: readonly RoomField[];
  readonly range: AxisRange;
  readonly segments: readonly Segment[];
  /** Whether the axis is labelled with dates rather than with times of day. */
  readonly isByDay: boolean;
  /** With times of day and in a week view: the one day that all segments lie on. */
  readonly sharedDay: number | undefined;
  /** In a week view: the days between `from` and `to`, which are shown even without events. */
  readonly daysOfRange: readonly number[];
}

const MINUTES_OF_DAY = 1440;

export function readProgramme(
  records: readonly unknown[],
  options: ScheduleOptions<unknown>,
): Programme {
  checkOptions(options);
  const { step } = options;
  const display = new Display(options);
  const events = new Events(records, options, display.timeZone);
  const { calendar, hasDates } = events;
  const range = new AxisRange(options, events);
  const fields = readRoomFields(options, events, display);
  if (step === 'day' && (!hasDates || range.hasHours)) {
    fail('invalid-option', 'step: "day" needs dates, not times of day. Give the step in minutes.');
  }

  const sharesDay = !hasDates || fields.some(({ followsDay }) => followsDay);
  const hasWholeDays = (): boolean =>
    events.all.every(({ start, end }) => calendar.isDayStart(start) && calendar.isDayStart(end));
  const isByDay = step ? step === 'day' : !sharesDay && !range.hasHours && hasWholeDays();
  const own = toSegments(events.all, range, calendar, !isByDay);
  const overlaid = sharesDay ? overlayDays(own, calendar) : undefined;
  const daysOfRange: number[] = [];
  const added = sharesDay && range.addedTo(own);
  if (added) splitByDay(added, range, calendar, (_, day) => daysOfRange.push(day));

  return {
    options,
    // Other entries are left alone, since `words` may be an app's whole dictionary.
    words: { ...ENGLISH, ...pickOptions(options.words || {}, WORDS, 'words') },
    display,
    labels: new TimeLabels(calendar, display, options.timeFormat),
    cellProps: options.cellProps && toRecordAttributes(options.cellProps, 'cellProps'),
    events,
    fields,
    range,
    segments: withRoomForInstants(overlaid?.segments ?? own),
    isByDay,
    sharedDay: overlaid?.day,
    daysOfRange,
  };
}

function checkOptions(options: ScheduleOptions<unknown>): void {
  const { rows, cols, step, layout, overlap } = options;
  checkChoice('layout', layout || 'grid', ['grid', 'agenda']);
  checkChoice('overlap', overlap || 'lanes', ['lanes', 'error']);
  if (rows && cols) {
    fail(
      'invalid-option',
      'schedule takes cols or rows, since time needs the other axis. Leave one out.',
    );
  }
  const isMinutes = Number.isInteger(step) && +step! >= 1 && +step! <= MINUTES_OF_DAY;
  if (step && step !== 'day' && !isMinutes) {
    fail(
      'invalid-option',
      `step is "day" or whole minutes from 1 to ${MINUTES_OF_DAY}, not ${quote(step)}.`,
    );
  }
  const total = TOTALS_OPTIONS.find((name) => (options as DataOptions<unknown>)[name]);
  if (total)
    fail('invalid-option', `${total} is no option of schedule, which has nothing to total.`);
}
