import { withClass } from '../../core/base/attributes.js';
import { remember } from '../../core/base/remember.js';
import type { Draft } from '../../core/draft/draft.js';
import type { Grid } from '../../core/grid/grid.js';
import { addLine, addUniqueLine, createRoot } from '../../core/grid/grow.js';
import { isLabelled } from '../../core/grid/headings.js';
import type { Col, Row, Writable } from '../../core/grid/model.js';
import { nameOfGrouper, setRecordDefaults } from '../../features/records/group-lines.js';
import { toTitle } from '../../features/records/title.js';
import { eventCell, roomsOf, timesOf } from './event-cell.js';
import type { ScheduledEvent } from './events.js';
import type { Programme } from './programme.js';
import { addRooms } from './rooms.js';
import type { Segment } from './segments.js';
import { addDayGroups } from './time-lines.js';

/** Lays the programme out as a list, with a row for each event. */
export function toAgenda(draft: Draft, programme: Programme): Grid {
  const { words, events, scale, display } = programme;
  const body = draft.section();
  const addCol = (name: string, label: unknown): Col =>
    Object.assign(addUniqueLine<Col>(draft.cols.root, name), { label });
  const eventCol = addCol('event', words.event);
  const roomCols = programme.fields
    .filter(({ followsDay }) => !followsDay)
    .map((field) => {
      const name = nameOfGrouper(field);
      return {
        field,
        col: addCol(
          name ?? 'room',
          field.label ?? display.settings.terms?.[field.by!] ?? (name ? toTitle(name) : words.room),
        ),
      };
    });

  const listed = inOrderOfTime(programme);
  const { root } = body.rows;
  const groups =
    events.hasDates && scale.kind !== 'days' ? addDayGroups(root, listed, programme) : undefined;
  for (const { event, day } of listed) {
    const row: Writable<Row> = addLine(groups?.get(day) ?? root, `${event.index}`);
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
  if ([...(groups?.values() ?? [])].some(isLabelled)) draft.options.outline ??= true;
  if (draft.options.corner === undefined) draft.options.corner = words.time;
  setRecordDefaults(draft, []);
  return draft.finish();
}

/** The first segment of each event. Those that start together follow their rooms. */
function inOrderOfTime(programme: Programme): Segment[] {
  const byRoom = addRooms(createRoot(), programme).flatMap(({ clusters }) =>
    clusters.flatMap(({ bookings }) => bookings.map(({ segment }) => segment)),
  );
  const firsts = new Map<ScheduledEvent, Segment>();
  for (const segment of byRoom.sort((a, b) => a.day - b.day || a.event.start - b.event.start)) {
    remember(firsts, segment.event, () => segment);
  }
  return [...firsts.values()];
}
