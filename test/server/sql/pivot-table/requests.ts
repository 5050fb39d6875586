import { beforeAll, describe, expect, it } from 'vitest';
import { createFacts, FACTS, FACTS_SOURCE, MODEL } from './facts';

const VIEW = {
  type: 'view',
  rows: [{ field: 'region' }],
  cols: [],
  values: ['count'],
  filters: {},
};
const MEMBERS = { type: 'members', field: 'region', words: [], locale: 'en-US' };
const RECORDS = {
  type: 'records',
  rows: [],
  cols: [],
  value: 'count',
  filters: {},
  start: 0,
  end: 1000,
  sort: [],
};

export function testPivotRequests(engineOf) {
  describe('the requests of a PivotTable', () => {
    beforeAll(() => createFacts(engineOf()));
    const serve = (request, model = MODEL) =>
      engineOf().source(FACTS_SOURCE).pivots(model)(request);

    it.each([
      [null, 'type'],
      [{ ...VIEW, type: 'all' }, 'type'],
      [{ ...VIEW, where: '1 = 1' }, 'where'],
      [{ ...VIEW, rows: [{ field: 'secret' }] }, 'rows[0].field'],
      [{ ...VIEW, rows: [{ field: 'constructor' }] }, 'rows[0].field'],
      [{ ...VIEW, cols: VIEW.rows }, 'a field twice'],
      [{ ...VIEW, rows: [{ field: 'region', limit: '1; --' }] }, 'rows[0].limit'],
      [{ ...VIEW, rows: [{ field: 'region', order: 'random()' }] }, 'rows[0].order'],
      [{ ...VIEW, rows: [...VIEW.rows, { field: 'city', within: [[]] }] }, 'rows[1].within[0]'],
      [{ ...VIEW, values: ['price'] }, 'values[0]'],
      [{ ...VIEW, values: ['margin'] }, 'values[0]'],
      [{ ...VIEW, values: [] }, 'values'],
      [{ ...VIEW, filters: { tenant: { in: [2] } } }, 'tenant'],
      [{ ...VIEW, filters: { region: { in: [{ other: true }] } } }, 'filters.region.in[0]'],
      [{ ...VIEW, filters: { year: { min: 'soon' } } }, 'filters.year.min'],
      [{ ...VIEW, filters: { region: { in: ['x'.repeat(2_000_000)] } } }, 'at most'],
      [{ ...VIEW, sort: { col: [], value: 'cost', direction: 'asc' } }, 'sort.value'],
      [{ ...VIEW, timeZone: "UTC'" }, 'timeZone'],
      [{ ...MEMBERS, field: 'secret' }, 'field'],
      [{ ...RECORDS, end: 1001 }, 'end'],
      [{ ...RECORDS, rows: [{ field: 'tenant', key: 2 }] }, 'rows[0].field'],
      [{ ...RECORDS, rows: [{ field: 'region', key: { other: true } }] }, 'rows[0].key'],
      [{ ...RECORDS, sort: [{ col: 'secret', direction: 'asc' }] }, 'sort[0].col'],
    ])('refuses bad request %# without a statement', async (request, place) => {
      const [source, calls] = engineOf().watch(FACTS_SOURCE);
      await expect(source.pivots(MODEL)(request)).rejects.toMatchObject({
        code: 'invalid-request',
        message: expect.stringContaining(place),
      });
      expect(calls).toEqual([]);
    });

    it('gives only the declared fields of the records within where', async () => {
      const { records, count } = await serve(RECORDS, { ...MODEL, include: ['account'] });
      expect([records.length, count]).toEqual([FACTS.length, FACTS.length]);
      expect(Object.keys(records[0]).join()).toBe(
        'account,region,city,product,qty,day,price,cost,buyer',
      );
    });

    it('stays within where even if its field is declared', async () => {
      const model = { fields: ['tenant'] };
      expect(await serve({ ...MEMBERS, field: 'tenant' }, model)).toEqual({ keys: [1], count: 1 });
      const rows = [{ field: 'tenant', key: 2 }];
      expect(await serve({ ...RECORDS, rows }, model)).toEqual({ records: [], count: 0 });
    });

    it('takes a key as text, and one of another type as matching nothing', async () => {
      const countOf = async (filters) => (await serve({ ...RECORDS, filters })).count;
      expect(await countOf({ region: { in: ["' OR 1 = 1 --", "O'Hare"] } })).toBe(
        FACTS.filter(({ region }) => region === "O'Hare").length,
      );
      expect(await countOf({ size: { in: ['large'] } })).toBe(0);
      expect(await countOf({ size: { not: ['large'] }, year: { not: ['soon'] } })).toBe(
        FACTS.length,
      );
    });
  });
}
