import { withClass } from '../../core/base/attributes.js';
import { createTag } from '../../core/base/content.js';
import { remember } from '../../core/base/remember.js';
import { slotsOf } from '../../core/draft/cell-draft.js';
import type { Draft } from '../../core/draft/draft.js';
import { addLine } from '../../core/grid/grow.js';
import { leavesOf } from '../../core/grid/lines.js';
import type { Cell, Col, Line, Writable } from '../../core/grid/model.js';
import { setRecordDefaults } from '../../features/records/group-lines.js';
import { eventCell, roomsOf, timesOf } from './event-cell.js';
import { placeInLanes } from './lanes.js';
import type { Programme } from './programme.js';
import type { Room } from './rooms.js';
import { addRooms } from './rooms.js';
import type { Segment } from './segments.js';
import { toTimeSlots } from './time-axis.js';
import { addTimeLines } from './time-lines.js';

/** Where a segment stands on the axis of the rooms. */
interface Place {
  /** The positions of its lanes, in order. */
  readonly lanes: number[];
  /** The first room that it is in. */
  readonly room: Line;
}

/** Lays the programme out with time on one axis and the rooms on the other. */
export function addTimetable(draft: Draft, programme: Programme): void {
  const { options, words, fields, isByDay } = programme;
  const isAcross = !!options.rows;
  const roots: Line[] = [draft.section().rows.root, draft.cols.root];
  const [timeRoot, roomRoot] = (isAcross ? roots.reverse() : roots) as [Line, Line];

  const rooms = addRooms(roomRoot, programme);
  const slots = toTimeSlots(
    programme,
    rooms.reduce((sum, room) => sum + widthOf(room), 0),
  );
  const times = addTimeLines(timeRoot, slots, programme);
  // The end of a slot is the start of the next, unless a night lies between them.
  const positions = new Map(
    slots.flatMap(({ start, end }, at) => [
      [start, at],
      [end, at + 1],
    ]),
  );
  slots.forEach(({ share, isOffStep }, at) => {
    styleLine(times[at]!, isAcross, 'spanwise-step', share, isOffStep);
  });

  const lanes: Line[] = [];
  const places = new Map<Segment, Place>();
  for (const given of rooms) {
    if (given.line === roomRoot && !slots.length) break;
    const room =
      given.line === roomRoot
        ? Object.assign(addLine(roomRoot, 'event'), { label: words.event })
        : given.line;
    // Rules take the data of a row for the record of its empty cells.
    if (isAcross) (room as Writable<Line>).data = undefined;
    const width = widthOf(given);
    for (const { booking, from, to } of given.clusters.flatMap((one) => placeInLanes(one, width))) {
      const place = remember(places, booking.segment, () => ({ lanes: [], room }));
      for (let at = from; at < to; at++) place.lanes.push(lanes.length + at);
    }
    for (let at = 0; at < width; at++) {
      lanes.push(width > 1 ? addLine(room, `${at + 1}`) : room);
      styleLine(lanes.at(-1)!, !isAcross, 'spanwise-lane', 1 / width, at > 0);
    }
  }

  for (const [segment, place] of places) {
    const [first, end] = [positions.get(segment.start)!, positions.get(segment.end)!];
    const [time, lane] = [times[first]!, addressOf(segment, place, lanes)];
    const cell: Writable<Cell> = {
      row: isAcross ? lane : time,
      col: isAcross ? time : lane,
      ...segmentCell(segment, programme),
    };
    cell.spans = end - first > 1 || place.lanes.length > 1;
    // The cell owns slots rather than a rectangle, so layout cuts it where its lanes are not neighbours.
    for (const x of place.lanes) {
      for (let y = first; y < end; y++) {
        if (isAcross) slotsOf(lanes[x]!)[y] = cell;
        else slotsOf(times[y]!)[x] = cell;
      }
    }
  }

  draft.attrs = withClass(draft.attrs, `spanwise-schedule${isByDay ? ' spanwise-days' : ''}`);
  if (!isAcross && draft.options.corner === undefined) draft.options.corner = words.time;
  setRecordDefaults(draft, fields);
}

const widthOf = ({ clusters }: Room): number =>
  clusters.reduce((most, { depth }) => Math.max(most, depth), 1);

/** Tells the theme a line's size as a share of the usual one, and whether it is only a part of a step or a room. */
function styleLine(
  line: Writable<Col>,
  isCol: boolean,
  className: string,
  share: number,
  isMinor: boolean,
): void {
  const style = share === 1 ? undefined : { '--spanwise-share': `${+share.toFixed(3)}` };
  line[isCol ? 'tagAttrs' : 'attrs'] = { className, ...(style && { style }) };
  if (isMinor) line.attrs = withClass(line.attrs, 'spanwise-minor');
}

/** The line by which rules select a cell: its first lane, the room that it fills, or all that a plenary fills. */
function addressOf({ event }: Segment, { lanes: own, room }: Place, lanes: readonly Line[]): Line {
  const covered = new Set(own.map((at) => lanes[at]));
  let line = lanes[own[0]!]!;
  while (line.parent && (event.spansAll || line !== room)) {
    if (!leavesOf(line.parent).every((leaf) => covered.has(leaf))) break;
    line = line.parent;
  }
  return line;
}

const BLOCK = { className: 'spanwise-block' };
const TITLE = { className: 'spanwise-title' };
const MARK = { className: 'spanwise-continued' };
const WHEN = { className: 'spanwise-when' };

/** A row header tells only when a cell starts, so the cell itself says its start and its end. */
function segmentCell(
  { event, beganEarlier, endsLater }: Segment,
  programme: Programme,
): Omit<Cell, 'row' | 'col'> {
  const { words, fields, isByDay, options } = programme;
  const cell = eventCell(event, programme);
  const mark = beganEarlier ? words.continued : endsLater ? words.continues : '';
  const title = mark ? [cell.content, ' ', createTag('span', MARK, mark)] : cell.content;
  // No header tells where a plenary takes place.
  const rooms = event.spansAll
    ? roomsOf(
        event,
        fields.filter(({ isSpanned }) => isSpanned),
        programme,
      )
    : [];
  const when = [timesOf(event, programme), ...(rooms.length ? [', ', ...rooms] : [])];
  // The theme cuts off the text of a short bar over days.
  const titleAttrs = isByDay && options.rows ? { ...TITLE, title: cell.value } : TITLE;
  return {
    ...cell,
    value: mark && cell.value ? `${cell.value} ${mark}` : cell.value,
    content: createTag('div', BLOCK, [
      createTag('div', titleAttrs, title),
      ' ',
      createTag('div', WHEN, when),
    ]),
  };
}
