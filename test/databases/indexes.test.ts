import { sql } from 'spanwise/sql';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { Engine } from '../server/sql/engines/engine';
import { openMariadb, openMysql } from './engines/mysql';
import { openPostgres } from './engines/postgres';

const COUNT = 20_000;
const ORDERS = Array.from({ length: COUNT }, (_, id) => ({
  id,
  code: `c${id}`,
  shop: `Shop ${id % 500}`,
  amount: id % 97 ? `${(id * 7919) % 10_007}.25` : null,
  day: new Date(Date.UTC(2020, 0, id % 2000)).toISOString().slice(0, 10),
  paid: new Date(Date.UTC(2020, 0, 1, id)),
  parent: id < 50 ? null : Math.floor(id / 50) - 1,
}));
const COLUMNS = {
  id: 'INTEGER PRIMARY KEY',
  code: 'VARCHAR(20) NOT NULL',
  shop: 'VARCHAR(20)',
  amount: 'decimal',
  day: 'date',
  paid: 'moment',
  parent: 'int',
};
const cols = [
  'code',
  { name: 'shop', filter: 'select' },
  ...['amount', 'day', 'paid', 'id'].map((name) => ({ name, filter: 'range' })),
];
const MARCH = { min: '2021-03-01', max: '2021-03-03' };

/** The most rows that one step of a plan read, and the indexes that the plan names. */
const PLANS = {
  async postgres({ run }, { text, params }) {
    const [row] = await run(`EXPLAIN (ANALYZE, FORMAT JSON) ${text}`, params);
    const nodesOf = (node) => [node, ...(node.Plans ?? []).flatMap(nodesOf)];
    const nodes = nodesOf(row['QUERY PLAN'][0].Plan);
    const read = nodes.map(
      (node) =>
        (node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0)) * node['Actual Loops'],
    );
    return { read: Math.max(...read), indexes: nodes.map((node) => node['Index Name']) };
  },
  // MySQL's estimate for an ordered index ignores the limit, so its own counters tell.
  async mysql({ client, name }, { text, params }) {
    const connection = await client.getConnection();
    const readSoFar = async () => {
      const [rows] = await connection.query("SHOW SESSION STATUS LIKE 'Handler_read%'");
      return rows.reduce((sum, { Value }) => sum + Number(Value), 0);
    };
    try {
      const before = await readSoFar();
      await connection.execute(text, params);
      const read = (await readSoFar()) - before;
      const format = name === 'mysql' ? 'FORMAT=TRADITIONAL' : '';
      const [plan] = await connection.execute(`EXPLAIN ${format} ${text}`, params);
      return { read, indexes: plan.map(({ key }) => key) };
    } finally {
      connection.release();
    }
  },
};

