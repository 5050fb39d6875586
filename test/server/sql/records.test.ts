import { TableError } from 'spanwise';
import { sql, sqlSource } from 'spanwise/sql';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { openDuckdb } from './engines/duckdb';
import { isLookup } from './engines/engine';
import { ASK } from './records-cases';

// What `records` does alike for all engines.

const cols = [
  'note',
  { name: 'shop', filter: 'select' },
  { name: 'buyer', filter: 'text' },
  { name: 'price', filter: 'range', total: 'sum' },
];
const many = (count, item) => Array.from({ length: count }, () => item);
const serveWith = (run, options?, dialect = 'duckdb', types = {}) =>
  sqlSource({ dialect, from: 'orders', run, types }).records({ cols, rowKey: 'id', ...options });

async function expectRefusal(message, call) {
  const run = vi.fn(() => []);
  const error = await call(serveWith(run)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TableError);
  expect([error.code, error.message]).toEqual(['invalid-request', expect.stringMatching(message)]);
  expect(run).not.toHaveBeenCalled();
}

it.each([undefined, null, 'text', 7, [[]]])('refuses %j as a request', (body) =>
  expectRefusal(/Give an object/, (serve) => serve(body)),
);

it.each([
  [/start is undefined/, { start: undefined }],
  [/start is -1/, { start: -1 }],
  [/start is "0"/, { start: '0' }],
  [/start is 0.5/, { start: 0.5 }],
  [/end is 1001. Give a whole number from 0 to 1000/, { end: 1001 }],
  [/end is 4/, { start: 5, end: 4 }],
  [/unknown part "where"/, { where: '1 = 1' }],
  [/unknown part "__proto__"/, JSON.parse('{"__proto__":{}}')],
  [/sort\[0\].col is "cost", which is no column/, { sort: [{ col: 'cost', direction: 'asc' }] }],
  [/"constructor", which is no column/, { sort: [{ col: 'constructor', direction: 'asc' }] }],
  [/direction is "asc, cost"/, { sort: [{ col: 'shop', direction: 'asc, cost' }] }],
  [/search\[0\] is "cost"/, { search: ['cost'] }],
  [/words is "a"/, { words: 'a' }],
  [/words\[0\] is an object/, { words: [{}] }],
  [/without a NUL/, { words: ['a\0'] }],
  [/well-formed/, { words: ['\ud800'] }],
  [/limit of 200 characters/, { words: ['a'.repeat(201)] }],
  [/The limit is 16/, { words: many(17, 'a') }],
  [/have 20 words/, { words: many(10, 'a'), filters: [{ col: 'buyer', words: many(10, 'b') }] }],
  [/"note", which has no filter/, { filters: [{ col: 'note', is: 'a' }] }],
  [/unknown part "min"/, { filters: [{ col: 'shop', min: 1 }] }],
  [/is is 7/, { filters: [{ col: 'shop', is: 7 }] }],
  [/min is "2026-02-30"/, { filters: [{ col: 'price', min: '2026-02-30' }] }],
  [/not the total that records has/, { totals: [{ field: 'price', aggregate: 'max' }] }],
  [/not the total that records has/, { totals: [{ field: 'note' }] }],
  [/"buyer", which has no select filter/, { choices: ['buyer'] }],
  [/"cost", which is not among the groupBy/, { groupBy: [{ field: 'cost' }] }],
  [/by is "hour"/, { groupBy: [{ field: 'shop', by: 'hour' }] }],
  [/Give a key/, { groupBy: [{ field: 'shop', order: [{ date: 'soon' }] }] }],
  [/The limit is 8/, { groupBy: many(9, { field: 'shop' }) }],
  [/groupRows.above is -1/, { groupRows: { above: -1 } }],
  [/locale is "en_US"/, { locale: 'en_US' }],
  [/timeZone is "Mars\/Base"/, { timeZone: 'Mars/Base' }],
  [/parent needs a parentKey/, { parent: '1' }],
  [/The limit is 10000/, { folded: many(10_001, 'a') }],
  [/at most 500000 characters/, { folded: ['a'.repeat(500_000)] }],
  [/at most 500000 characters/, { folded: JSON.parse('['.repeat(99_999) + ']'.repeat(99_999)) }],
])('refuses a request before any query: %s', (message, change) =>
  expectRefusal(message, (serve) => serve({ ...ASK, ...change })),
);

