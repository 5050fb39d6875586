import { fromAggregates } from 'spanwise';
import { sql } from 'spanwise/sql';
import { beforeAll, describe, expect, it } from 'vitest';
import { sketch } from '../../support/read';
import { COLUMN_TYPES } from './column-types';

const ASK = { start: 0, end: 50, timeZone: 'America/New_York' };
const MATCH = { words: [], filters: [] };

/** What a table sends back for a value of a reply: as a selected key, and as a choice. */
const keyOf = (value) => `${value.date ? Date.parse(value.date) : (value.bigint ?? value)}`;
const choiceOf = (value) =>
  typeof value === 'number'
    ? `${+value.toPrecision(15)}`
    : `${value.date?.replace('T00:00:00.000Z', '') ?? value.bigint ?? value}`;

/** Keys of no record, in each form that some type can hold, and enough of each for a long list. */
const STRANGERS = Array.from({ length: 40 }, (_, at) => at + 10).flatMap((n) => [
  `${n + 40}`,
  `${n}.5`,
  `20${n}-03-01`,
  `20${n}-03-01 00:00:${n}`,
  `00:00:${n}`,
  `00000000-0000-4000-8000-0000000000${n}`,
  `1.1.1.${n}`,
  `0x${n}`,
  `\\x${n}`,
  `😀${n}`,
  '8'.repeat(n * 2),
]);

