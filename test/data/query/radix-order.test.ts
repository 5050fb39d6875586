import fc from 'fast-check';
import { expect, it } from 'vitest';
import { radixOrder } from '../../../src/data/query/radix-order';

const number = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer({ min: -3, max: 3 }),
  fc.constant(-0),
);

it('gives the order of a stable sort, in both directions', () => {
  fc.assert(
    fc.property(fc.array(number, { minLength: 1 }), fc.constantFrom(1, -1), (numbers, sign) => {
      const naive = [...numbers.keys()].sort((a, b) => sign * Math.sign(numbers[a] - numbers[b]));
      expect([...radixOrder(numbers, sign)]).toEqual(naive);
    }),
    { seed: 30, numRuns: 300 },
  );
});
