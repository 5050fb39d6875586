import Decimal from 'decimal.js';
import fc from 'fast-check';
import { pivot, toHtml } from 'spanwise';
import { expect, it } from 'vitest';
import { headlessPivot } from '../../support/pivots';
import { textsOf } from '../../support/read';

// The cube has typed arrays for plain numbers, and must fall back for all others without a change in the result.
const AMOUNTS = {
  cents: fc.integer({ min: -99_999, max: 99_999 }).map((cents) => cents / 100),
  'inexact doubles': fc.constantFrom(0.1 + 0.2, 1.1 * 3, 0.7 + 0.1, 1 / 4, 1 / 128),
  'numbers too large for cents': fc.constantFrom(2 ** 52, -(2 ** 52), 0.01, 7),
  'decimal text': fc.constantFrom('0.10', '12.345', '-3', '12345678901234567.89', ''),
  objects: fc.constantFrom(new Decimal('0.1'), new Decimal('1e18'), 3n, 2n ** 60n, 5),
};
const AGGREGATES = ['sum', 'mean', 'count', 'countDistinct', 'min', 'max', 'median', 'stdev'];

it.each(Object.keys(AMOUNTS))('aggregates %s as pivot does', async (kind) => {
  const records = fc.array(
    fc.record({
      shop: fc.constantFrom('a', 'b', 1, '1', null),
      size: fc.constantFrom('S', 'L'),
      amount: fc.option(AMOUNTS[kind]),
    }),
    { minLength: 1, maxLength: 30 },
  );
  const values = [...AGGREGATES, { percentile: 0.9 }].map((aggregate, at) => ({
    name: `v${at}`,
    field: 'amount',
    aggregate,
  }));
  const axes = { rows: ['shop'], cols: ['size'] };
  await fc.assert(
    fc.asyncProperty(records, async (data) => {
      const defaultState = { ...axes, values: values.map(({ name }) => name) };
      const table = headlessPivot({ data, fields: ['shop', 'size'], values, defaultState });
      expect(textsOf(toHtml((await table.settle()).grid))).toEqual(
        textsOf(pivot(data, { ...axes, values, totals: true })),
      );
    }),
    { seed: 1, numRuns: 25 },
  );
});
