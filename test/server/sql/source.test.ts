import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { sql, sqlSource } from 'spanwise/sql';
import { expect, it, vi } from 'vitest';
import { postgres } from '../../../src/server/sql/dialects/postgres';

// What is decided before or after an engine does its work.

const source = (more) => sqlSource({ dialect: 'duckdb', from: 'sales', run: () => [], ...more });
const MARGIN = { values: { margin: sql`sum(a) / sum(b)` } };

it.each([
  [/dialect is "duckdb" or/, () => source({ dialect: 'oracle' })],
  [/needs run/, () => source({ run: undefined })],
  [/from is the name of a table/, () => source({ from: { sql: 'SELECT 1' } })],
  [/Did you mean "where"/, () => source({ wher: {} })],
  [/where is sql/, () => source({ where: 'tenant = 1' })],
  [/where is sql/, () => source({ where: null })],
  [/where is sql/, () => source().where(undefined)],
  [/an object cannot be bound/, () => source().where({ a: JSON.parse('{"parts":["1"]}') })],
  [/undefined cannot be bound/, () => sql`a = ${undefined}`],
  [/no empty list/, () => sql`a IN (${[]})`],
  [/template tag/, () => sql('a = 1')],
  [/"a" in fields is "b \+ c"/, () => source({ fields: { a: 'b + c' } })],
  [/In rows, field is a function/, (one) => one().pivot({ rows: [(record) => record.a] })],
  [
    /In values, aggregate is a function/,
    (one) => one().pivot({ values: [{ aggregate: () => 1 }] }),
  ],
  [/In cols, parse is a function/, (one) => one().pivot({ cols: [{ field: 'a', parse: Number }] })],
  [/Did you mean "totals"/, (one) => one().pivot({ total: true })],
  [/top is a whole number/, (one) => one().pivot({ rows: [{ field: 'a', top: '1; --' }] })],
  [
    /yearStart is a month/,
    (one) => one().pivot({ rows: [{ field: 'a', by: 'year', yearStart: 'x' }] }),
  ],
  [/Mars/, (one) => one().pivot({ timeZone: 'Mars/Olympus' })],
  [/needs a field/, (one) => one().pivot({ values: [{ aggregate: 'max' }] })],
  [/aggregate: "given"/, (one) => one(MARGIN).pivot({ values: ['margin'] })],
  [
    /have no "other"/,
    (one) => one(MARGIN).pivot({ values: [{ field: 'other', aggregate: 'given' }] }),
  ],
  [
    /both top and keepEmpty/,
    (one) => one().pivot({ rows: ['a', { field: 'b', by: 'day', top: 1, keepEmpty: true }] }),
  ],
  // Later versions of Node take such a zone.
  [/postgres reads the timeZone/, () => postgres.dateOf(sql`a`, '+02:00')],
  [/limit is a whole number/, (one) => one().drill({}, {}, { limit: '1; --' })],
  [/no key "shopp". Did you mean "shop"/, (one) => one().drill({ rows: ['shop'] }, { shopp: 'A' })],
  [/drill takes the keys/, (one) => one().drill({ rows: ['shop'] })],
  [/not a Promise/, (one) => one().drill({ rows: ['shop'] }, Promise.resolve({ shop: 'A' }))],
  [/"shop" in drill is undefined/, (one) => one().drill({ rows: ['shop'] }, { shop: undefined })],
  [/"id" in types is "bigimt"/, () => source({ types: { id: 'bigimt' } })],
  [/types is a plain object/, () => source({ types: new Map() })],
  [/fields is a plain object/, () => source({ fields: Promise.resolve({}) })],
  [
    /"2026-03" is no period .* such as "2026-Q1"/,
    (one) => one().drill({ rows: [{ field: 'day', by: 'quarter' }] }, { day: '2026-03' }),
  ],
])('refuses before any query: %s', async (message, call) => {
  const run = vi.fn();
  await expect((async () => call((more) => source({ run, ...more })))()).rejects.toMatchObject({
    name: 'TableError',
    message: expect.stringMatching(message),
  });
  expect(run).not.toHaveBeenCalled();
});

