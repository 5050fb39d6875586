// Events that overlap in a room stand side by side in lanes. This is the colouring of an interval graph: taken in
// order of their starts, events need no more lanes than overlap at one time, whichever free lane each one takes.
// So an event that spans two rooms can take the last lane of one and the first of the next, and be one cell.

import { bisect } from '../../core/base/bisect.js';
import type { TimeSpan } from './times.js';

/** The time that an event takes in one room. */
export interface Booking extends TimeSpan {
  /** The lane that the booking prefers, because its event also covers the neighbouring room on that side. */
  readonly edge: 'first' | 'last' | undefined;
}

/** Bookings that overlap each other, directly or through others, in order of their starts. */
export interface Cluster<B extends Booking> {
  readonly bookings: readonly B[];
  /** How many overlap at most. */
  readonly depth: number;
}

export function toClusters<B extends Booking>(given: readonly B[]): Cluster<B>[] {
  // Of two bookings that start together, the longer gets the earlier lane.
  const sorted = given.toSorted((a, b) => a.start - b.start || b.end - a.end);
  const ends = Float64Array.from(given, ({ end }) => end).sort();
  const clusters: { bookings: B[]; depth: number }[] = [];
  let ended = 0;
  sorted.forEach((booking, started) => {
    while (ends[ended]! <= booking.start) ended++;
    if (ended === started) clusters.push({ bookings: [], depth: 0 });
    const cluster = clusters.at(-1)!;
    cluster.bookings.push(booking);
    cluster.depth = Math.max(cluster.depth, started - ended + 1);
  });
  return clusters;
}

/** The lanes that a booking covers. `to` is excluded. */
export interface Placement<B> {
  readonly booking: B;
  readonly from: number;
  readonly to: number;
}

/** Places a cluster in a room with `width` lanes, which it shares out evenly if it needs fewer. */
export function placeInLanes<B extends Booking>(
  cluster: Cluster<B>,
  width: number,
): Placement<B>[] {
  const lanes = assignLanes(cluster);
  const assigned = lanes.flatMap((lane, at) => lane.map((booking) => ({ booking, at })));
  const scale = (lane: number): number => Math.floor((lane * width) / cluster.depth);
  return assigned.map(({ booking, at }) => {
    let [from, to] = [at, at + 1];
    while (takeIfFree(lanes[to], booking)) to++;
    while (takeIfFree(lanes[from - 1], booking)) from--;
    return { booking, from: scale(from), to: scale(to) };
  });
}

/** Adds a booking to a lane that is free for all its time. Returns whether it did. */
function takeIfFree<B extends Booking>(lane: B[] | undefined, booking: B): boolean {
  if (!lane) return false;
  const next = bisect(0, lane.length, (at) => lane[at]!.end > booking.start);
  if (next < lane.length && lane[next]!.start < booking.end) return false;
  lane.splice(next, 0, booking);
  return true;
}

/** The bookings of each lane, in order of time. */
function assignLanes<B extends Booking>({ bookings, depth }: Cluster<B>): B[][] {
  const lanes = Array.from({ length: depth }, (): B[] => []);
  const atEdge = new Set<B>();
  for (const booking of bookings) {
    const isFree = (lane: readonly B[]): boolean =>
      !lane.length || lane.at(-1)!.end <= booking.start;
    const free = lanes.find(isFree)!;
    const wanted = booking.edge && lanes.at(booking.edge === 'first' ? 0 : -1);
    if (wanted && (isFree(wanted) || swapTails(wanted, free, booking.start, atEdge))) {
      wanted.push(booking);
      atEdge.add(booking);
    } else free.push(booking);
  }
  return lanes;
}

/**
 * Swaps what two lanes hold since they were last both free before `time` (a Kempe chain), unless that would move a
 * `fixed` booking. Returns whether it did.
 */
function swapTails<B extends Booking>(
  a: B[],
  b: B[],
  time: number,
  fixed: ReadonlySet<B>,
): boolean {
  const tails = [a, b].map((lane) => ({ lane, from: lane.length }));
  for (let since = time; ; ) {
    const tail = tails.find(({ lane, from }) => from > 0 && lane[from - 1]!.end > since);
    if (!tail) break;
    const booking = tail.lane[--tail.from]!;
    if (fixed.has(booking)) return false;
    since = Math.min(since, booking.start);
  }
  const [fromA, fromB] = tails.map(({ lane, from }) => lane.splice(from));
  for (const booking of fromB!) a.push(booking);
  for (const booking of fromA!) b.push(booking);
  return true;
}
