import { beforeAll, describe, expect, it } from 'vitest';

const FILMS = Array.from({ length: 3200 }, (_, id) => ({
  id,
  title: `Film ${id}`,
  made: 1900 + (id % 100),
}));
const sizeOf = ({ text, params }) => text.length + params.join().length;
const idsIn = ({ records }) => records.map(({ id }) => Number(id)).sort((a, b) => a - b);

/** Statements stay small, however many keys or cells a request has. */
export function testCosts(engineOf) {
  describe('long lists', () => {
    beforeAll(() => engineOf().create('films', { id: 'int', title: 'text', made: 'int' }, FILMS));
    const OPTIONS = { rows: ['title', 'id'], cols: ['made'] };

    it('drills into a grand total as cheaply as into 101 of its cells', async () => {
      const [source, calls] = engineOf().watch({ from: 'films' });
      for (const cells of [FILMS, FILMS.slice(0, 101)]) {
        const { records, more } = await source.drill(OPTIONS, cells);
        expect([records.length, more]).toEqual([100, true]);
      }
      const [ofAll, ofFew] = calls.map(sizeOf);
      expect([calls.length, ofAll]).toEqual([2, ofFew]);
      expect(ofAll).toBeLessThan(25_000);
    });

    it('finds the few records of many cells that have gone, and all of a large limit', async () => {
      const [source, calls] = engineOf().watch({ from: 'films' });
      const gone = Array.from({ length: 20_000 }, (_, at) => ({ title: `Lost ${at}`, made: 1907 }));
      const options = { rows: ['title'], cols: ['made'] };
      const found = await source.drill(options, [...gone, { title: 'Film 7', made: 1907 }]);
      expect([idsIn(found), found.more, calls.length]).toEqual([[7], false, 3]);
      const some = FILMS.slice(0, 400);
      expect(idsIn(await source.drill(OPTIONS, some, { limit: 1000 }))).toEqual(
        some.map(({ id }) => id),
      );
    });

    it('gives a record once, though a cell and its total are far apart in the list', async () => {
      const cells = [...FILMS.slice(0, 300), { made: 1907 }];
      const found = await engineOf()
        .source({ from: 'films' })
        .drill(OPTIONS, cells, { limit: 1000 });
      const expected = FILMS.filter(({ id, made }) => id < 300 || made === 1907);
      expect(idsIn(found)).toEqual(expected.map(({ id }) => id));
    });

    it('binds a long list as a few parameters', async () => {
      const [source, calls] = engineOf().watch({ from: 'films' });
      const titles = FILMS.slice(0, 2000).map(({ title }) => title);
      expect(await source.where({ title: titles }).aggregates()).toEqual([{ count: 2000 }]);
      // SQLite's columns have no type, so it gets the values of a where as they are.
      if (engineOf().dialect === 'sqlite') calls.pop();
      const serve = source.records({ cols: ['id'], rowKey: 'title' });
      const grouped = await serve({ start: 0, end: 1000, groupBy: [{ field: 'id' }] });
      expect(grouped.records).toHaveLength(1000);
      const statement = await serve.statementFor({ keys: titles }, (keys) => keys);
      expect(await engineOf().run(statement.sql, statement.params)).toHaveLength(2000);
      // MySQL finds a value in a list by halving it, and takes 65,535 parameters.
      if (engineOf().dialect === 'mysql') return;
      expect(Math.max(...[...calls, statement].map(({ params }) => params.length))).toBeLessThan(
        10,
      );
    });
  });
}