it.each([
  [/match is undefined/, {}],
  [/match has no words/, { match: {}, except: [] }],
  [/except is null/, { match: { words: [], filters: [] } }],
  [/keys\[0\] is 1/, { keys: [1] }],
  [/unknown part "match"/, { keys: [], match: {} }],
])('refuses a damaged selection, rather than select all: %s', (message, selection) =>
  expectRefusal(message, (serve) => serve.statementFor(selection, (keys) => keys)),
);

it.each([
  [/needs the cols of the table, and its rowKey/, { rowKey: undefined }],
  [/Did you mean "maxRows"/, { maxRow: 5 }],
  [/maxRows is a whole number/, { maxRows: 0 }],
  [/count is true or false/, { count: 'no' }],
  [/no column "shp". Did you mean "shop"/, { skip: ['shp'] }],
  [/The field of "a" is a function/, { cols: [{ name: 'a', field: () => 1 }] }],
  [/The parse of "a" is a function/, { cols: [{ name: 'a', parse: Number }] }],
  [/The compare of "a" is a function/, { cols: [{ name: 'a', compare: () => 0 }] }],
  [/The total of "a" is a function/, { cols: [{ name: 'a', total: () => 0 }] }],
  [/groups by the name of a field/, { groupBy: () => 1 }],
  [/needs both parentKey and childRows/, { parentKey: 'parent' }],
])('refuses options when the server starts: %s', (message, options) => {
  expect(() => serveWith(() => [], options)).toThrow(message);
});

it.each(['duckdb', 'postgres', 'clickhouse', 'sqlite', 'mysql'])(
  'puts no text of a request into the SQL for %s',
  async (dialect) => {
    const run = vi.fn(() => []);
    const filters = [
      { col: 'shop', is: '§1' },
      { col: 'buyer', words: ['§2'] },
    ];
    const type = dialect === 'clickhouse' ? 'String' : 'text';
    const types = { id: type, note: type, shop: type, buyer: type, price: type };
    const serve = serveWith(run, {}, dialect, types);
    const groupBy = [{ field: 'shop', order: ['§4'] }];
    await serve({ ...ASK, words: ['§3'], filters });
    await serve({ ...ASK, words: ['§3'], filters, groupBy, folded: ['§5'] });
    const selected = await serve.statementFor({ keys: ['§6'] }, (keys) => keys);
    const calls = [...run.mock.calls, [selected.sql, selected.params]];
    expect(calls.filter(([text]) => text.includes('§'))).toEqual([]);
    expect(calls.every(([, params]) => params.join().includes('§'))).toBe(true);
  },
);

it('hands the signal to the driver, and rejects with its reason', async () => {
  const controller = new AbortController();
  const run = vi.fn(() => new Promise(() => controller.abort('outdated')));
  await expect(serveWith(run)(ASK, controller.signal)).rejects.toBe('outdated');
  expect(run.mock.calls[0][2]).toBe(controller.signal);
});

let engine = null;
beforeAll(async () => {
  engine = await openDuckdb();
});
afterAll(() => engine.close());

const numbers = (count, options, run = engine.run) =>
  engine
    .source({ from: sql`SELECT range AS id FROM range(${count}::INTEGER)`, run })
    .records({ cols: [{ name: 'id', filter: 'select' }], rowKey: 'id', ...options });

it('refuses more groups or choices than its limits, and drops none', async () => {
  const ask = { ...ASK, search: [] };
  await expect(numbers(50_001)({ ...ask, groupBy: [{ field: 'id' }] })).rejects.toThrow(
    /50000 groups/,
  );
  await expect(numbers(10_001)({ ...ask, choices: ['id'] })).rejects.toThrow(/10000 choices/);
  expect((await numbers(10_000)({ ...ask, choices: ['id'] })).choices.id).toHaveLength(10_000);
  expect((await numbers(3000, { maxRows: 2000 })({ ...ask, end: 2000 })).records).toHaveLength(
    2000,
  );
});

it('counts the groups again if a record goes while they are read', async () => {
  const records = ['a', 'a', 'b'].map((shop, id) => ({ id, shop }));
  await engine.create('orders', { id: 'int', shop: 'text' }, records);
  const run = async (...call) => {
    const rows = await engine.run(...call);
    await engine.execute('DELETE FROM orders WHERE id = 1');
    return rows;
  };
  const serve = serveWith(run, { cols: ['shop'] });
  const reply = await serve({ ...ASK, search: [], groupBy: [{ field: 'shop' }] });
  expect([reply.records.length, ...reply.groups.map(({ size }) => size)]).toEqual([2, 1, 1]);
});

