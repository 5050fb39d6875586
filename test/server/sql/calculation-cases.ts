import fc from 'fast-check';
import { fromAggregates, pivot, treeFromPaths } from 'spanwise';
import { sql } from 'spanwise/sql';
import { describe, expect, it } from 'vitest';
import { headless } from '../../support/controller';
import { COLUMNS, ledgers, pivots } from '../../support/ledgers';
import { throughJson } from '../../support/through-json';
import { expectSameValues } from '../../support/values';

export function testCalculations(engineOf, runs) {
  describe('calculations and trees', () => {
    it('are those of the pivot in memory, from one statement', () =>
      fc.assert(
        fc.asyncProperty(
          ledgers,
          fc.array(pivots, { minLength: 3, maxLength: 3 }),
          async (records, list) => {
            await engineOf().create('ledger', COLUMNS, records);
            for (const options of list) {
              const [source, calls] = engineOf().watch({ from: 'ledger' });
              const rows = throughJson(await source.aggregates(options));
              expectSameValues(fromAggregates(rows, options), pivot(records, options));
              expect(calls).toHaveLength(1);
            }
          },
        ),
        { seed: Number(process.env.SEED ?? 31), numRuns: Math.ceil(runs / 6), endOnFailure: true },
      ));

    const paths = Array.from({ length: 1500 }, (_, at) => `R${at % 7}:Ö'${at % 90}:${at}`);
    const SHOPS = [...paths, 'R1', "R1:Ö'1"].map((path, id) => ({
      id,
      path,
      sold: id % 37,
      kind: 'ab'[id % 2],
    }));
    const tree = treeFromPaths(
      paths.map((path) => ({ path })),
      { path: 'path', separator: ':' },
    );
    const MEDIANS = {
      rows: [{ field: 'path', tree }],
      cols: [{ field: 'kind', top: 1 }],
      values: [{ field: 'sold', aggregate: 'median' }],
    };
    const shops = async () => {
      await engineOf().create(
        'shops',
        { id: 'int', path: 'text', sold: 'int', kind: 'text' },
        SHOPS,
      );
      return engineOf().source({ from: 'shops' });
    };

    it('totals a tree of two thousand nodes, and drills into a subtree', async () => {
      const source = await shops();
      expectSameValues(await source.pivot(MEDIANS), pivot(SHOPS, MEDIANS));
      const { records } = await source.drill(MEDIANS, { path: { subtree: "R1:Ö'1" } });
      expect(records.map(({ id }) => Number(id)).sort((a, b) => a - b)).toEqual([
        1, 631, 1261, 1501,
      ]);
    }, 60_000);

    it('names an id that is not in the tree, and does not rank by a calculated value', async () => {
      const source = await shops();
      await expect(
        source.where({ id: 0 }).pivot({ rows: [{ field: 'kind', tree }] }),
      ).rejects.toThrow('the id "a" is not');
      const values = [{ name: 'half', calculate: ({ sold }) => sold / 2 }, 'sold'];
      await expect(source.pivot({ rows: MEDIANS.cols, values })).rejects.toThrow(
        'cannot calculate "half"',
      );
    });

    it('serves the inputs of calculated columns, and needs SQL only to total or sort them', async () => {
      const source = await shops();
      const each = {
        name: 'each',
        calculate: ({ sold, id }) => sold / id,
        format: { maximumFractionDigits: 2 },
      };
      const twice = { name: 'twice', calculate: ({ sold }) => 2 * sold, total: 'max' };
      const inputs = [
        { name: 'id', total: 'count', hidden: true },
        { name: 'sold', total: 'sum', hidden: true },
      ];
      const cols = [...inputs, each, twice];
      expect(() => source.records({ cols, rowKey: 'id' })).toThrow('For its total, name its SQL');
      const serve = engineOf()
        .source({ from: 'shops', fields: { twice: sql`2 * sold` } })
        .records({ cols, rowKey: 'id' });
      const props = {
        cols,
        pageSize: 2,
        sortable: true,
        defaultState: { sort: [{ col: 'twice', direction: 'desc' }] },
      };
      const served = await headless({
        ...props,
        source: async (request) => throughJson(await serve(request)),
      }).settle();
      const local = headless({ ...props, data: SHOPS });
      expect([served.rows(), served.rows('foot')]).toEqual([local.rows(), local.rows('foot')]);
      await expect(
        serve({ start: 0, end: 1, sort: [{ col: 'each', direction: 'asc' }] }),
      ).rejects.toThrow('which is calculated');
    });
  });
}
