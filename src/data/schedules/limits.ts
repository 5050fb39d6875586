import { fail } from '../../core/base/errors.js';
import { MAX_SLOTS } from '../../core/base/limits.js';
import { DAY } from '../../core/values/dates.js';
import { isoDayOf } from './calendar.js';
import type { TimeSpan } from './times.js';

/** A line takes far more memory than a slot, and one stray date can ask for millions of them. */
const MAX_LINES = 1_000_000;

/** Call before making the lines of the time axis. `span` is the time that they would cover. */
export function checkLines(lines: number, lanes: number, { start, end }: TimeSpan): void {
  if (lines <= MAX_LINES && lines * lanes <= MAX_SLOTS) return;
  const count = Math.ceil(lines);
  const [from, to] = [start, end].map((instant) => isoDayOf(Math.floor(instant / DAY)));
  const size =
    lines > MAX_LINES
      ? `${count} lines, past the limit of ${MAX_LINES}`
      : `${count} lines × ${lanes} lanes, past the limit of ${MAX_SLOTS} slots`;
  fail(
    'limit',
    `The times from ${from} to ${to} need ${size}. Leave out stray events, give from and to, or use a longer step.`,
  );
}

/** Call before booking the events that span all rooms, each of which takes a slot in each room. */
export function checkBookings(count: number): void {
  if (count > MAX_SLOTS) {
    fail(
      'limit',
      `The events with spansAll would cover ${count} slots, past the limit of ${MAX_SLOTS}. Show fewer rooms or days.`,
    );
  }
}
