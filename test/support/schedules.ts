import { schedule } from 'spanwise';
import { sketch } from './read';

/** An event from `'title from to room'`. Several rooms are joined by `+`. */
export function event(text, more = {}) {
  const [title, from, to, room] = text.split(' ');
  return { title, from, to, room: room?.includes('+') ? room.split('+') : room, ...more };
}

/** A schedule with a clock of 24 hours. Events may be texts for `event`. */
export const programme = (events, options = {}) =>
  schedule(
    events.map((one) => (typeof one === 'string' ? event(one) : one)),
    {
      start: 'from',
      end: 'to',
      locale: 'en-GB',
      ...(!options.rows && { cols: ['room'] }),
      ...options,
    },
  );

/** The text of a cell, without the times of an event. */
export const titleIn = (cell) => (cell.querySelector('.spanwise-title') ?? cell).textContent;

export const drawn = (source, part) => sketch(source, part, titleIn);
