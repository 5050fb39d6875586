import { isIterable } from '../../core/base/content.js';
import { DAY } from '../../core/values/dates.js';
import type { Display } from '../../core/values/display.js';
import { Periods } from '../../core/values/periods.js';
import { isMissing, itemsOf } from '../../core/values/value.js';
import type { Grouper } from '../../features/records/groups.js';
import { identityOfKey, toGroupers } from '../../features/records/groups.js';
import type { Events, ScheduledEvent } from './events.js';
import type { ScheduleOptions } from './options.js';
import { FULL_DAY } from './time-labels.js';

/** A field of `cols` or `rows`, with its keys read. */
export interface RoomField extends Grouper {
  readonly keepEmpty?: boolean;
  /** For each event, its keys that are not missing. */
  readonly keys: readonly (readonly unknown[])[];
  /** Whether the field is a period of the start in a week view. Each part of an event then has its own key. */
  readonly followsDay: boolean;
  /** Whether an event with `spansAll` covers all keys of the field, whatever its own. */
  readonly isSpanned: boolean;
}

export function readRoomFields(
  options: ScheduleOptions<unknown>,
  events: Events,
  display: Display,
): RoomField[] {
  const axis = options.rows ? 'rows' : 'cols';
  const records = events.all.map(({ record }) => record);
  const fields = toGroupers(options[axis] || [], axis, records, display, Periods, {
    keepEmpty: 'boolean',
  }).map((grouper) => ({
    ...grouper,
    order: grouper.order ?? 'asc',
    format: grouper.format ?? (grouper.by === 'day' ? options.dayFormat || FULL_DAY : undefined),
    keys: events.all.map(({ index }) =>
      events.at(index, (record) => toKeys(grouper.read(record, index))),
    ),
  }));

  const { calendar } = events;
  // For a start between midnight and `dayStart`, a field may hold its calendar date or that of the evening before.
  const datesOf = ({ start }: ScheduledEvent): number[] => [
    calendar.wallClockOf(start),
    calendar.dayOf(start) * DAY,
  ];
  const isPeriodOfStart = ({ periods, keys }: (typeof fields)[number]): boolean =>
    !!periods &&
    events.hasDates &&
    events.all.every((event) =>
      datesOf(event).some((date) => keys[event.index]![0] === periods.at(new Date(date))),
    );
  const periodsOfStart = options.step === 'day' ? [] : fields.filter(isPeriodOfStart);
  const isWeekView = periodsOfStart.some(({ by }) => by === 'day');
  const innermost = fields.findLast(({ periods }) => !periods);
  return fields.map((field) => ({
    ...field,
    followsDay: isWeekView && periodsOfStart.includes(field),
    // With times of day, an outer field may be the weekday. Spanning it would show a plenary on other days too.
    isSpanned: !field.periods && (events.hasDates || field === innermost),
  }));
}

function toKeys(value: unknown): readonly unknown[] {
  const keys = (isIterable(value) ? itemsOf(value) : [value]).filter((key) => !isMissing(key));
  // `identityOfKey` throws for an object that cannot be a key. Calling it here lets the error name the event.
  for (const key of keys) if (typeof key === 'object') identityOfKey(key);
  return keys;
}

/** The keys under which an event stands on a day, or undefined for all keys. Without an event, those of the day. */
export function roomKeysOf(
  field: RoomField,
  day: number,
  event: ScheduledEvent | undefined,
): readonly unknown[] | undefined {
  if (field.followsDay) return [field.periods!.at(new Date(day * DAY))];
  if (!event) return undefined;
  const keys = field.keys[event.index]!;
  if (event.spansAll && (field.isSpanned || !keys.length)) return undefined;
  return keys.length ? keys : [null];
}
