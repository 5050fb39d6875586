import type { Kinds } from '../../core/base/options.js';
import type { AnyRecord, Field } from '../../core/options/types.js';
import type { GridWords } from '../../core/values/words.js';
import type { GroupField } from '../../features/records/options.js';
import type { DataOptions } from '../start-draft.js';

/** A date of any supported kind, or a time of day such as `'09:00'`. */
export type ScheduleTime = string | number | object;

/** A field that says where an event takes place. Its value may be a list. */
export type ScheduleField<Event = AnyRecord> =
  | Field<Event>
  | (Exclude<GroupField<Event>, Field<Event>> & {
      /** Keeps keys without events: those in `order`, and the periods between the first and the last. */
      keepEmpty?: boolean;
    });

export interface ScheduleWords {
  /** The header of the times. */
  time: string;
  /** The header of the events, where no room heads them. */
  event: string;
  /** In an agenda, the header of a field that has neither a name nor a label. */
  room: string;
  /** Marks the part of an event that began earlier. */
  continued: string;
  /** Marks the part of an event that goes on later. */
  continues: string;
}

export const ENGLISH: ScheduleWords = {
  time: 'Time',
  event: 'Event',
  room: 'Room',
  continued: '(continued)',
  continues: '(continues)',
};

export const WORDS: Kinds<ScheduleWords> = {
  time: 'string',
  event: 'string',
  room: 'string',
  continued: 'string',
  continues: 'string',
};

interface OwnOptions<Event> {
  start: Field<Event>;
  /** The end is excluded, so an event may start when another ends. */
  end: Field<Event>;
  /** The rooms, as columns. Time then runs down. */
  cols?: readonly ScheduleField<Event>[];
  /** The rooms, as rows. Time then runs across. */
  rows?: readonly ScheduleField<Event>[];
  /** The minutes between two lines, or `'day'`. Without it, there is a line only where an event starts or ends. */
  step?: number | 'day';
  /** Where the axis starts. A time of day applies to each day. Events are cut to the range. */
  from?: ScheduleTime;
  /** Where the axis ends, which is excluded. */
  to?: ScheduleTime;
  /** The time of day at which one day ends and the next begins. The default is `'00:00'`. */
  dayStart?: string;
  /** Whether an event covers all rooms, as a break or a plenary does. */
  spansAll?: Field<Event>;
  /** What to do with events that overlap in one room. The default is `lanes`. */
  overlap?: 'lanes' | 'error';
  /** `agenda` lists the events by time, with a row for each. The default is `grid`. */
  layout?: 'grid' | 'agenda';
  /** What an event's cell shows beside its times. The default is its `title`, `name` or first other text. */
  render?: (event: Event, index: number) => unknown;
  /** Attributes and handlers for an event's cell. */
  cellProps?: (event: Event, index: number) => object | null | undefined | false;
  /** How times of day are shown. The default is `{ timeStyle: 'short' }`. */
  timeFormat?: Intl.DateTimeFormatOptions;
  /** How the headers of days are shown. */
  dayFormat?: Intl.DateTimeFormatOptions;
  words?: Partial<ScheduleWords & GridWords>;
}

/** A schedule has nothing to total. */
export const TOTALS_OPTIONS = ['subtotals', 'rollUp', 'totalLabel', 'subtotalLabel'] as const;

export interface ScheduleOptions<Event = AnyRecord>
  extends OwnOptions<Event>,
    Omit<DataOptions<Event>, (typeof TOTALS_OPTIONS)[number] | 'words'> {}

export const SCHEDULE: Kinds<OwnOptions<unknown>> = {
  start: '',
  end: '',
  cols: '',
  rows: '',
  step: 'number or string',
  from: '',
  to: '',
  dayStart: '',
  spansAll: '',
  overlap: 'string',
  layout: 'string',
  render: 'function',
  cellProps: 'function',
  timeFormat: 'object',
  dayFormat: 'object',
  words: 'object',
};
