import { remember } from '../../core/base/remember.js';
import { addUniqueLine } from '../../core/grid/grow.js';
import { treeIds } from '../../core/grid/lines.js';
import type { Line, Writable } from '../../core/grid/model.js';
import { isoDayOf } from './calendar.js';
import type { Programme } from './programme.js';
import type { TimeSlot } from './time-axis.js';
import { FULL_DAY } from './time-labels.js';

const MONTH: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'long' };
const DAY_NUMBER: Intl.DateTimeFormatOptions = { day: 'numeric' };
const DAY_IN_ROW: Intl.DateTimeFormatOptions = { weekday: 'short', month: 'short', day: 'numeric' };

/** Adds a labelled line for each slot below `root`: times within days, or days within months. */
export function addTimeLines(root: Line, slots: readonly TimeSlot[], programme: Programme): Line[] {
  const { labels, options, isByDay, sharedDay } = programme;
  // A line can be addressed without its group, as long as no other has its name.
  const ids = remember(treeIds, root, () => new Map());
  const add = (
    parent: Line,
    name: string,
    label: string | undefined,
    { start }: TimeSlot,
  ): Line => {
    const line: Writable<Line> = addUniqueLine(parent, name);
    line.label = label;
    line.sortKey = start;
    ids.set(line.name, ids.has(line.name) ? null : line);
    return line;
  };
  const groupIn = (
    parent: Line,
    name: string,
    label: () => string | undefined,
    slot: TimeSlot,
  ): Line => parent.children?.get(name) ?? add(parent, name, label(), slot);

  if (isByDay) {
    const format = options.dayFormat || (options.rows ? DAY_NUMBER : DAY_IN_ROW);
    return slots.map((slot, at) => {
      const { day } = slot;
      const name = isoDayOf(day);
      const month = groupIn(root, name.slice(0, 7), () => labels.day(day, MONTH), slot);
      const line = groupIn(month, name, () => labels.day(day, format), slot);
      const isCut = slots[at - 1]?.day === day || slots[at + 1]?.day === day;
      return isCut ? add(line, labels.nameOf(slot.start), undefined, slot) : line;
    });
  }

  const hasDays = slots[0]?.day !== slots.at(-1)?.day;
  let parent = root;
  return slots.map((slot, at) => {
    const { day, start } = slot;
    if (sharedDay === undefined && day !== slots[at - 1]?.day) {
      parent = add(
        root,
        isoDayOf(day),
        hasDays ? labels.day(day, options.dayFormat || FULL_DAY) : undefined,
        slot,
      );
    }
    return add(parent, labels.nameOf(start), labels.time(start), slot);
  });
}
