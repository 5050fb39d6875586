import { textOf } from '../../core/base/content.js';
import { fail, quote } from '../../core/base/errors.js';
import { chainOf, leavesOf } from '../../core/grid/lines.js';
import type { Line } from '../../core/grid/model.js';
import { addGroupLines } from '../../features/records/group-lines.js';
import type { Group } from '../../features/records/groups.js';
import { addGroup, childGroupsOf, identityOfKey } from '../../features/records/groups.js';
import { addEmptyKeys } from '../pivots/empty-keys.js';
import type { ScheduledEvent } from './events.js';
import type { Booking, Cluster } from './lanes.js';
import { toClusters } from './lanes.js';
import { checkBookings } from './limits.js';
import type { Programme } from './programme.js';
import type { RoomField } from './room-fields.js';
import { roomKeysOf } from './room-fields.js';
import type { Segment } from './segments.js';

export interface RoomBooking extends Booking {
  readonly segment: Segment;
}

/** An innermost group of `cols` or `rows`. */
export interface Room {
  /** Without any group, this is the root of the axis. */
  readonly line: Line;
  readonly clusters: readonly Cluster<RoomBooking>[];
}

/** What needs a place among the rooms: a segment, or a day of a week view's range. */
interface Entry {
  readonly day: number;
  readonly event?: ScheduledEvent;
}

/** Adds the lines of the rooms below `root`, and books each segment into its rooms. */
export function addRooms(root: Line, programme: Programme): Room[] {
  const { segments, fields, display, scale } = programme;
  const days = scale.kind === 'oneDay' ? scale.daysOfRange : [];
  const top: Group = { key: undefined, id: 0 };
  const places = groupEntries(top, [...segments, ...days.map((day) => ({ day }))], fields);
  addGroupLines(root, top, display);

  const lines = top.children ? leavesOf(root) : [root];
  const positions = new Map(lines.map((line, at) => [line, at]));
  const bookings = lines.map((): RoomBooking[] => []);
  segments.forEach((segment, index) => {
    const { start, end } = segment;
    const own = new Set(places[index]!.map(({ line }) => positions.get(line!)!));
    for (const at of own) {
      const edge = own.has(at - 1) ? 'first' : own.has(at + 1) ? 'last' : undefined;
      bookings[at]!.push({ segment, start, end, edge });
    }
  });
  const rooms = lines.map((line, at) => ({ line, clusters: toClusters(bookings[at]!) }));
  if (programme.options.overlap === 'error')
    for (const room of rooms) checkOverlaps(room, programme);
  return rooms;
}

/**
 * Grows the tree of groups, and gives the innermost groups of each entry. Unlike a pivot's record, an entry may
 * have several keys of a field, or all that the other entries have.
 */
function groupEntries(
  top: Group,
  entries: readonly Entry[],
  fields: readonly RoomField[],
): Group[][] {
  let places = entries.map(() => [top]);
  let parents = [top];
  for (const field of fields) {
    const level: Group[] = [];
    const childOf = (parent: Group, key: unknown): Group => {
      const identity = identityOfKey(key);
      return parent.children?.get(identity) ?? addGroup(parent, identity, key, field, level);
    };
    const keyed = entries.map(({ day, event }, at) => {
      const keys = roomKeysOf(field, day, event);
      return keys && places[at]!.flatMap((parent) => keys.map((key) => childOf(parent, key)));
    });
    if (field.keepEmpty) addEmptyKeys(field, parents, level);
    const allWithin = (parent: Group): Group[] =>
      parent.children ? childGroupsOf(parent) : [parent];
    const spanned = places.flatMap((own, at) => (keyed[at] ? [] : own));
    checkBookings(spanned.reduce((sum, { children }) => sum + (children?.size ?? 1), 0));
    places = places.map((own, at) => keyed[at] ?? own.flatMap(allWithin));
    parents = parents.flatMap(allWithin);
  }
  return places;
}

function checkOverlaps({ line, clusters }: Room, { events, labels }: Programme): void {
  const [first, second] = clusters.find(({ depth }) => depth > 1)?.bookings ?? [];
  if (!first || !second) return;
  const [a, b] = [first, second].map(({ segment }) => events.describe(segment.event.index));
  const room = chainOf(line)
    .map(({ label }) => textOf(label))
    .join(' / ');
  const { start } = second.segment.event;
  const when = events.hasDates ? labels.datesAndTimes({ start, end: start }) : labels.time(start);
  fail(
    'collision',
    `The ${a} and the ${b} overlap${room && ` in ${quote(room)}`} at ${when}. Move one of them, or leave out overlap: "error".`,
  );
}
