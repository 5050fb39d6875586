import { layout } from 'spanwise';
import { expect } from 'vitest';

const valuesOf = (grid) =>
  layout(grid).sections.flatMap(({ rows }) =>
    rows.map(({ cells }) =>
      cells.map(({ value, content, tag }) => (tag === 'th' ? content : value)),
    ),
  );

/** Matches a number to nine digits, since doubles that are added in another order differ in the last ones. */
export const near = (value) =>
  typeof value === 'number'
    ? expect.closeTo(value, 9 - Math.log10(Math.max(Math.abs(value), 1)))
    : value;

export function expectSameValues(grid, expected, message?) {
  expect(valuesOf(grid), message).toEqual(valuesOf(expected).map((row) => row.map(near)));
}