class Scope {
  get tenant() {
    return 7;
  }
}

it.each([
  [/not a Promise. Await it/, Promise.resolve({ tenant: 7 })],
  [/not an instance of a class/, new Scope()],
  [/not an instance of a class/, new Map([['tenant', 7]])],
  [/hidden keys/, Object.create({ tenant: 7 })],
  [/hidden keys/, Object.defineProperty({}, 'tenant', { value: 7 })],
  [/hidden keys/, { [Symbol('and')]: [{ tenant: 7 }] }],
  [/not undefined/, undefined],
  [/"tenant" in where is undefined/, { tenant: undefined }],
])('refuses a where that would lose its tenant: %s', (message, where) => {
  const refusal = { code: 'invalid-option', message: expect.stringMatching(message) };
  expect(() => source({ where })).toThrow(expect.objectContaining(refusal));
  expect(() => source().where(where)).toThrow(expect.objectContaining(refusal));
});

it('takes a where without a prototype, or from another realm', async () => {
  const bare = Object.assign(Object.create(null), { tenant: 7 });
  for (const where of [bare, runInNewContext('({ tenant: 7 })')]) {
    const run = vi.fn(() => []);
    await source({ run, where }).aggregates();
    expect(run.mock.lastCall[1]).toEqual([7]);
  }
});

it.each([[{ rows: [] }], [[[1]]], [[{}]], [[[], []]], [undefined]])(
  'refuses %j from run',
  async (rows) => {
    await expect(source({ run: () => rows }).pivot()).rejects.toMatchObject({
      code: 'invalid-value',
    });
  },
);

it('quotes each part of a table, and a name within SQL', async () => {
  const textOf = async (more) => {
    const run = vi.fn(() => []);
    await source({ run, ...more }).aggregates();
    return run.mock.calls[0][0];
  };
  expect(await textOf({ from: 'shop.sales' })).toContain('FROM "shop"."sales"');
  expect(await textOf({ from: ['a.b'] })).toContain('FROM "a.b"');
  expect(await textOf({ where: sql`${sql.identifier('a"b')} > ${1}` })).toContain('"a""b" > $1');
});

it("groups ClickHouse's table itself, since its shards aggregate no subquery", async () => {
  const run = vi.fn(() => []);
  await source({ dialect: 'clickhouse', run, where: { tenant: 7 } }).aggregates({
    rows: [{ field: 'shop', top: 2 }],
    cols: [{ field: 'day', by: 'month' }],
    values: [{ field: 'price', aggregate: 'median' }],
  });
  const [text] = run.mock.lastCall;
  expect(text.match(/FROM "sales"/g)).toHaveLength(2);
  expect(text.match(/FROM "sales" WHERE \("tenant" IN \(\S+\)\s\) GROUP BY/g)).toHaveLength(2);
  expect(text).not.toContain('JOIN');
});

it('hands the signal to run, and rejects with its reason even if run goes on', async () => {
  const controller = new AbortController();
  const run = vi.fn(() => new Promise(() => {}));
  // A count needs no types, so the first statement is the pivot's own.
  const pending = source({ run }).pivot({}, { signal: controller.signal });
  controller.abort();
  await expect(pending).rejects.toBe(controller.signal.reason);
  expect(run.mock.calls[0][2]).toBe(controller.signal);
  await expect(source({ run }).pivot({}, { signal: controller.signal })).rejects.toBe(
    controller.signal.reason,
  );
  expect(run).toHaveBeenCalledTimes(1);
});

it.each(readdirSync('test/server/sql/drivers'))(
  'has the tested run of %s in the manual',
  (file) => {
    expect(readFileSync('docs/databases.md', 'utf8')).toContain(
      readFileSync(`test/server/sql/drivers/${file}`, 'utf8'),
    );
  },
);
