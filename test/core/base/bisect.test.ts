import { expect, it } from 'vitest';
import { bisect } from '../../../src/core/base/bisect';

it.each([-7, 0, 2e9 - 1, 1e12])('finds %d, beyond 32 bits too', (wanted) => {
  expect(bisect(-10, Math.max(wanted + 1, 2e9), (at) => at >= wanted)).toBe(wanted);
});
