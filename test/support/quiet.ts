import { afterEach, beforeEach, expect, vi } from 'vitest';

// Importing this fails any test in which a framework warns.
let spies = [];

beforeEach(() => {
  spies = ['error', 'warn'].map((level) => vi.spyOn(console, level).mockImplementation(() => {}));
});

afterEach(() => {
  const calls = spies.flatMap((spy) => spy.mock.calls);
  for (const spy of spies) spy.mockRestore();
  document.body.replaceChildren();
  expect(calls).toEqual([]);
});
