import fc from 'fast-check';
import { pivot } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { headless } from '../../support/controller';
import { throughJson } from '../../support/through-json';
import { expectSameValues } from '../../support/values';

const COLUMNS = {
  id: 'int',
  shop: 'text',
  size: 'int',
  units: 'int',
  price: 'decimal',
  share: 'float',
};
const orNull = (...values) => fc.constantFrom(null, ...values);
const records = fc
  .array(
    fc.record({
      shop: orNull('A', 'B', 'C'),
      size: orNull(1, 2),
      units: orNull(-3, 0, 1, 3, 20, 2_000_000_000),
      price: orNull('0.10', '0.20', '19.99', '-4.50', '1000.01'),
      share: orNull(0.25, 0.1, -1.5, 1024.125, Number.NaN),
    }),
    { minLength: 1, maxLength: 25, size: 'max' },
  )
  .map((all) => all.map((one, id) => ({ ...one, id })));

const STATISTICS = [
  'stdev',
  ...[0, 0.07, 0.5, 0.9, 1].map((percentile) => ({ percentile })),
  { weightedBy: 'units' },
  { weightedBy: 'price' },
];
const values = ['units', 'price', 'share'].flatMap((field) =>
  STATISTICS.map((aggregate) => ({ field, aggregate })),
);

export function testStatistics(engineOf) {
  describe('statistics', () => {
    it('are those of the pivot in memory, at every level', () =>
      fc.assert(
        fc.asyncProperty(
          records,
          fc.subarray(values, { minLength: 6, maxLength: 8 }),
          async (all, some) => {
            await engineOf().create('statistics', COLUMNS, all);
            const options = { rows: ['shop'], cols: ['size'], values: some, totals: true };
            expectSameValues(
              await engineOf().source({ from: 'statistics' }).pivot(options),
              pivot(all, options),
            );
          },
        ),
        { seed: 31, numRuns: 12, endOnFailure: true },
      ));

    const SALES = [1, 5, 2, 9, 4, 4.5].map((price, id) => ({
      id,
      shop: 'AABBCC'[id],
      units: id + 1,
      price: `${price}`,
    }));

    it.each(STATISTICS.slice(0, -1))('ranks the top keys by %j', async (aggregate) => {
      await engineOf().create('statistics', COLUMNS, SALES);
      const options = {
        rows: [{ field: 'shop', top: 1 }],
        values: [{ field: 'price', aggregate }],
      };
      expectSameValues(
        await engineOf().source({ from: 'statistics' }).pivot(options),
        pivot(SALES, options),
      );
    });

    it('serves them as the totals of a table, and refuses another than the declared one', async () => {
      await engineOf().create('statistics', COLUMNS, SALES);
      const format = { maximumFractionDigits: 3 };
      const cols = ['stdev', { percentile: 0.9 }, { weightedBy: 'units' }].map((total, at) => ({
        name: `n${at}`,
        field: 'price',
        total,
        format,
      }));
      const serve = engineOf().source({ from: 'statistics' }).records({ cols, rowKey: 'id' });
      const source = async (request) => throughJson(await serve(throughJson(request)));
      const table = await headless({ cols, source, pageSize: 2 }).settle();
      expect(table.rows('foot')).toEqual([['Total', '2.788', '7', '4.762']]);
      const totals = [{ field: 'n1', aggregate: 'given', statistic: { percentile: 0.1 } }];
      await expect(serve({ start: 0, end: 1, totals })).rejects.toMatchObject({
        code: 'invalid-request',
      });
    });

    it('fails on text that is no number', async () => {
      await engineOf().create('statistics', COLUMNS, SALES);
      const source = engineOf().source({ from: 'statistics' });
      for (const value of [
        { field: 'shop', aggregate: 'stdev' },
        { field: 'price', aggregate: { weightedBy: 'shop' } },
      ]) {
        await expect(source.pivot({ values: [value] })).rejects.toMatchObject({
          name: 'TableError',
        });
      }
    });
  });
}
