import { withClass } from '../../core/base/attributes.js';
import { createTag } from '../../core/base/content.js';
import type { Cell } from '../../core/grid/model.js';
import { DETAILED_CLASS } from '../../features/theme/blocks.js';
import { eventCell, roomsOf, timesOf } from './event-cell.js';
import type { Programme } from './programme.js';
import type { Segment } from './segments.js';

const BLOCK = { className: 'spanwise-block' };
const TITLE = { className: 'spanwise-title' };
const MARK = { className: 'spanwise-continued' };
const WHEN = { className: 'spanwise-when' };

/**
 * The cell of a segment in a timetable, without its place. A screen reader gets no end from the headers, so
 * each cell says its own times. `endsAtLine`: whether another line of the axis starts where it ends.
 */
export function blockCell(
  { event, beganEarlier, endsLater }: Segment,
  endsAtLine: boolean,
  programme: Programme,
): Omit<Cell, 'row' | 'col'> {
  const { words, fields, options, scale } = programme;
  const cell = eventCell(event, programme);
  const marks = [beganEarlier && words.continued, endsLater && words.continues].filter(Boolean);
  const title = marks.length
    ? [cell.content, ' ', createTag('span', MARK, marks.join(' '))]
    : cell.content;
  // No header tells where a plenary takes place.
  const spanned = event.spansAll ? fields.filter(({ isSpanned }) => isSpanned) : [];
  const rooms = roomsOf(event, spanned, programme);
  const times = timesOf(event, programme);
  const when = rooms.length ? [times, ', ', ...rooms] : times;

  const headersTellTimes =
    (endsAtLine || options.step) && (scale.kind !== 'days' || event.isAllDay);
  const isDetailed = marks.length || rooms.length || !headersTellTimes;
  // The theme cuts off the text of a short bar over days.
  const tooltip = options.step === 'day' && options.rows && `${cell.value ?? ''} ${times}`.trim();
  return {
    ...cell,
    attrs: withClass(cell.attrs, isDetailed && DETAILED_CLASS),
    content: createTag('div', tooltip ? { ...BLOCK, title: tooltip } : BLOCK, [
      createTag('div', TITLE, title),
      ' ',
      createTag('div', WHEN, when),
    ]),
  };
}
