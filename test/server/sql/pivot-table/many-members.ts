import { beforeAll, describe, expect, it } from 'vitest';
import {
  setShowAs,
  sortByColumn,
  toggleGroup,
  toggleLevel,
} from '../../../../src/ui/pivot/state/changes';
import { headlessPivot, overJson, valuesOf } from '../../../support/pivots';

const COUNT = 2500;
/** The amounts are a permutation of 1 to 2,500, so that no two rows tie. */
const RECORDS = Array.from({ length: COUNT }, (_, at) => ({
  id: at + 1,
  name: `Café ${at + 1}`,
  kind: at < 2400 ? 'many' : 'few',
  half: at % 2 ? 'even' : 'odd',
  amount: ((at * 37) % COUNT) + 1,
}));
const SUM = (COUNT * (COUNT + 1)) / 2;
const FEW = RECORDS.slice(2400).reduce((sum, { amount }) => sum + amount, 0);
const MODEL = {
  fields: ['id', 'name', 'kind', 'half'],
  values: [
    'amount',
    { name: 'typical', field: 'amount', aggregate: 'median' },
    { name: 'inverse', calculate: ({ amount }) => 1 / amount },
  ],
};

export function testManyMembers(engineOf) {
  describe('a PivotTable with many members', () => {
    beforeAll(() =>
      engineOf().create(
        'members',
        { id: 'int', name: 'text', kind: 'text', half: 'text', amount: 'int' },
        RECORDS,
      ),
    );

    /** A table on the database, whose `rows` also checks that one in memory shows the same. */
    function open(defaultState) {
      const [[source, calls], requests] = [engineOf().watch({ from: 'members' }), []];
      const tables = [{ source: overJson(source.pivots(MODEL), requests) }, { data: RECORDS }].map(
        (own) => headlessPivot({ ...MODEL, ...own, defaultState }),
      );
      const each = async (act) => {
        for (const table of tables) {
          await table.settle();
          act(table.controller);
        }
      };
      async function rows() {
        const [remote, local] = [await tables[0].settle(), await tables[1].settle()];
        expect(valuesOf(remote.grid)).toEqual(valuesOf(local.grid));
        return valuesOf(remote.grid).rows;
      }
      return {
        table: tables[0],
        calls,
        requests,
        rows,
        each,
        act: (change) => each((controller) => controller.act(change)),
      };
    }

    it('fetches the first thousand with whole totals, and then more', async () => {
      const { rows, calls, each } = open({ rows: ['id'], values: ['amount', 'typical'] });
      const first = await rows();
      expect(first.slice(-3)).toEqual([
        ['1000', 1964, 1964],
        ['more', undefined, undefined],
        ['total', SUM, 1250.5],
      ]);
      expect(calls.map(({ count }) => count)).toEqual([1001]);
      await each((controller) => controller.showMore({ name: 'id' }));
      expect(await rows()).toHaveLength(2002);
      await each((controller) => controller.showMore({ name: 'id' }));
      expect((await rows()).at(-2)[0]).toBe('2500');
    });

    it('cuts each group of columns too', async () => {
      const { table, rows } = open({ rows: ['kind'], cols: ['id'] });
      expect((await rows())[0].slice(-2)).toEqual([undefined, FEW]);
      expect(valuesOf((await table.settle()).grid).cols.slice(-3)).toEqual([
        '1000/amount',
        'more',
        'total/amount',
      ]);
    });

    it('picks the first rows by the sorted column, whether or not the database can compute it', async () => {
      const { rows, act, calls } = open({
        rows: ['kind', 'id'],
        cols: ['half'],
        values: ['amount', 'inverse'],
        open: ['kind'],
      });
      const extreme = (pick) =>
        pick(
          ...RECORDS.filter(({ kind, half }) => kind === 'many' && half === 'even').map(
            ({ amount }) => amount,
          ),
        );
      const firstOfMany = async () => {
        const all = await rows();
        return all[all.findIndex(([name]) => name === 'many/subtotal') + 1][1];
      };
      await act(sortByColumn({ half: 'even' }, 'amount', 'desc'));
      expect(await firstOfMany()).toBe(extreme(Math.max));
      expect(calls.at(-1).count).toBeLessThan(2300);
      await act(sortByColumn({ half: 'even' }, 'inverse', 'desc'));
      expect(await firstOfMany()).toBe(extreme(Math.min));
    });

    it('takes a change from the key before, even where the sort has left that key out', async () => {
      const { rows, act } = open({ rows: ['id'], order: { id: 'desc' } });
      await act(setShowAs('amount', { as: 'change' }));
      expect((await rows()).at(-3)).toEqual(['1501', RECORDS[1500].amount - RECORDS[1499].amount]);
    });

    it('fetches only open groups, opens a level in one request, and closes and sorts in none', async () => {
      const { rows, act, calls, requests } = open({ rows: ['kind', 'id'] });
      await act(toggleGroup(0, { kind: 'few' }, true));
      await rows();
      await act(sortByColumn({}, 'amount', 'asc'));
      await act(toggleGroup(0, { kind: 'few' }, false));
      await act(toggleLevel({ name: 'kind' }, true));
      await rows();
      expect(requests).toHaveLength(3);
      expect(calls.map(({ count }) => count)).toEqual([3, 103, 1103]);
    });

    it('exports all members', async () => {
      const { table } = open({ rows: ['kind', 'id'], open: [{ kind: 'many' }] });
      await table.settle();
      const { rows } = valuesOf(await table.render().view.fetchGrid());
      expect([rows.length, rows[0], rows.at(-1)]).toEqual([2403, ['few', FEW], ['total', SUM]]);
    });

    it('lists and searches the members of a field', async () => {
      const serve = engineOf().source({ from: 'members' }).pivots(MODEL);
      const list = (field, ...words) => serve({ type: 'members', field, words, locale: 'en-US' });
      expect(await list('kind')).toEqual({ keys: ['few', 'many'], count: 2 });
      expect(await list('id')).toEqual({
        keys: RECORDS.slice(0, 1000).map(({ id }) => id),
        count: COUNT,
      });
      expect(await list('name', 'CAFE', '2499')).toEqual({ keys: ['Café 2499'], count: 1 });
      expect(await list('name', '%')).toEqual({ keys: [], count: 0 });
    });

    it('pages the records of a cell without repeating one', async () => {
      const serve = engineOf().source({ from: 'members' }).pivots(MODEL);
      const request = {
        type: 'records',
        rows: [{ field: 'kind', key: 'few' }],
        cols: [],
        value: 'amount',
        filters: {},
      };
      const sort = [{ col: 'half', direction: 'desc' }];
      const pages = await Promise.all(
        [0, 40, 80].map((start) => serve({ ...request, start, end: start + 40, sort })),
      );
      const few = RECORDS.slice(2400);
      expect(pages.map(({ count }) => count)).toEqual([100, 100, 100]);
      expect(pages.flatMap(({ records }) => records)).toEqual(
        ['odd', 'even'].flatMap((half) => few.filter((one) => one.half === half)),
      );
    });

    it('refuses a view past maxCells without fetching it', async () => {
      const [source, calls] = engineOf().watch({ from: 'members' });
      const request = {
        type: 'view',
        rows: [{ field: 'id' }],
        cols: [],
        values: ['amount'],
        filters: {},
      };
      await expect(source.pivots(MODEL, { maxCells: 2000 })(request)).rejects.toMatchObject({
        code: 'invalid-request',
        message: 'The view has 2501 cells. The limit is 2000, by maxCells.',
      });
      expect(calls.map(({ count }) => count)).toEqual([1]);
    });
  });
}
