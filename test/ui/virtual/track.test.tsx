import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MAX_HEIGHT, shrink, Track } from '../../../src/ui/virtual/rows/track';

it('maps both ends to the ends, and every position there and back', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 600, max: 1e9 }),
      fc.integer({ min: 0, max: 1000 }),
      (height, share) => {
        const track = new Track(height, -500);
        const position = (track.length * share) / 1000;
        expect(track.toScrollTop(track.length)).toBe(Math.min(height, MAX_HEIGHT) - 500);
        expect(track.toScrollTop(0)).toBe(0);
        expect(track.toPosition(track.toScrollTop(position))).toBeCloseTo(position, 3);
      },
    ),
    { seed: 1 },
  );
});

it('shrinks the long spacers and leaves a short one as it is', () => {
  expect(shrink([100, 12_000, 32_000], 20_000)).toEqual([100, 7000, 17_000]);
  expect(shrink([100], -20)).toEqual([120]);
});