it("finds a period by its label, whatever its column's format is", async () => {
  const from = sql`SELECT range AS id, DATE '2026-01-15' + 30 * range::INTEGER AS sold FROM range(12)`;
  const serve = engine
    .source({ from, run: engine.run })
    .records({ cols: [{ name: 'sold', format: { dateStyle: 'medium' } }], rowKey: 'id' });
  const count = async (by, word) =>
    (await serve({ ...ASK, search: [], words: [word], groupBy: [{ field: 'sold', by }] })).count;
  expect([await count('quarter', 'q2'), await count('year', 'jan')]).toEqual([3, 0]);
});

it('folds all groups but the unfolded ones', async () => {
  const ask = { ...ASK, search: [], groupBy: [{ field: 'id' }], unfolded: ['1'] };
  const { groups } = await numbers(3)(ask);
  expect(groups.map(({ folded }) => !!folded)).toEqual([true, false, true]);
});

it('points to the size of fetchAll if a range is too long', () =>
  expect(numbers(3, { maxRows: 2 })({ ...ASK, search: [], end: 1000 })).rejects.toThrow(
    /maxRows is 2. For fetchAll, give that as its size/,
  ));

it('works out no totals for more groups than the limit', async () => {
  const [source, calls] = engine.watch({ from: sql`SELECT range AS id FROM range(200000)` });
  const serve = source.records({ cols: [{ name: 'id', total: 'sum' }], rowKey: 'id' });
  const totals = [{ field: 'id', aggregate: 'sum' }];
  await expect(serve({ start: 0, end: 50, groupBy: [{ field: 'id' }], totals })).rejects.toThrow(
    /50000 groups/,
  );
  expect(calls.map(({ count }) => count)).toEqual([50_001]);
});

it('cancels the statements beside one that fails', async () => {
  const signals = [];
  const run = (text, params, signal) => {
    if (isLookup(text)) return engine.run(text, params, signal);
    signals.push(signal);
    return text.includes('count(*)')
      ? Promise.reject(new Error('No space'))
      : new Promise(() => {});
  };
  const reply = numbers(3, {}, run)({ start: 0, end: 3, choices: ['id'] });
  await expect(reply).rejects.toThrow('No space');
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false, true]);
});

it('cancels all its statements when its signal aborts', async () => {
  const [controller, signals] = [new AbortController(), []];
  const run = (text, params, signal) => {
    if (isLookup(text)) return engine.run(text, params, signal);
    return new Promise(() => signals.push(signal) === 2 && controller.abort('outdated'));
  };
  await expect(numbers(3, {}, run)({ start: 0, end: 3 }, controller.signal)).rejects.toBe(
    'outdated',
  );
  expect(signals.map(({ reason }) => reason)).toEqual(['outdated', 'outdated']);
});

it('leaves the count out, and its statement too', async () => {
  const from = sql`SELECT range AS id, nullif(range // 2, 0) AS parent FROM range(1, 4)`;
  const [source, calls] = engine.watch({ from });
  const serve = (more) => source.records({ cols: ['id'], rowKey: 'id', count: false, ...more });
  expect(await serve()({ start: 0, end: 1 })).toEqual({ records: [{ id: 1 }], next: ['1'] });
  expect(await serve({ parentKey: 'parent', childRows: 'parts' })({ start: 0, end: 9 })).toEqual({
    records: [{ id: 1, parts: true }],
  });
  expect(calls.filter(({ text }) => text.includes('count('))).toEqual([]);
});

it('needs no extension of DuckDB for dates, or for moments in UTC', async () => {
  const from = sql`SELECT DATE '2026-05-01' AS day, '2026-05-01 00:00:00Z'::TIMESTAMPTZ AS paid`;
  const [source, calls] = engine.watch({ from });
  const byQuarter = (field, timeZone) =>
    source.aggregates({ rows: [{ field, by: 'quarter' }], timeZone });
  expect(await byQuarter('day', 'Asia/Tokyo')).toEqual([{ day: '2026-04-01', count: 1 }]);
  expect(await byQuarter('paid')).toEqual([{ paid: '2026-04-01', count: 1 }]);
  expect(calls.filter(({ text }) => text.includes('timezone'))).toEqual([]);
});
