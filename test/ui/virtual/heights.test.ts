import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Heights } from '../../../src/ui/virtual/rows/heights';

it('gives the offsets that a list of all heights gives', () => {
  const batches = fc.array(fc.array(fc.tuple(fc.nat(29), fc.integer({ min: 1, max: 90 }))));
  const agrees = (updates) => {
    const [heights, sizes] = [new Heights(), new Array(30).fill(20)];
    heights.setCount(30);
    heights.reset(20);
    for (const batch of updates) {
      heights.update(new Map(batch));
      for (const [index, size] of batch) sizes[index] = size;
      let start = 0;
      for (const [index, size] of sizes.entries()) {
        expect([heights.startOf(index), heights.indexAt(start + size - 0.5)]).toEqual([
          start,
          index,
        ]);
        start += size;
      }
      expect(heights.total).toBe(start);
    }
  };
  fc.assert(fc.property(batches, agrees), { seed: 30, numRuns: 50 });
});
