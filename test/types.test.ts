import { expect, it } from 'vitest';
import { typeErrors } from './support/run';

it.each(['test/types', 'stories', 'examples'])(
  '%s compiles, and its expected errors are errors',
  async (project) => {
    expect(await typeErrors(project)).toBe('');
  },
);
