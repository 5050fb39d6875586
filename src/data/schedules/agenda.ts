import { withClass } from '../../core/base/attributes.js';
import type { Draft } from '../../core/draft/draft.js';
import { addLine, addUniqueLine, createRoot } from '../../core/grid/grow.js';
import type { Col, Row, Writable } from '../../core/grid/model.js';
import { setRecordDefaults } from '../../features/records/group-lines.js';
import { toTitle } from '../../features/records/title.js';
import { isoDayOf } from './calendar.js';
import { eventCell, roomsOf, timesOf } from './event-cell.js';
import type { ScheduledEvent } from './events.js';
import type { Programme } from './programme.js';
import { addRooms } from './rooms.js';
import { FULL_DAY } from './time-labels.js';

/** Lays the programme out as a list, with a row for each event. */
export function addAgenda(draft: Draft, programme: Programme): void {
  const { options, words, labels, events, isByDay } = programme;
  const body = draft.section();
  const addCol = (name: string, label: unknown): Col =>
    Object.assign(addUniqueLine<Col>(draft.cols.root, name), { label });
  const eventCol = addCol('event', words.event);
  const roomCols = programme.fields
    .filter(({ followsDay }) => !followsDay)
    .map((field) => {
      const name = field.by ?? (typeof field.field === 'string' ? field.field : undefined);
      return {
        field,
        col: addCol(name ?? 'room', field.label ?? (name ? toTitle(name) : words.room)),
      };
    });

  const listed = inOrderOfTime(programme);
  const hasDays = events.hasDates && !isByDay;
  const isLabelled = hasDays && listed[0]?.[1] !== listed.at(-1)?.[1];
  const groupOf = (day: number): Row => {
    const { root } = body.rows;
    if (!hasDays) return root;
    const label = isLabelled ? labels.day(day, options.dayFormat || FULL_DAY) : undefined;
    return (
      root.children!.get(isoDayOf(day)) ??
      Object.assign(addLine<Row>(root, isoDayOf(day)), { label, sortKey: day })
    );
  };
  for (const [event, day] of listed) {
    const row: Writable<Row> = addLine(groupOf(day), `${event.index}`);
    row.label = timesOf(event, programme);
    row.sortKey = event.start;
    row.data = event.record;
    row.ordinal = event.index;
    body.cells.push({ row, col: eventCol, ...eventCell(event, programme) });
    for (const { field, col } of roomCols) {
      const content = roomsOf(event, [field], programme);
      if (content.length) body.cells.push({ row, col, content });
    }
  }

  draft.attrs = withClass(draft.attrs, 'spanwise-agenda');
  // Headings leave the width of a phone to the events.
  if (isLabelled) draft.options.outline ??= true;
  if (draft.options.corner === undefined) draft.options.corner = words.time;
  setRecordDefaults(draft, []);
}

/** The events that are shown, each with the first day on which it is. Those that start together follow their rooms. */
function inOrderOfTime(programme: Programme): [ScheduledEvent, number][] {
  const segments = addRooms(createRoot(), programme).flatMap(({ clusters }) =>
    clusters.flatMap(({ bookings }) => bookings.map(({ segment }) => segment)),
  );
  const firstDays = new Map<ScheduledEvent, number>();
  for (const { event, day } of segments)
    firstDays.set(event, Math.min(day, firstDays.get(event) ?? day));
  return [...firstDays].sort(([a, dayOfA], [b, dayOfB]) => dayOfA - dayOfB || a.start - b.start);
}
