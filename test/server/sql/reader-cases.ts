import { expect, it } from 'vitest';
import { headless } from '../../support/controller';
import { throughJson } from '../../support/through-json';

const idsOf = (records) => records.map(({ id }) => Number(id));

/** A table on `records`, as a reader meets it. */
export function testReader(engineOf) {
  const open = (from, options, props = {}, before = async (_) => {}) => {
    const serve = engineOf()
      .source({ from })
      .records({ rowKey: 'id', ...options });
    const source = async (request) => {
      await before(request);
      return throughJson(await serve(throughJson(request)));
    };
    return headless({ source, ...options, ...props }).settle();
  };

  it('fetches all by the last key, so that a delete between replies loses nothing', async () => {
    const { create } = engineOf();
    const rows = [1, 2, 3, 4, 5].map((id) => ({ id, rank: id % 2 }));
    await create('shifting', { id: 'int', rank: 'int' }, rows);
    const starts = [];
    const defaultState = { sort: [{ col: 'rank', direction: 'desc' }] };
    const table = await open(
      'shifting',
      { cols: ['id', 'rank'] },
      { defaultState },
      async ({ start }) => {
        starts.push(start);
        if (start === 2)
          await create(
            'shifting',
            { id: 'int', rank: 'int' },
            rows.filter(({ id }) => id !== 1 && id !== 3),
          );
      },
    );
    expect(idsOf(await table.view.fetchAll({ size: 2 }))).toEqual([1, 3, 5, 2, 4]);
    expect(starts).toEqual([0, 0, 2, 4]);
  });

  it('refuses a cursor that it did not give', async () => {
    await engineOf().create('cursored', { id: 'int' }, [{ id: 1 }]);
    const serve = engineOf()
      .source({ from: 'cursored' })
      .records({ cols: ['id'], rowKey: 'id' });
    for (const after of [[], ['1', '1'], ['1; DROP TABLE cursored'], [1], 'x']) {
      await expect(serve({ start: 0, end: 1, after })).rejects.toMatchObject({
        code: 'invalid-request',
      });
    }
  });

  it("folds the groups '' and ' ' apart, under the ids that they have in memory", async () => {
    const data = [
      { id: 1, tag: '' },
      { id: 2, tag: ' ' },
    ];
    await engineOf().create('blanks', { id: 'int', tag: 'text' }, data);
    const options = { cols: ['id'], groupBy: 'tag' };
    for (const [id, left] of [
      ['(empty)', 2],
      ['(empty) 2', 1],
    ]) {
      const defaultState = { foldedRows: [id] };
      const table = await open('blanks', options, { defaultState });
      expect(idsOf(table.view.records)).toEqual([left]);
      expect(table.rows()).toEqual(headless({ data, ...options, defaultState }).rows());
    }
    // The second keeps its id on a page, or under a filter, that leaves the first out.
    const alone = await open('blanks', options, { defaultState: { filter: '2' } });
    expect(alone.snapshot.grid.sections[0].rows.shown.at(0).parent.name).toBe('(empty) 2');
  });

  it('finds numbers and dates as the table shows them', async () => {
    const data = [
      { id: 1, amount: 1061.218, share: 0.125, at: new Date('2026-01-05T23:30:00Z') },
      { id: 2, amount: 1061.2, share: 0.5, at: new Date('2026-03-15T12:00:00Z') },
      { id: 3, amount: -420, share: 0.07, at: null },
    ];
    await engineOf().create(
      'shown',
      { id: 'int', amount: 'float', share: 'float', at: 'moment' },
      data,
    );
    const cols = [
      { name: 'amount', filter: 'text', format: { style: 'currency', currency: 'USD' } },
      { name: 'share', format: { style: 'percent', maximumFractionDigits: 1 } },
      { name: 'at', format: { dateStyle: 'medium' } },
    ];
    const searches = [
      ['en-US', '1,061.22', [1]],
      ['en-US', '$1,061.20', [2]],
      ['en-US', '1,061', [1, 2]],
      ['en-US', '-$420.00', [3]],
      ['en-US', '12.5%', [1]],
      ['en-US', 'Jan 6, 2026', [1]],
      ['en-US', 'mar', [2]],
      ['en-US', '9,999.99', []],
      ['de-DE', '1.061,22', [1]],
      ['de-DE', '1.061,22 $', [1]],
      ['de-DE', '12,5 %', [1]],
      ['de-DE', '€', []],
      ['de-DE', '15.03.2026', [2]],
    ];
    for (const [locale, filter, ids] of searches) {
      const props = { locale, timeZone: 'Europe/Oslo', defaultState: { filter } };
      const [served, local] = [
        await open('shown', { cols }, props),
        headless({ data, cols, ...props }),
      ];
      expect([filter, idsOf(served.view.records), idsOf(local.view.records)]).toEqual([
        filter,
        ids,
        ids,
      ]);
    }
    const defaultState = { colFilters: { amount: '1,061.22' } };
    expect(idsOf((await open('shown', { cols }, { defaultState })).view.records)).toEqual([1]);
  });
}
