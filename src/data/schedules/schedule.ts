// A schedule turns events into a Grid. Each event is cut into segments, one for each day and within the range
// (programme.ts). The segments are booked into their rooms (rooms.ts), where those that overlap get lanes
// (lanes.ts), and the time axis is cut at their starts and ends (time-axis.ts). A segment's cell then owns the
// slots of its time and its lanes, and layout makes the spans, as it does for any table.

import { toRecords } from '../../core/base/list.js';
import type { Grid } from '../../core/grid/grid.js';
import { startDraft } from '../start-draft.js';
import { toAgenda } from './agenda.js';
import type { ScheduleOptions } from './options.js';
import { SCHEDULE } from './options.js';
import { readProgramme } from './programme.js';
import { toTimetable } from './timetable.js';

/** A timetable of events, in which each event is a cell that spans its time and its rooms. */
export function schedule<Event extends object>(
  events: Iterable<Event>,
  options: ScheduleOptions<NoInfer<Event>>,
): Grid {
  const draft = startDraft('schedule', options, SCHEDULE);
  const programme = readProgramme(
    toRecords(events, 'The events'),
    options as ScheduleOptions<unknown>,
  );
  return (options.layout === 'agenda' ? toAgenda : toTimetable)(draft, programme);
}
