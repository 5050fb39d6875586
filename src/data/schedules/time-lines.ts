import { remember } from '../../core/base/remember.js';
import { addUniqueLine } from '../../core/grid/grow.js';
import { rootOf, treeIds } from '../../core/grid/lines.js';
import type { Line, Writable } from '../../core/grid/model.js';
import { isoDayOf } from './calendar.js';
import type { Programme } from './programme.js';
import type { TimeInterval } from './time-axis.js';
import { FULL_DAY } from './time-labels.js';

const MONTH: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'long' };
const DAY_NUMBER: Intl.DateTimeFormatOptions = { day: 'numeric' };
const DAY_IN_ROW: Intl.DateTimeFormatOptions = { weekday: 'short', month: 'short', day: 'numeric' };

/** Adds a labelled line for each interval below `root`: times within days, or days within months. */
export function addTimeLines(
  root: Line,
  intervals: readonly TimeInterval[],
  programme: Programme,
): Line[] {
  const { labels, scale } = programme;
  if (scale.kind === 'days') return addDayLines(root, intervals, programme);
  const groups = scale.kind === 'times' ? addDayGroups(root, intervals, programme) : undefined;
  return intervals.map(({ start, day }) =>
    addTimeLine(groups?.get(day) ?? root, labels.nameOf(start), labels.time(start), start),
  );
}

/** Adds a group for each day of `items`, which are in order. One day alone has no label, unless it is asked for. */
export function addDayGroups(
  root: Line,
  items: readonly { day: number }[],
  { labels, options, range, events }: Programme,
): Map<number, Line> {
  const days = new Set(items.map(({ day }) => day));
  const required = range.requiredSpan([]);
  const hasLongerRange =
    required && events.calendar.dayOf(required.start) < events.calendar.lastDayOf(required);
  const isLabelled = days.size > 1 || hasLongerRange || options.dayFormat;
  const addDay = (day: number): Line =>
    isLabelled
      ? addTimeLine(root, isoDayOf(day), labels.day(day, options.dayFormat || FULL_DAY), day)
      : Object.assign(addTimeLine(root, isoDayOf(day), undefined, day), { role: 'split' });
  return new Map(Array.from(days, (day) => [day, addDay(day)]));
}

function addDayLines(
  root: Line,
  intervals: readonly TimeInterval[],
  { labels, options }: Programme,
): Line[] {
  const format = options.dayFormat || (options.rows ? DAY_NUMBER : DAY_IN_ROW);
  // Days are grouped by the label of their month, since the locale's calendar may not have Gregorian months.
  const months = new Map<string, Line>();
  const days = new Map<number, Line>();
  return intervals.map(({ day, start }, at) => {
    const line = remember(days, day, () => {
      const [name, label] = [isoDayOf(day), labels.day(day, MONTH)];
      const month = remember(months, label, () => addTimeLine(root, name.slice(0, 7), label, day));
      return addTimeLine(month, name, labels.day(day, format), day);
    });
    if (intervals[at - 1]?.day !== day && intervals[at + 1]?.day !== day) return line;
    return addTimeLine(
      Object.assign(line, { role: 'split' }),
      labels.nameOf(start),
      undefined,
      start,
    );
  });
}

function addTimeLine(parent: Line, name: string, label: string | undefined, sortKey: number): Line {
  const line: Writable<Line> = addUniqueLine(parent, name);
  line.label = label;
  line.sortKey = sortKey;
  // The line can be addressed without its group, as long as no other has its name.
  const ids = remember(treeIds, rootOf(parent), () => new Map());
  ids.set(line.name, ids.has(line.name) ? null : line);
  return line;
}
