import { sql } from 'spanwise/sql';
import { beforeEach, describe, expect, it } from 'vitest';

const DECLARED = {
  clickhouse: { id: 'Nullable(Int32)', size: 'Nullable(Int32)' },
  other: { id: 'integer not null', size: 'INTEGER' },
};
const OPTIONS = { cols: ['id', { name: 'size', filter: 'select' }], rowKey: 'id' };
const PAGE = { start: 0, end: 9 };

/** How a source learns its types, and how it copes when they change. */
export function testSchema(engineOf) {
  describe('types', () => {
    const fill = (type, sizes) =>
      engineOf().create(
        'boxes',
        { id: 'int', size: type },
        sizes.map((size, id) => ({ id, size })),
      );
    const sizesIn = ({ records }) => records.map(({ size }) => size);
    beforeEach(() => fill('int', [7, 10]));

    it('are looked up once, for calls at the same time and for narrower sources', async () => {
      const [source, calls, lookups] = engineOf().watch({ from: 'boxes' });
      const ask = (id) => source.where({ id }).records(OPTIONS)(PAGE);
      expect((await Promise.all([0, 1].map(ask))).map(sizesIn)).toEqual([[7], [10]]);
      expect(await source.aggregates({ values: ['size'] })).toEqual([{ size: 17 }]);
      // MySQL tells the family of a type first, and SQLite has none.
      expect(lookups).toHaveLength({ mysql: 2, sqlite: 0 }[engineOf().dialect] ?? 1);
      expect(calls).toHaveLength(5);
    });

    it('are still learned if the call that asked first is aborted', async () => {
      const serve = engineOf().source({ from: 'boxes' }).records(OPTIONS);
      const controller = new AbortController();
      const [first, second] = [serve(PAGE, controller.signal), serve(PAGE)];
      controller.abort('outdated');
      await expect(first).rejects.toBe('outdated');
      expect(sizesIn(await second)).toEqual([7, 10]);
    });

    it('are not looked up if they are declared', async () => {
      const types = DECLARED[engineOf().dialect] ?? DECLARED.other;
      const [source, calls, lookups] = engineOf().watch({ from: 'boxes', types });
      const filters = [{ col: 'size', is: '10' }];
      expect(sizesIn(await source.records(OPTIONS)({ ...PAGE, filters }))).toEqual([10]);
      expect([lookups.length, calls.length]).toEqual([0, 2]);
    });

    it('lose no record if they are wrongly declared as not null', async ({ skip }) => {
      if (engineOf().dialect === 'clickhouse') skip();
      await fill('int', [7, null]);
      const types = { id: 'integer', size: 'integer not null' };
      const serve = engineOf().source({ from: 'boxes', types }).records(OPTIONS);
      expect(sizesIn(await serve(PAGE))).toEqual([7, null]);
    });

    it('are learned for fields, values and a query', async () => {
      const source = engineOf().source({
        from: sql`SELECT size FROM boxes WHERE id >= ${0}`,
        fields: { twice: sql`size * 2`, label: sql`CASE WHEN size > 8 THEN '02' ELSE '01' END` },
        values: { share: sql`100 * count(size) / count(*)` },
      });
      const values = ['twice', { field: 'share', aggregate: 'given' }];
      expect(await source.aggregates({ rows: ['label'], values })).toEqual([
        { label: '01', twice: 14, share: 100 },
        { label: '02', twice: 20, share: 100 },
      ]);
    });

    it.each([
      ['a page', (serve) => serve(PAGE).then(sizesIn), ['07', 'large']],
      [
        'a filter that the old type could not match',
        (serve) => serve({ ...PAGE, filters: [{ col: 'size', is: 'large' }] }).then(sizesIn),
        ['large'],
      ],
      [
        'a pivot',
        (_, source) =>
          source.aggregates({ rows: ['size'] }).then((records) => sizesIn({ records })),
        ['07', 'large'],
      ],
      [
        'a drill',
        (_, source) => source.drill({ rows: ['size'] }, { size: 'large' }).then(sizesIn),
        ['large'],
      ],
    ])('are learned anew when they change, in %s', async (_, ask, expected) => {
      const source = engineOf().source({ from: 'boxes' });
      const serve = source.records(OPTIONS);
      await serve(PAGE);
      await fill('text', ['07', 'large']);
      expect(await ask(serve, source)).toEqual(expected);
    });

    it('are learned anew for a call that fails on an old type beside a new column', async () => {
      const source = engineOf().source({ from: 'boxes' });
      await fill('float', [0.5]);
      await source.aggregates({ rows: ['size'] });
      await fill('text', ['large']);
      expect(await source.aggregates({ rows: ['size', 'id'] })).toEqual([
        { size: 'large', id: 0, count: 1 },
      ]);
    });

    it('are checked before a statement acts on a selection', async () => {
      const serve = engineOf()
        .source({ from: 'boxes' })
        .records({ cols: ['id'], rowKey: 'size' });
      await serve(PAGE);
      await fill('text', ['small', 'large']);
      const selection = { match: { words: [], filters: [] }, except: ['large'] };
      const statement = await serve.statementFor(selection, (keys) => keys);
      expect(await engineOf().run(statement.sql, statement.params)).toEqual([{ sw_key: 'small' }]);
    });

    it('are learned anew when a column starts to allow NULL', async ({ skip }) => {
      if (!/postgres|mysql/.test(engineOf().dialect)) skip();
      await fill('INTEGER NOT NULL', [7, 10]);
      const serve = engineOf().source({ from: 'boxes' }).records(OPTIONS);
      await serve(PAGE);
      await fill('int', [7, null, 10]);
      const sorted = (direction) =>
        serve({ ...PAGE, sort: [{ col: 'size', direction }] }).then(sizesIn);
      expect([await sorted('desc'), await sorted('asc')]).toEqual([
        [10, 7, null],
        [7, 10, null],
      ]);
    });

    it('find a label that an enum got later', async ({ skip }) => {
      const { dialect, execute, source } = engineOf();
      if (dialect !== 'postgres') skip();
      await execute("CREATE TYPE size AS ENUM ('small')");
      await fill('size', ['small']);
      const serve = source({ from: 'boxes' }).records(OPTIONS);
      await serve(PAGE);
      await execute("ALTER TYPE size ADD VALUE 'large'");
      await fill('size', ['small', 'large']);
      expect(sizesIn(await serve({ ...PAGE, filters: [{ col: 'size', is: 'large' }] }))).toEqual([
        'large',
      ]);
    });
  });
}