// The statements of a request read few of the records, since an index serves them.
describe.each([
  ['PostgreSQL', openPostgres],
  ['MariaDB', openMariadb],
  ['MySQL 8.4', () => openMysql('8.4')],
  ['MySQL 9.6', () => openMysql('9.6')],
])('the indexes of %s', (_, open) => {
  let engine: Engine;
  beforeAll(async () => {
    engine = await open();
    await engine.create('orders', COLUMNS, ORDERS);
    for (const name of Object.keys(COLUMNS).slice(1)) {
      await engine.execute(
        `CREATE ${/code|paid/.test(name) ? 'UNIQUE' : ''} INDEX by_${name} ON orders (${name})`,
      );
    }
    await engine.execute(`ANALYZE ${engine.dialect === 'mysql' ? 'TABLE' : ''} orders`);
  }, 120_000);
  afterAll(() => engine?.close());

  async function expectServed(statements, index) {
    expect(statements).not.toEqual([]);
    for (const statement of statements) {
      const { read, indexes } = await PLANS[engine.dialect](engine, statement);
      expect(indexes, statement.text).toContainEqual(expect.stringMatching(index));
      expect(read, statement.text).toBeLessThan(COUNT / 10);
    }
  }

  async function statementsOf(request, options, from = 'orders') {
    const [source, calls] = engine.watch({ from });
    const reply = await source.records({ cols, rowKey: 'id', ...options })({
      start: 0,
      end: 50,
      ...request,
    });
    expect(reply.records.length).toBeGreaterThan(20);
    return calls;
  }

  describe.each(['asc', 'desc'])('sorted %s', (direction) => {
    it.each(['code', 'shop', 'amount', 'day', 'paid'])('by %s', async (col) => {
      const request = { start: 50, end: 100, sort: [{ col, direction }] };
      await expectServed(await statementsOf(request, { count: false }), `by_${col}`);
    });
  });

  it.each([
    ['shop', { is: 'Shop 7' }],
    ['amount', { min: 10.5, max: 30 }],
    ['day', MARCH],
    ['paid', MARCH],
  ])('filtered by %s, in a table and in a query', async (col, test) => {
    const request = { filters: [{ col, ...test }], timeZone: 'America/New_York' };
    for (const from of ['orders', sql`SELECT * FROM orders`]) {
      await expectServed(await statementsOf(request, {}, from), `by_${col}`);
    }
  });

  it('filtered by fractions, in a column of integers', async () => {
    const filters = [{ col: 'id', min: 15_000.5, max: 15_100.5 }];
    await expectServed(await statementsOf({ filters }), /pkey|PRIMARY/);
  });

  it("a record's children", async () => {
    const statements = await statementsOf(
      { parent: '20' },
      { parentKey: 'parent', childRows: 'parts' },
    );
    await expectServed(statements, 'by_parent');
  });

  it('the records behind a cell', async () => {
    const [source, calls] = engine.watch({ from: 'orders' });
    await source.drill(
      { rows: [{ field: 'paid', by: 'day' }], timeZone: 'Asia/Tokyo' },
      { paid: '2021-03-01' },
    );
    await expectServed(calls, 'by_paid');
  });

  const KEYS = {
    id: ['7', '9'],
    code: ['c7', 'c9'],
    paid: [7, 9].map((id) => `${+ORDERS[id].paid}`),
  };
  const statementFor = (rowKey, keys, write) =>
    engine.source({ from: 'orders' }).records({ cols, rowKey }).statementFor({ keys }, write);

  it.each(Object.entries(KEYS))('two keys of %s', async (rowKey, keys) => {
    const { sql: text, params } = await statementFor(rowKey, keys, (query) => query);
    await expectServed([{ text, params }], rowKey === 'id' ? /pkey|PRIMARY/ : `by_${rowKey}`);
  });

  it('locks one row to update one key', async ({ skip }) => {
    if (engine.name !== 'mysql') skip();
    const update = await statementFor(
      'id',
      ['7'],
      (keys) => sql`UPDATE orders SET amount = 1 WHERE id IN (${keys})`,
    );
    const connection = await engine.client.getConnection();
    await connection.beginTransaction();
    await connection.execute(update.sql, update.params);
    const [locks] = await connection.query(
      "SELECT DISTINCT lock_data AS id FROM performance_schema.data_locks WHERE lock_type = 'RECORD'",
    );
    await connection.rollback();
    connection.release();
    expect(locks).toEqual([{ id: '7' }]);
  });

  it('leaves no prepared statement behind, and has one text for all pages', async ({ skip }) => {
    if (engine.dialect !== 'mysql') skip();
    const prepared = async () =>
      Number((await engine.execute("SHOW GLOBAL STATUS LIKE 'Prepared_stmt_count'"))[0].Value);
    const [source, calls] = engine.watch({ from: 'orders' });
    const serve = source.records({ cols, rowKey: 'id', count: false });
    const before = await prepared();
    for (let start = 0; start < 30; start++) await serve({ start, end: start * 2 + 1 });
    expect(new Set(calls.map(({ text }) => text)).size).toBe(1);
    await expect.poll(prepared).toBeLessThanOrEqual(before);
  });
});
