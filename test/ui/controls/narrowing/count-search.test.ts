import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CountSearch } from '../../../../src/ui/controls/narrowing/count-search.js';

/** Renders until the search rests, and gives the count and the number of renders. */
function settle(search, from, widths, roomAt) {
  for (let [count, renders] = [from, 0]; renders < 40; renders++) {
    const excess = Math.max(widths[count] - roomAt(count), 0);
    const next = search.next(count, widths.length - 1, roomAt(count), excess);
    if (next === count) return [count, renders];
    count = next;
  }
  throw new Error('The search does not end.');
}

const widthsOf = (cols) => cols.map((_, gone) => cols.slice(gone).reduce((a, b) => a + b));
const cols = fc.array(fc.integer({ min: 1, max: 90 }), {
  minLength: 1,
  maxLength: 300,
  size: 'max',
});
const rooms = fc.array(fc.integer({ min: 1, max: 3000 }));

it('finds the fewest columns to go, whatever the widths before, and then rests', () => {
  const finds = (sizes, all) => {
    const [search, widths] = [new CountSearch(), widthsOf(sizes)];
    let count = 0;
    for (const room of all) {
      [count] = settle(search, count, widths, () => room);
      const naive = widths.findIndex((width) => width <= room);
      expect(count).toBe(naive < 0 ? widths.length - 1 : naive);
      expect(settle(search, count, widths, () => room)).toEqual([count, 0]);
    }
  };
  fc.assert(fc.property(cols, rooms, finds), { seed: 1 });
});

it('rests where a column that comes back brings a scroll bar', () => {
  const [search, widths] = [new CountSearch(), [400, 300, 200]];
  const roomAt = (count) => (count ? 405 : 390);
  const [count] = settle(search, settle(search, 0, widths, roomAt)[0], widths, roomAt);
  expect(settle(search, count, widths, roomAt)).toEqual([1, 0]);
});
