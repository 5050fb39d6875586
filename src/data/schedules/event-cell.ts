import { mergeAttributes } from '../../core/base/attributes.js';
import { joinContent } from '../../core/base/content.js';
import { detachedLine } from '../../core/grid/grow.js';
import type { Cell, Row } from '../../core/grid/model.js';
import { labelOfKey } from '../../features/records/group-lines.js';
import { EVENT_CLASS } from '../../features/theme/blocks.js';
import type { ScheduledEvent } from './events.js';
import type { Programme } from './programme.js';
import type { RoomField } from './room-fields.js';

// What both layouts show of an event.

const EVENT = { className: EVENT_CLASS };

/** The cell of an event, without its place. Its content is what `render` gives, and its value the text of that. */
export function eventCell(event: ScheduledEvent, programme: Programme): Omit<Cell, 'row' | 'col'> {
  const { events, display, cellProps } = programme;
  const { record, index } = event;
  const content = events.at(index, () => display.content(events.render(record, index)));
  const home = detachedLine<Row>(`${index}`, undefined);
  home.data = record;
  home.ordinal = index;
  return {
    content,
    value: events.titleOf(index, content) || undefined,
    attrs: mergeAttributes(EVENT, cellProps && events.at(index, cellProps)),
    kind: 'event',
    home,
  };
}

/** The start and the end of an event, with dates where the headers around it would not tell them. */
export function timesOf(event: ScheduledEvent, { events, labels, scale }: Programme): string {
  const { calendar, hasDates } = events;
  if (event.isAllDay) return labels.dates(event);
  const isWithinDay = !hasDates || calendar.dayOf(event.start) === calendar.lastDayOf(event);
  return isWithinDay && scale.kind !== 'days' ? labels.times(event) : labels.datesAndTimes(event);
}

/** The labels of an event's own keys in some fields, as a list with commas. */
export const roomsOf = (
  { index }: ScheduledEvent,
  fields: readonly RoomField[],
  { display }: Programme,
): unknown[] =>
  joinContent(
    fields.flatMap((grouper) =>
      grouper.keys[index]!.map((key) => display.content(labelOfKey({ key, grouper }, display))),
    ),
    ', ',
  );