/** Takes each common type of an engine through all that a column can be used for. */
export function testTypes(engineOf, name) {
  describe.each(Object.entries(COLUMN_TYPES[name]))('a column of %s', (type, given) => {
    const pairs = given.values.map((value) => (Array.isArray(value) ? value : [value, value]));
    const shown = pairs.map(([, value]) => value);
    const isNullable = !/clickhouse|distributed/.test(name) || type.includes('Nullable');
    // By the id of a record, the place of its value: out of order, with the second value twice.
    const places = [...(isNullable ? [null] : []), ...[2, 1, 0, 1].filter((at) => at in pairs)];
    const idsAt = (place) => places.flatMap((one, id) => (one === place ? id : []));
    const idsIn = ({ records }) => records.map(({ id }) => Number(id));

    beforeAll(async () => {
      const { execute, create } = engineOf();
      if (given.setUp) await execute(given.setUp);
      const records = places.map((at, id) => ({ id, value: pairs[at]?.[0] }));
      await create('typed', { id: 'int', value: type }, records);
      await create(
        'keyed',
        { id: 'int', value: type },
        pairs.map(([value], id) => ({ id, value })),
      );
    });

    const sourceOf = (from = 'typed') => engineOf().source({ from });
    const serve = (request, filter = 'select', from = undefined) =>
      sourceOf(from).records({ cols: ['id', { name: 'value', filter }], rowKey: 'id' })({
        ...ASK,
        ...request,
      });

    it('is read, from a table and from a query', async () => {
      for (const from of ['typed', sql`SELECT * FROM typed`]) {
        const { records } = await serve({}, 'select', from);
        expect(records.map(({ value }) => value)).toEqual(places.map((at) => shown[at] ?? null));
        const filters = [{ col: 'value', is: choiceOf(shown[1]) }];
        expect(idsIn(await serve({ filters }, 'select', from))).toEqual(idsAt(1));
      }
    });

    it.each(['asc', 'desc'])('is paged by a cursor, or gives none: %s', async (direction) => {
      const sort = [{ col: 'value', direction }];
      const inOrder = idsIn(await serve({ sort }));
      for (let at = 0; at < inOrder.length; at++) {
        const { next } = await serve({ sort, start: at, end: at + 1 });
        if (next) expect(idsIn(await serve({ sort, after: next }))).toEqual(inOrder.slice(at + 1));
        else expect(type).not.toMatch(/^(integer|bigint|double|text|varchar(\(\d+\))?|date)$/i);
      }
    });

    it('is a key', async () => {
      const keyed = sourceOf('keyed').records({ cols: ['id'], rowKey: 'value' });
      const countOf = async (selection) => {
        const statement = await keyed.statementFor(selection, (keys) => keys);
        return (await engineOf().run(statement.sql, statement.params)).length;
      };
      const keys = (await keyed(ASK)).records.map(({ value }) => keyOf(value));
      expect(keys).toEqual(shown.map(keyOf));
      for (const key of keys) {
        expect(await countOf({ keys: [key] }), key).toBe(1);
        expect(await countOf({ match: MATCH, except: [key] }), key).toBe(keys.length - 1);
      }
      expect(await countOf({ keys })).toBe(keys.length);
      expect(await countOf({ keys: [...STRANGERS, ...keys] })).toBe(keys.length);
      expect(await countOf({ match: MATCH, except: [...STRANGERS, keys[1]] })).toBe(
        keys.length - 1,
      );
    });

    it.each(['asc', 'desc'])('is sorted %s, page by page', async (direction) => {
      const order = direction === 'asc' ? [0, 1, 2, null] : [2, 1, 0, null];
      const sort = [{ col: 'value', direction }];
      const pages = [0, 2, 4, 6].map((start) => serve({ sort, start, end: start + 2 }));
      expect((await Promise.all(pages)).flatMap(idsIn)).toEqual(order.flatMap(idsAt));
    });

    it('is filtered', async () => {
      const { choices } = await serve({ choices: ['value'] });
      expect(new Set(choices.value)).toEqual(new Set(places.map((at) => shown[at] ?? null)));
      for (const at of new Set(places)) {
        const is = at === null ? null : choiceOf(shown[at]);
        expect(idsIn(await serve({ filters: [{ col: 'value', is }] })), is).toEqual(idsAt(at));
      }
      expect(idsIn(await serve({ filters: [{ col: 'value', is: 'no such 😀' }] }))).toEqual([]);
      expect(idsIn(await serve({ words: ['nowhere'], search: ['value'] }))).toEqual([]);
      if (!given.range) return;
      const within = async (min, max) =>
        idsIn(await serve({ filters: [{ col: 'value', min, max }] }, 'range'));
      expect(await within(...given.range)).toEqual(idsAt(1));
      const all =
        typeof given.range[0] === 'number' ? [-1e300, 1e300] : ['0001-01-01', '9999-12-31'];
      if (type) expect(await within(...all)).toHaveLength(places.length - idsAt(null).length);
    });

    it('is grouped', async () => {
      const inOrder = [...new Set(places)];
      const reply = await serve({ groupBy: [{ field: 'value' }] });
      expect(reply.groups.map(({ keys }) => keys)).toEqual(
        inOrder.map((at) => [shown[at] ?? null]),
      );
      expect(idsIn(reply)).toEqual(inOrder.flatMap(idsAt));

      const options = { rows: ['value'] };
      const cells = await sourceOf().aggregates(options);
      expect(new Set(cells)).toEqual(
        new Set(inOrder.map((at) => ({ value: shown[at] ?? null, count: idsAt(at).length }))),
      );
      for (const at of inOrder) {
        const found = await sourceOf().drill(options, { value: shown[at] ?? null });
        expect(idsIn(found).sort()).toEqual(idsAt(at));
      }
      const topped = await sourceOf().aggregates({ rows: [{ field: 'value', top: 1 }] });
      expect(topped.sort((a, b) => !!a.value.other - !!b.value.other)).toEqual([
        { value: shown[1], count: 2 },
        { value: { other: true }, count: places.length - 2 },
      ]);
    });

    it('is a value, with a true total', async () => {
      const aggregates = ['min', 'max', 'count', ...(given.sum === undefined ? [] : ['sum'])];
      const asNumber = (value) => (type.match(/decimal|numeric\(/i) ? +value : value);
      const expected = {
        min: asNumber(shown[0]),
        max: asNumber(shown.at(-1)),
        count: places.length - idsAt(null).length,
        sum: given.sum,
      };
      const lastCellOf = (rows, options) =>
        sketch(fromAggregates(rows, options))
          .split(/ [|/] /)
          .at(-1);
      for (const aggregate of aggregates) {
        const values = [{ field: 'value', aggregate }];
        const whole = await sourceOf().aggregates({ values });
        expect(whole, aggregate).toEqual([{ value: expected[aggregate] }]);
        const options = { rows: ['id'], values, totals: true };
        expect(lastCellOf(await sourceOf().aggregates(options), options), aggregate).toEqual(
          lastCellOf(whole, { values }),
        );
      }
      const values = [{ field: 'value', aggregate: 'countDistinct' }];
      expect(await sourceOf().aggregates({ values })).toEqual([{ value: pairs.length }]);
    });
  });
}
