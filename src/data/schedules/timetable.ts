import { withClass } from '../../core/base/attributes.js';
import { remember } from '../../core/base/remember.js';
import { slotsOf } from '../../core/draft/cell-draft.js';
import type { Draft } from '../../core/draft/draft.js';
import type { Grid } from '../../core/grid/grid.js';
import { addLine } from '../../core/grid/grow.js';
import { countChildren, leavesOf } from '../../core/grid/lines.js';
import type { Cell, Col, Line, Writable } from '../../core/grid/model.js';
import { setRecordDefaults } from '../../features/records/group-lines.js';
import { blockCell } from './block.js';
import { placeInLanes } from './lanes.js';
import { withNotesAtStarts } from './notes.js';
import type { Programme } from './programme.js';
import type { Room } from './rooms.js';
import { addRooms } from './rooms.js';
import type { Segment } from './segments.js';
import { toIntervals } from './time-axis.js';
import { addTimeLines } from './time-lines.js';

/** Where a segment stands on the axis of the rooms. */
interface Place {
  /** The positions of its lanes, in order. */
  readonly lanes: number[];
  /** The first room that it is in. */
  readonly room: Line;
}

/** Lays the programme out with time on one axis and the rooms on the other. */
export function toTimetable(draft: Draft, programme: Programme): Grid {
  const { options, words, fields } = programme;
  const isAcross = !!options.rows;
  const roots: Line[] = [draft.section().rows.root, draft.cols.root];
  const [timeRoot, roomRoot] = (isAcross ? roots.reverse() : roots) as [Line, Line];

  const rooms = addRooms(roomRoot, programme);
  const intervals = toIntervals(
    programme,
    rooms.reduce((sum, room) => sum + widthOf(room), 0),
  );
  const times = addTimeLines(timeRoot, intervals, programme);
  intervals.forEach(({ share, isOffStep }, at) => {
    styleLine(times[at]!, isAcross, 'spanwise-step', share, isOffStep);
  });
  // An axis without rooms gets one line for all events, unless there are no times either.
  const withDefaultLine = (room: Room): Room => ({
    ...room,
    line: Object.assign(addLine(roomRoot, 'event'), { label: words.event }),
  });
  const shown = countChildren(roomRoot)
    ? rooms
    : intervals.length
      ? rooms.map(withDefaultLine)
      : [];
  const { lanes, places } = addLanes(shown, isAcross);

  const starts = new Map(intervals.map(({ start }, at) => [start, at]));
  const ends = new Map(intervals.map(({ end }, at) => [end, at + 1]));
  for (const [segment, place] of places) {
    const [first, end] = [starts.get(segment.start)!, ends.get(segment.end)!];
    const [time, lane] = [times[first]!, addressOf(segment, place, lanes)];
    const cell: Cell = {
      row: isAcross ? lane : time,
      col: isAcross ? time : lane,
      spans: end - first > 1 || place.lanes.length > 1,
      ...blockCell(segment, starts.has(segment.end), programme),
    };
    // The cell owns slots rather than a rectangle, so layout cuts it where its lanes are not neighbours.
    for (const x of place.lanes) {
      for (let y = first; y < end; y++) {
        if (isAcross) slotsOf(lanes[x]!)[y] = cell;
        else slotsOf(times[y]!)[x] = cell;
      }
    }
  }

  draft.attrs = withClass(
    draft.attrs,
    `spanwise-schedule${options.step === 'day' ? ' spanwise-days' : ''}`,
  );
  // To sort by a column would shuffle the times, or the lanes of a room.
  draft.cols.root.sortable = false;
  draft.options.isTimetable = true;
  if (!isAcross && draft.options.corner === undefined) draft.options.corner = words.time;
  setRecordDefaults(draft, fields);
  return withNotesAtStarts(draft.finish(), isAcross);
}

/** Adds the lanes of the rooms that need several, and finds the place of each segment among all lanes. */
function addLanes(
  rooms: readonly Room[],
  isAcross: boolean,
): { lanes: Line[]; places: Map<Segment, Place> } {
  const lanes: Line[] = [];
  const places = new Map<Segment, Place>();
  for (const one of rooms) {
    const [room, width]: [Writable<Line>, number] = [one.line, widthOf(one)];
    for (const { booking, from, to } of one.clusters.flatMap((cluster) =>
      placeInLanes(cluster, width),
    )) {
      const place = remember(places, booking.segment, () => ({ lanes: [], room }));
      for (let at = from; at < to; at++) place.lanes.push(lanes.length + at);
    }
    for (let at = 0; at < width; at++) {
      lanes.push(width > 1 ? addLine<Line>(room, `${at + 1}`) : room);
      styleLine(lanes.at(-1)!, !isAcross, 'spanwise-lane', 1 / width, at > 0);
    }
    if (width > 1) room.role = 'split';
    // An empty cell's `record` is the data of its row, which here would be the room's key rather than an event.
    if (isAcross) room.data = undefined;
  }
  return { lanes, places };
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
    // Counting first spares each event of a crowded room a list of all its lanes.
    if (countChildren(line.parent) > own.length) break;
    if (!leavesOf(line.parent).every((leaf) => covered.has(leaf))) break;
    line = line.parent;
  }
  return line;
}
