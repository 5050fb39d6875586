import { sql } from 'spanwise/sql';
import { describe, expect, it } from 'vitest';
import { sketch } from '../../support/read';
import { ASK } from './records-cases';

const FLOAT4 = { postgres: 'REAL', clickhouse: 'Nullable(Float32)' };
const MICROSECONDS = { clickhouse: "Nullable(DateTime64(6, 'UTC'))", mysql: 'DATETIME(6)' };

/** Values that change on their way from a database and back must still find their records. */
export function testMatching(engineOf) {
  describe('matching', () => {
    async function sourceOf(type, values) {
      const records = values.map((value, id) => ({ id, value }));
      await engineOf().create('matches', { id: 'int', value: type }, records);
      return engineOf().source({ from: 'matches' });
    }
    const idsIn = ({ records }) => records.map(({ id }) => id).sort();
    const idsWhere = async (source, value) => idsIn(await source.where({ value }).drill({}, {}));

    /** Each value is a cell of its own. */
    async function expectEachFound(source, count) {
      const options = { rows: ['value'], values: [{ field: 'id', aggregate: 'max' }] };
      const cells = JSON.parse(JSON.stringify(await source.aggregates(options)));
      expect(cells).toHaveLength(count);
      for (const cell of cells) {
        expect(idsIn(await source.drill(options, cell)), JSON.stringify(cell)).toEqual([cell.id]);
      }
      return cells;
    }

    it.each(['float', 'decimal'])(
      'finds a %s by the decimal comma that it is shown with',
      async (type) => {
        const source = await sourceOf(type, [1.25, 125, 31.2]);
        const serve = source.records({ cols: [{ name: 'value', filter: 'text' }], rowKey: 'id' });
        const found = async (request) =>
          idsIn(await serve({ ...ASK, search: ['value'], locale: 'de', ...request }));
        expect(await found({ words: ['1,2'] })).toEqual([0, 2]);
        expect(await found({ filters: [{ col: 'value', words: [',25'] }] })).toEqual([0]);
        expect(await found({ words: ['1,2'], search: [], groupBy: [{ field: 'value' }] })).toEqual([
          0, 2,
        ]);
        expect(await found({ words: ['1,2'], locale: 'en' })).toEqual([]);
      },
    );

    it('drills into a moment with microseconds, and serves its group and choice', async () => {
      const { dialect } = engineOf();
      const zone = MICROSECONDS[dialect] ? '' : 'Z';
      const moments = [
        '2026-03-31 23:30:00.123456',
        '2026-03-31 23:30:00.124',
        '2026-03-31 23:59:59.999999',
        '1969-12-31 10:00:00.000700',
      ].map((text) => text + zone);
      const source = await sourceOf(MICROSECONDS[dialect] ?? 'moment', moments);
      const cells = await expectEachFound(source, 4);
      const serve = source.records({
        cols: ['id', { name: 'value', filter: 'select' }],
        rowKey: 'id',
      });
      for (const { id, value } of cells) {
        const filters = [{ col: 'value', is: value.date ?? value }];
        expect(idsIn(await serve({ ...ASK, search: [], filters }))).toEqual([id]);
      }
      const groupBy = [{ field: 'value' }];
      expect(idsIn(await serve({ ...ASK, search: [], groupBy }))).toEqual([0, 1, 2, 3]);
    });

    it.each(['4 bytes', '8 bytes'])('finds a float of %s by the number shown', async (size) => {
      const type = size === '8 bytes' ? 'float' : (FLOAT4[engineOf().dialect] ?? 'FLOAT');
      const source = await sourceOf(type, [0.1, 0.3, 2, 123456789, 1e20, 1.1e-7, null]);
      await expectEachFound(source, 7);
      expect(await idsWhere(source, [0.1, 2, 1e20, null])).toEqual([0, 2, 4, 6]);
    });

    it('tells apart keys that share a millisecond', async () => {
      const { dialect, run } = engineOf();
      const zone = MICROSECONDS[dialect] ? '' : 'Z';
      const moments = ['123000', '123456', '124789'].map(
        (end) => `2026-03-31 23:30:00.${end}${zone}`,
      );
      const source = await sourceOf(MICROSECONDS[dialect] ?? 'moment', moments);
      const serve = source.records({ cols: ['id'], rowKey: 'value' });
      const { records } = await serve({ start: 0, end: 3 });
      const keys = records.map(({ value }) => (value.date ? `${Date.parse(value.date)}` : value));
      expect(new Set(keys).size).toBe(3);
      const { date } = records[2].value;
      // SQLite's moments come as the text that it holds.
      if (dialect !== 'sqlite') expect(await idsWhere(source, new Date(date))).toEqual([2]);
      for (const [id, key] of keys.entries()) {
        const found = await serve.statementFor(
          { keys: [key] },
          (query) =>
            sql`SELECT id FROM (SELECT * FROM matches LIMIT 9) AS m WHERE value IN (${query})`,
        );
        expect(await run(found.sql, found.params)).toEqual([{ id }]);
      }
    });

    it('refuses a selected moment whose millisecond another record has come to share', async ({
      skip,
    }) => {
      const { dialect } = engineOf();
      if (dialect === 'sqlite') skip();
      const zone = MICROSECONDS[dialect] ? '' : 'Z';
      const moments = ['123456', '123999'].map((end) => `2026-03-31 23:30:00.${end}${zone}`);
      const source = await sourceOf(MICROSECONDS[dialect] ?? 'moment', moments.slice(0, 1));
      const serve = source.records({ cols: ['id'], rowKey: 'value' });
      const { records } = await serve({ start: 0, end: 1 });
      await sourceOf(MICROSECONDS[dialect] ?? 'moment', moments);
      const keys = [`${Date.parse(records[0].value.date)}`];
      await expect(serve.statementFor({ keys }, (query) => query)).rejects.toThrow(
        /several records/,
      );
    });

    it('finds the children of a padded key', async () => {
      const records = [{ id: 'a' }, { id: 'b', parent: 'a' }];
      await engineOf().create('matches', { id: 'CHAR(5)', parent: 'text' }, records);
      const serve = engineOf()
        .source({ from: 'matches' })
        .records({ cols: ['id'], rowKey: 'id', parentKey: 'parent', childRows: 'parts' });
      const [top] = (await serve({ start: 0, end: 9 })).records;
      expect([top.parts, (await serve({ start: 0, end: 9, parent: top.id })).count]).toEqual([
        true,
        1,
      ]);
    });

    it('serves a table that has a column of geometry', async ({ skip }) => {
      if (engineOf().dialect !== 'mysql') skip();
      const source = await sourceOf('POINT', [{ sql: 'point(1, 2)' }]);
      const reply = await source.records({ cols: ['value'], rowKey: 'id' })({ start: 0, end: 1 });
      expect(reply.records[0].value).toMatch(/^0x0+1010+F03F0+40$/);
    });

    it('tells apart texts that differ in a space at their end', async () => {
      const type = engineOf().dialect === 'mysql' ? 'VARCHAR(9) COLLATE utf8mb4_bin' : 'text';
      const source = await sourceOf(type, ['a', 'a ']);
      const serve = source.records({ cols: [{ name: 'value', filter: 'select' }], rowKey: 'id' });
      const ask = (request) => serve({ start: 0, end: 9, ...request });
      expect((await ask({ choices: ['value'] })).choices.value.sort()).toEqual(['a', 'a ']);
      expect(idsIn(await ask({ filters: [{ col: 'value', is: 'a ' }] }))).toEqual([1]);
      expect((await ask({ groupBy: [{ field: 'value' }] })).groups).toHaveLength(2);
    });

    it.each([
      [
        'a day of 23 hours',
        'America/New_York',
        '2026-03-08',
        '2026-03-08T05:00Z',
        '2026-03-09T04:00Z',
      ],
      ['a day of 25 hours', 'Europe/Oslo', '2026-10-25', '2026-10-24T22:00Z', '2026-10-25T23:00Z'],
      [
        'a day without a midnight',
        'America/Santiago',
        '2026-09-06',
        '2026-09-06T04:00Z',
        '2026-09-07T03:00Z',
      ],
    ])('filters by %s', async (_, timeZone, day, first, next) => {
      const times = [first, next].flatMap((end) =>
        [-1, 0].map((off) => new Date(Date.parse(end) + off)),
      );
      const source = await sourceOf('moment', times);
      const serve = source.records({ cols: [{ name: 'value', filter: 'range' }], rowKey: 'id' });
      const filters = [{ col: 'value', min: day, max: day }];
      expect(idsIn(await serve({ start: 0, end: 9, filters, timeZone }))).toEqual([1, 2]);
      const rows = [{ field: 'value', by: 'day' }];
      expect(idsIn(await source.drill({ rows, timeZone }, { value: day }))).toEqual([1, 2]);
    });

    it.for(['date', 'clock', 'moment'])(
      'filters a %s that may be infinity',
      async (type, { skip }) => {
        if (!/postgres|duckdb/.test(engineOf().dialect)) skip();
        const source = await sourceOf(type, ['-infinity', '2026-02-10', 'infinity']);
        const ask = async (filter, test) => {
          const serve = source.records({ cols: [{ name: 'value', filter }], rowKey: 'id' });
          return idsIn(await serve({ start: 0, end: 9, filters: [{ col: 'value', ...test }] }));
        };
        expect(await ask('range', { min: '2026-02-01', max: '2026-03-01' })).toEqual([1]);
        expect(await ask('range', { min: '2026-02-01' })).toEqual([1, 2]);
        expect(await ask('select', { is: 'infinity' })).toEqual([2]);
        expect(idsIn(await source.drill({ rows: ['value'] }, { value: 'infinity' }))).toEqual([2]);
        const values = [{ field: 'value', aggregate: 'min' }];
        const grid = await source.pivot({ rows: ['id'], values, totals: true });
        expect(sketch(grid, 'foot')).toBe('Total | -infinity');
        await expect(source.aggregates({ rows: [{ field: 'value', by: 'year' }] })).rejects.toThrow(
          /no date/,
        );
      },
    );

    it.for([
      ['boolean', [false, true], true],
      ['int', [1, 7], '07'],
      ['clock', ['2026-05-03 09:00:00', '2026-05-03 10:00:00'], '2026-05-03T10:00:00.000'],
    ])(
      'drills by a key of %s in any spelling that where takes',
      async ([type, values, value], { skip }) => {
        // ClickHouse reads no number with a leading zero.
        if (type === 'int' && engineOf().dialect === 'clickhouse') skip();
        const source = await sourceOf(type, values);
        // SQLite has no type for times, so their text must be the same.
        const expected = type === 'clock' && engineOf().dialect === 'sqlite' ? [] : [1];
        expect(await idsWhere(source, value)).toEqual(expected);
        expect(idsIn(await source.drill({ rows: ['value'] }, { value }))).toEqual(expected);
      },
    );

    it('finds no integer by a fraction, and a decimal by its number', async () => {
      expect(await idsWhere(await sourceOf('int', [1, 2]), [1.25, 2])).toEqual([1]);
      expect(await idsWhere(await sourceOf('decimal', ['0.10', '0.11']), 0.1)).toEqual([0]);
    });

    it('finds a Date in each form that SQLite has, and refuses one in SQL', async ({ skip }) => {
      if (engineOf().dialect !== 'sqlite') skip();
      const [day, at] = [new Date('2026-05-03'), new Date('2026-05-03T10:00:00Z')];
      const texts = ['2026-05-03 10:00:00', '2026-05-03T12:00+02:00', '2026-05-03T10:00:00.001Z'];
      const source = await sourceOf('', ['2026-05-03', +day, +at, ...texts, 'soon', null]);
      expect(await idsWhere(source, day)).toEqual([0, 1]);
      expect(await idsWhere(source, at)).toEqual([2, 3, 4]);
      expect(idsIn(await source.drill({ rows: ['value'] }, { value: day }))).toEqual([0, 1]);
      await expect(source.where(sql`value >= ${day}`).aggregates()).rejects.toMatchObject({
        code: 'invalid-value',
        message: expect.stringContaining('as its column holds it'),
      });
    });
  });
}
