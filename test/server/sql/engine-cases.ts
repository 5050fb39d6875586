import { readFileSync } from 'node:fs';
import { fromAggregates, pivot, query, TableError, toHtml } from 'spanwise';
import { sql } from 'spanwise/sql';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { sketch } from '../../support/read';
import { testCalculations } from './calculation-cases';
import { testCosts } from './cost-cases';
import type { Engine } from './engines/engine';
import { testMatching } from './matching-cases';
import { testFieldOptions } from './pivot-table/field-options';
import { testManyMembers } from './pivot-table/many-members';
import { testReaderActions } from './pivot-table/reader-actions';
import { testPivotRequests } from './pivot-table/requests';
import { testStoredStates } from './pivot-table/stored-states';
import { testReader } from './reader-cases';
import { testRecords } from './records-cases';
import { testSameAsMemory } from './same-as-memory';
import { testSameTable } from './same-table';
import { testSchema } from './schema-cases';
import { testSelection } from './selection-cases';
import { testStatistics } from './statistics-cases';
import { testTypes } from './type-cases';

const SALES = [
  { tenant: 1, shop: 'Oslo', buyer: 'Ann', price: 10, cost: 5, day: '2026-01-31' },
  { tenant: 1, shop: 'Oslo', buyer: 'Bo', price: 30, cost: 5, day: '2026-04-01' },
  { tenant: 1, shop: "O'Brien", buyer: 'Ann', price: 60, cost: 45, day: '2026-04-02' },
  { tenant: 2, shop: 'Rome', buyer: 'Cy', price: 7, cost: 1, day: '1969-12-28' },
  { tenant: 2, shop: null, buyer: 'Cy', price: 1, cost: 1, day: null },
];
const COLUMNS = {
  tenant: 'int',
  shop: 'text',
  buyer: 'text',
  price: 'int',
  cost: 'int',
  day: 'date',
};
const BY_SHOP = { rows: ['shop'], values: ['price'], totals: true };

async function refusalOf(promise) {
  const error = await promise.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(TableError);
  return error;
}

