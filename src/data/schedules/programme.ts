import { toRecordAttributes } from '../../core/base/attributes.js';
import { fail, quote } from '../../core/base/errors.js';
import { checkChoice, pickOptions } from '../../core/base/options.js';
import type { RecordAttributes } from '../../core/grid/model.js';
import { Display } from '../../core/values/display.js';
import { withTableDefaults } from '../../core/values/words.js';
import type { DataOptions } from '../start-draft.js';
import { Events } from './events.js';
import type { ScheduleOptions, ScheduleWords } from './options.js';
import { ENGLISH, TOTALS_OPTIONS, WORDS } from './options.js';
import { AxisRange } from './range.js';
import type { RoomField } from './room-fields.js';
import { readRoomFields } from './room-fields.js';
import type { Segment } from './segments.js';
import { overlayDays, toSegments, widenZeroLengths } from './segments.js';
import { TimeLabels } from './time-labels.js';
import { intersect } from './times.js';

/** What the time axis is labelled with. */
export type Scale =
  | { readonly kind: 'days' }
  /** The times of each day in turn. */
  | { readonly kind: 'times' }
  /** The times of one `day`, onto which all segments are moved: with times of day, and in a week view. */
  | { readonly kind: 'oneDay'; readonly day: number; readonly daysOfRange: readonly number[] };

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
  readonly scale: Scale;
}

const MINUTES_OF_DAY = 1440;

export function readProgramme(
  records: readonly unknown[],
  options: ScheduleOptions<unknown>,
): Programme {
  checkOptions(options);
  const { step } = options;
  const display = new Display(withTableDefaults(options));
  const events = new Events(records, options, display.timeZone);
  const range = new AxisRange(options, events);
  const fields = readRoomFields(options, events, display);
  if (step === 'day' && (!events.hasDates || range.hasHours)) {
    fail('invalid-option', 'step: "day" needs dates, not times of day. Give the step in minutes.');
  }

  const { scale, segments } = cutEvents(events, range, fields, options);

  return {
    options,
    // Other entries are left alone, since `words` may be an app's whole dictionary.
    words: { ...ENGLISH, ...pickOptions(options.words || {}, WORDS, 'words') },
    display,
    labels: new TimeLabels(events, display, options.timeFormat),
    cellProps: options.cellProps && toRecordAttributes(options.cellProps, 'cellProps'),
    events,
    fields,
    range,
    segments: widenZeroLengths(segments),
    scale,
  };
}

/** Chooses the scale, and cuts the events into the segments that it needs. */
function cutEvents(
  { all, calendar, hasDates }: Events,
  range: AxisRange,
  fields: readonly RoomField[],
  { step, layout, overlap }: ScheduleOptions<unknown>,
): Pick<Programme, 'scale' | 'segments'> {
  const isOneDay = !hasDates || fields.some(({ followsDay }) => followsDay);
  const { dates } = range;
  const hasWholeDays = (): boolean =>
    all.every((event) => event.isAllDay || !intersect(event, dates));
  if (step ? step === 'day' : !isOneDay && !range.hasHours && hasWholeDays()) {
    return { scale: { kind: 'days' }, segments: toSegments(all, range, calendar, 'uncut') };
  }
  const needsAllDays = layout !== 'agenda' || overlap === 'error';
  const own = toSegments(all, range, calendar, needsAllDays ? 'all' : 'first');
  if (!isOneDay) return { scale: { kind: 'times' }, segments: own };
  const required = range.requiredSpan(own);
  const daysOfRange = required ? Array.from(range.partsByDay(required), ({ day }) => day) : [];
  const { day, segments } = overlayDays(own, range, calendar);
  return { scale: { kind: 'oneDay', day, daysOfRange }, segments };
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