/** All that each engine must do. `runs` is the number of random pivots. */
export function testEngine(name, open, runs) {
  let engine: Engine;
  beforeAll(async () => {
    engine = await open();
    await engine.create('sales', COLUMNS, SALES);
  }, 60_000);
  afterAll(() => engine?.close());

  const sales = (more) => engine.source({ from: 'sales', ...more });
  const body = async (grid) => sketch(await grid, 'body');
  async function expectSame(columns, records, options) {
    await engine.create('cases', columns, records);
    const rows = await engine.source({ from: 'cases' }).aggregates(options);
    const grid = fromAggregates(JSON.parse(JSON.stringify(rows)), options);
    expect(toHtml(grid)).toBe(toHtml(pivot(records, options)));
  }

  testSameAsMemory(() => engine, runs);
  testMatching(() => engine);
  testTypes(() => engine, name);
  testSchema(() => engine);
  testCosts(() => engine);
  testCalculations(() => engine, runs);
  testStatistics(() => engine);
  testSelection(() => engine);
  testReader(() => engine);
  testRecords(() => engine, runs > 50);
  testSameTable(() => engine, Math.ceil(runs / 4));
  testReaderActions(() => engine, Math.ceil(runs / 8));
  testFieldOptions(() => engine);
  testManyMembers(() => engine);
  testStoredStates(() => engine);
  testPivotRequests(() => engine);

  it('fetches cells, totals and "Other" in one statement', async () => {
    const [source, calls] = engine.watch({ from: 'sales' });
    const grid = await source.pivot({
      rows: [{ field: 'shop', top: 1 }],
      values: ['price', { field: 'buyer', aggregate: 'countDistinct' }],
      totals: true,
    });
    expect([sketch(grid, 'body'), sketch(grid, 'foot')]).toEqual([
      "O'Brien | 60 | 1 / Other | 48 | 3",
      'Total | 108 | 3',
    ]);
    expect(calls.map(({ count }) => count)).toEqual([3]);
  });

  it('takes one field twice, and a constant as a field', async () => {
    const options = {
      rows: ['shop', 'all'],
      cols: ['shop'],
      values: [
        { field: 'price', aggregate: 'mean' },
        { field: 'shop', aggregate: 'countDistinct' },
      ],
      totals: true,
      subtotals: true,
    };
    const records = SALES.map((sale) => ({ ...sale, all: 'x' }));
    const grid = await sales({ fields: { all: sql`lower('X')` } }).pivot(options);
    expect(toHtml(grid)).toBe(toHtml(pivot(records, options)));
  });

  it('cuts keys that tie for top as pivot does with records in the order of the keys', async () => {
    const records = [...'dbcaee'].map((key, at) => ({ key, n: 2 ** at }));
    const options = { rows: [{ field: 'key', top: 3 }], values: [{ aggregate: 'count' }, 'n'] };
    await engine.create('cases', { key: 'text', n: 'int' }, records);
    const byKey = 'e | 2 | 48 / a | 1 | 8 / b | 1 | 2 / Other | 2 | 5';
    expect(await body(engine.source({ from: 'cases' }).pivot(options))).toBe(byKey);
    const sorted = records.toSorted((a, b) => a.key.localeCompare(b.key));
    expect(await body(pivot(sorted, options))).toBe(byKey);
    expect(await body(pivot(records, options))).toBe(
      'e | 2 | 48 / d | 1 | 1 / b | 1 | 2 / Other | 2 | 12',
    );
  });

  it('orders keys that are one number as pivot does, whichever record is first', async () => {
    for (const keys of [
      ['1.0', '01', '1', 'a1', 'a01'],
      ['a01', '01', '1', '1.0', 'a1'],
    ]) {
      for (const order of ['asc', 'desc']) {
        const records = keys.map((key) => ({ key }));
        await expectSame({ key: 'text' }, records, { rows: [{ field: 'key', order }] });
      }
    }
  });

  it('takes columns that are named as its own might be', async () => {
    const names = ['sw_period0', 'sw_date0', 'sw_k0', 'sw_v0', 'sw_key', 'sw_s0', 'sw_count'];
    const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
    await engine.create('cases', { day: 'date', ...each('int') }, [
      { day: '2026-05-01', ...each(7) },
    ]);
    const source = engine.source({ from: 'cases' });
    const rows = [{ field: 'day', by: 'quarter' }];
    const serve = source.records({ cols: ['day', ...names], rowKey: 'sw_key' });
    const reply = await serve({ start: 0, end: 1, groupBy: rows });
    expect([reply.groups[0].keys, reply.records]).toEqual([
      ['2026-Q2'],
      [{ day: '2026-05-01', ...each(7) }],
    ]);
    expect((await source.drill({ rows }, { day: '2026-Q2' })).records).toMatchObject([each(7)]);
  });

  it('gives the greatest label of an enum as the total, or none that it cannot know', async ({
    skip,
  }) => {
    const labels = "('low', 'medium', 'high')";
    if (engine.dialect === 'postgres')
      await engine.execute(`CREATE TYPE urgency AS ENUM ${labels}`);
    const type =
      { postgres: 'urgency', sqlite: '', clickhouse: `Enum${labels}` }[engine.dialect] ??
      `ENUM${labels}`;
    if (!type) skip();
    const records = ['high', 'medium', 'low'].map((level, at) => ({ team: 'abc'[at], level }));
    await engine.create('cases', { team: 'text', level: type }, records);
    const grid = await engine
      .source({ from: 'cases' })
      .pivot({ rows: ['team'], values: [{ field: 'level', aggregate: 'max' }], totals: true });
    const totalOf = (teams) =>
      sketch(
        query(grid).where((row) => teams.includes(row.name)),
        'foot',
      );
    expect(['abc', 'ab', 'b', 'bc'].map(totalOf)).toEqual([
      'Total | high',
      'Total | high',
      'Total | medium',
      'Total |',
    ]);
  });

  it('gives the greatest of the names that a filter leaves', async () => {
    const grid = await sales().pivot({
      rows: ['price'],
      values: [{ field: 'buyer', aggregate: 'max' }],
      totals: true,
    });
    expect(
      sketch(
        query(grid).where((row) => +row.name > 7),
        'foot',
      ),
    ).toBe('Total | Bo');
  });

  it('adds and divides intervals, on every level', async ({ skip }) => {
    if (!/postgres|duckdb/.test(engine.dialect)) skip();
    const records = ['1 hour', '3 hours', '8 hours'].map((spent, at) => ({
      team: 'aab'[at],
      spent,
    }));
    await engine.create('cases', { team: 'text', spent: 'INTERVAL' }, records);
    const values = ['sum', 'mean', 'median'].map((aggregate) => ({ field: 'spent', aggregate }));
    const grid = await engine
      .source({ from: 'cases' })
      .pivot({ rows: ['team'], values, totals: true });
    expect([sketch(grid, 'body'), sketch(grid, 'foot')]).toEqual([
      'a | 04:00:00 | 02:00:00 | 02:00:00 / b | 08:00:00 | 08:00:00 | 08:00:00',
      'Total | 12:00:00 | 04:00:00 | 03:00:00',
    ]);
  });

  it("gives the manual's ratio of sums on integers, and a blank for a sum of 0", async () => {
    const [, text] = /margin: sql`(.*)`/.exec(readFileSync('docs/databases.md', 'utf8'));
    const margin = sql(Object.assign([text], { raw: [text] }));
    const records = [
      { shop: 'a', price: 3, cost: 2 },
      { shop: 'b', price: 0, cost: 0 },
    ];
    await engine.create('cases', { shop: 'text', price: 'int', cost: 'int' }, records);
    const format = { style: 'percent', maximumFractionDigits: 6 };
    const grid = engine
      .source({ from: 'cases', values: { margin } })
      .pivot({ rows: ['shop'], values: [{ field: 'margin', aggregate: 'given', format }] });
    expect(await body(grid)).toBe('a | 33.333333% / b |');
  });

  it('multiplies an integer column by a bound fraction', async () => {
    const source = sales({ fields: { gross: sql`price * ${1.25}` }, where: sql`price > ${7.5}` });
    expect(await source.aggregates({ values: ['gross'] })).toEqual([{ gross: 125 }]);
  });

  it('binds the values of from and where, and keeps each where', async () => {
    const [source, calls] = engine.watch({
      from: sql`SELECT * FROM sales WHERE price > ${5} -- a comment`,
      where: sql`shop = ${"O'Brien"} OR buyer IN (${['Bo', 'Cy']})`,
    });
    expect(await body(source.where({ tenant: 1 }).pivot(BY_SHOP))).toBe("O'Brien | 60 / Oslo | 30");
    expect(calls[0].params.slice(0, 5).join()).toBe("5,O'Brien,Bo,Cy,1");
    expect(calls[0].text).not.toContain('Brien');
    expect(await body(sales({ where: { shop: ['Rome', null] } }).pivot(BY_SHOP))).toBe(
      'Rome | 7 / (missing) | 1',
    );
    expect(await body(sales({ where: { shop: [] } }).pivot(BY_SHOP))).toBe('No data');
  });

  it('binds dates, booleans, fractions and long integers', async () => {
    const at = new Date('2026-03-01T12:00:00.250Z');
    const one = { at, done: true, part: 0.5, serial: 9007199254740993n, day: '2026-03-01' };
    const other = { at: new Date(0 + 1e12), done: false, part: 1, serial: 9007199254740992n };
    const columns = { at: 'moment', done: 'boolean', part: 'float', serial: 'bigint', day: 'date' };
    await engine.create('cases', columns, [one, other, other]);
    for (const [field, value] of Object.entries(one)) {
      const source = engine.source({ from: 'cases', where: { [field]: value } });
      expect(await source.aggregates(), field).toEqual([{ count: 1 }]);
    }
  });

  it('takes any name for a table or a column', async () => {
    const names = [
      'a"; --',
      'b`c',
      "d'e",
      'f\\',
      'g?$1',
      '{p1:String}',
      'h.i',
      'select',
      '__proto__',
    ];
    const entries = (value) => Object.fromEntries(names.map((name) => [name, value]));
    await engine.create('odd"`; --', entries('int'), [entries(2), entries(2)]);
    const source = engine.source({ from: 'odd"`; --', where: entries(2) });
    const rows = await source.aggregates({ rows: names.slice(0, 4), values: names.slice(4) });
    expect(Object.entries(rows[0])).toEqual(names.map((name, at) => [name, at < 4 ? 2 : 4]));
  });

  it('takes SQL as a field, and a ratio of sums as a value', async () => {
    const source = sales({
      where: { tenant: 1 },
      fields: {
        profit: sql`price - cost`,
        band: sql`CASE WHEN price > ${20} THEN 'high' ELSE 'low' END`,
      },
      values: { margin: sql`100.0 * sum(price - cost) / sum(price)` },
    });
    const grid = await source.pivot({
      rows: ['band'],
      values: [
        'profit',
        { field: 'margin', aggregate: 'given', format: { maximumFractionDigits: 1 } },
      ],
      totals: true,
    });
    expect(sketch(grid)).toBe(
      'Band | Profit | Margin / high | 40 | 44.4 / low | 5 | 50 / Total | 45 | 45',
    );
    const filtered = query(grid).where((row) => row.name === 'low');
    expect(sketch(filtered, 'foot')).toBe('Total | 5 |');
  });

  it.each(['year', 'quarter', 'month', 'week', 'day'])('finds the %s of a day before 1970', (by) =>
    expectSame(COLUMNS, SALES, { rows: [{ field: 'day', by }], timeZone: 'America/New_York' }),
  );

  it('keeps moments, booleans and the text of decimals as keys', async () => {
    const { dialect } = engine;
    const at = new Date('2026-03-01T23:30:00.250Z');
    const done = /sqlite|mysql/.test(dialect) ? 1 : true;
    const record = { at: dialect === 'sqlite' ? at.toISOString() : at, done, price: '12.25' };
    await expectSame({ at: 'moment', done: 'boolean', price: 'decimal' }, [record, {}], {
      rows: ['at', 'done', 'price'],
      values: [{ field: 'at', aggregate: 'max' }],
      totals: true,
      timeZone: 'Asia/Tokyo',
    });
  });

  it('takes a time without a zone as written, where the engine has one', async ({ skip }) => {
    if (/clickhouse|mysql/.test(engine.dialect)) skip();
    await expectSame({ at: 'clock' }, [{ at: '2026-03-31 23:30:00' }], {
      rows: [{ field: 'at', by: 'quarter' }],
      timeZone: 'Asia/Tokyo',
    });
  });

  it('gives one line to keys that a collation joins', async ({ skip }) => {
    const { [engine.dialect]: type = skip() } = {
      duckdb: 'TEXT COLLATE NOCASE',
      sqlite: 'TEXT COLLATE NOCASE',
      mysql: 'VARCHAR(9) COLLATE utf8mb4_general_ci',
    };
    const records = ['oslo', 'Oslo', 'OSLO'].map((shop, n) => ({ shop, n }));
    await engine.create('cases', { shop: type, n: 'int' }, records);
    const values = [{ field: 'n', aggregate: 'mean' }];
    const grid = engine
      .source({ from: 'cases' })
      .pivot({ rows: ['shop'], cols: ['n'], values, totals: true });
    expect((await body(grid)).toLowerCase()).toBe('oslo | 0 | 1 | 2 | 1');
    const cells = Array.from({ length: 40 }, (_, at) => ({ shop: at ? `${at}` : 'Oslo' }));
    for (const some of [cells.slice(0, 1), cells]) {
      const found = await engine.source({ from: 'cases' }).drill({ rows: ['shop'] }, some);
      expect(found.records).toHaveLength(3);
    }
  });

  it.each([
    [{ values: ['shop'] }],
    [{ values: [{ field: 'shop', aggregate: 'mean' }] }],
    [{ values: [{ field: 'shop', aggregate: 'median' }] }],
    [{ rows: [{ field: 'shop', by: 'year' }] }],
    [{ rows: [{ field: 'price', by: 'year' }] }],
  ])('refuses %j, which has no true answer', async (options) => {
    expect((await refusalOf(sales().pivot(options))).code).toMatch(/database|invalid-value/);
  });

  it('refuses a table past the limit of slots after fetching one row', async () => {
    const records = Array.from({ length: 3200 }, (_, n) => ({ a: n, b: n }));
    await engine.create('cases', { a: 'int', b: 'int' }, records);
    const [source, calls] = engine.watch({ from: 'cases' });
    const error = await refusalOf(source.aggregates({ rows: ['a'], cols: ['b'] }));
    expect([error.code, calls[0].count]).toEqual(['limit', 1]);
    expect(error.message).toContain('3200 rows × 3200 columns');
    const fitting = source.where(sql`a < ${3162}`);
    expect(await fitting.aggregates({ rows: ['a'], cols: ['b'] })).toHaveLength(3162);
  });

  it("gives the database's error as the cause, also for a misspelt column", async () => {
    const error = await refusalOf(sales().pivot({ rows: ['shopp'] }));
    expect([error.code, error.message]).toEqual(['database', expect.stringContaining('shopp')]);
    expect(error.cause).toBeInstanceOf(Error);
  });

  it('drills by keys, within the where and the limit', async () => {
    const options = { rows: ['shop'], cols: [{ field: 'day', by: 'quarter' }] };
    const source = sales({ where: { tenant: 1 } });
    const found = await source.drill(options, { shop: 'Oslo', day: '2026-Q2' });
    expect(found).toMatchObject({ records: [{ buyer: 'Bo' }], more: false });
    expect(Object.keys(found.records[0])).toEqual(Object.keys(COLUMNS));
    const counts = async (cell, limit) => {
      const { records, more } = await source.drill(options, cell, { limit });
      return [records.length, more];
    };
    expect([await counts({}, 2), await counts({}, 3), await counts([], 3)]).toEqual([
      [2, true],
      [3, false],
      [0, false],
    ]);
  });

  it('stops a running query, and goes on working', async ({ skip }) => {
    // In process, SQLite and ClickHouse cannot be interrupted.
    const { [engine.dialect]: from = skip() } = {
      duckdb: sql`SELECT range AS n FROM range(1000000000000)`,
      postgres: sql`SELECT 1 AS n FROM pg_sleep(600)`,
      mysql: sql`SELECT sleep(600) AS n`,
    };
    let running: Promise<unknown>;
    const run = (...given) => {
      running = engine.run(...given).catch(() => []);
      return running;
    };
    const signal = AbortSignal.timeout(300);
    const slow = engine.source({ from, run }).pivot({ values: ['n'] }, { signal });
    await expect(slow).rejects.toMatchObject({ name: 'TimeoutError' });
    await running;
    expect(await sales().aggregates()).toEqual([{ count: 5 }]);
  });
}
