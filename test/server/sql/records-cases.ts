import { TableError } from 'spanwise';
import { sql } from 'spanwise/sql';
import { beforeAll, describe, expect, it } from 'vitest';

const COLUMNS = {
  id: 'int',
  tenant: 'int',
  shop: 'text',
  note: 'text',
  price: 'int',
  paid: 'moment',
};
const ORDERS = [
  [1, 1, 'Oslo', '100% wool', 10, new Date('2026-01-31T23:30:00Z')],
  [2, 1, 'Łódź', '100 wool', null, new Date('2026-02-01T00:00:00Z')],
  [3, 1, 'Oslo', 'a_b', 60, null],
  [4, 1, null, "axb 'q' \\d [x] ^-*? :=", 10, new Date('2026-04-01T12:00:00Z')],
  [5, 1, 'Łódź', 'Große Straße, ΟΔΟΣ, Москва 서울 😀', 7, null],
  [6, 2, 'Rome', 'of another tenant', 1000, null],
].map((row) => Object.fromEntries(Object.keys(COLUMNS).map((name, at) => [name, row[at]])));
const cols = [
  'id',
  { name: 'shop', filter: 'select' },
  { name: 'note', filter: 'text' },
  { name: 'price', filter: 'range', total: 'median' },
  { name: 'paid', filter: 'range' },
];
const MATCH = { words: [], search: ['shop', 'note'], filters: [], locale: 'en-US' };
export const ASK = { ...MATCH, start: 0, end: 50, sort: [] };

const ACCOUNTS = [
  [1, null, 'Assets', 1],
  [2, 1, 'Cash', 2],
  [3, 2, 'Till', 4],
  [4, 1, 'Stock', 8],
  [5, null, 'Debts', 16],
  // These two are each other's parents.
  [6, 7, 'Loop', 0],
  [7, 6, 'Loop', 0],
].map(([id, parent, name, amount]) => ({ id, parent, name, amount }));

/** What `records` must do on each engine. Only a thorough run has time for the largest request. */
export function testRecords(engineOf, isThorough) {
  describe('records', () => {
    const create = () => engineOf().create('orders', COLUMNS, ORDERS);
    beforeAll(create);
    const orders = (options, source) =>
      engineOf()
        .source({ from: 'orders', where: { tenant: 1 }, ...source })
        .records({ cols, rowKey: 'id', ...options });
    const idsIn = ({ records }) => records.map(({ id }) => id);
    const ids = async (request, ...more) => idsIn(await orders(...more)({ ...ASK, ...request }));

    it('gives a range, with the count, totals and choices of all pages', async () => {
      const totals = [{ field: 'price', aggregate: 'median' }];
      const filters = [{ col: 'shop', is: 'Oslo' }];
      const reply = await orders()({ ...ASK, start: 1, filters, totals, choices: ['shop'] });
      expect(reply).toEqual({
        records: [{ id: 3, shop: 'Oslo', note: 'a_b', price: 60, paid: null }],
        count: 2,
        totals: [{ price: 35 }],
        choices: { shop: expect.arrayContaining(['Oslo', 'Łódź', null]) },
      });
      expect(reply.choices.shop).toHaveLength(3);
      expect(await orders()({ ...ASK, start: 900, end: 950 })).toEqual({ records: [], count: 5 });
    });

    it('sorts missing values last both ways, and ties by their keys', async () => {
      expect(await ids({ sort: [{ col: 'price', direction: 'asc' }] })).toEqual([5, 1, 4, 3, 2]);
      expect(await ids({ sort: [{ col: 'price', direction: 'desc' }] })).toEqual([3, 1, 4, 5, 2]);
    });

    it.each([
      ['100%', [1]],
      ['%', [1]],
      ['a_b', [3]],
      ['_', [3]],
      ["'q'", [4]],
      ['\\d', [4]],
      ['[x]', [4]],
      ['^-*?', [4]],
      [':=', [4]],
      ['.', []],
      ["';--", []],
      ['LODZ wool', [2]],
      ['strasse', [5]],
      ['GROS', [5]],
      ['οδός', [5]],
      ['МОСКВА', [5]],
      ['서울 😀', [5]],
      ['oslo100', []],
      ['o'.repeat(200), []],
      ['tenant', []],
    ])('finds %s as text, whatever its case and accents', async (typed, found) => {
      expect(await ids({ words: typed.split(' ') })).toEqual(found);
    });

    it('takes the ends of a range as numbers, or as days in the time zone', async () => {
      const within = (col, min, max, timeZone) => ids({ filters: [{ col, min, max }], timeZone });
      expect(await within('price', 7.5, 1e300)).toEqual([1, 3, 4]);
      expect(await within('price', -(2 ** 60), 7)).toEqual([5]);
      expect(await within('paid', '2026-02-01', '2026-02-01')).toEqual([2]);
      expect(await within('paid', '2026-02-01', '2026-02-01', 'Europe/Oslo')).toEqual([1, 2]);
      expect(await within('price', '2026-02-01')).toHaveLength(5);
    });

    it('counts a folded group as one row, and totals groups over all pages', async () => {
      const reply = await orders()({
        ...ASK,
        start: 1,
        end: 5,
        groupBy: [{ field: 'shop' }],
        groupRows: { above: 0, below: 1 },
        folded: ['Łódź', 'Nowhere'],
        totals: [{ field: 'price', aggregate: 'median' }],
      });
      expect({ ...reply, records: idsIn(reply) }).toEqual({
        records: [3, 4],
        count: 5,
        rowCount: 6,
        groups: [
          { keys: ['Oslo'], start: 0, size: 3 },
          { keys: ['Łódź'], start: 3, size: 1, folded: true },
          { keys: [null], start: 4, size: 2 },
        ],
        totals: [
          { price: 10 },
          { shop: 'Oslo', price: 35 },
          { shop: 'Łódź', price: 7 },
          { shop: null, price: 10 },
        ],
      });
    });

    it('sorts, searches and totals by SQL where the table has a function', async () => {
      const serve = orders(
        {
          cols: [
            { name: 'note', compare: (a, b) => a.length - b.length },
            { name: 'double', field: ({ price }) => price * 2, total: (all) => all.length },
            { name: 'buttons', render: () => 'Edit' },
          ],
          include: ['price'],
          skip: ['buttons'],
          sortBy: { note: sql`length(note)` },
          searchIn: { double: sql`CASE WHEN price < 50 THEN 'cheap' ELSE 'dear' END` },
        },
        { fields: { double: sql`price * 2` }, values: { double: sql`count(price)` } },
      );
      const reply = await serve({
        ...ASK,
        end: 1,
        words: ['cheap'],
        search: ['double', 'buttons'],
        sort: [{ col: 'note', direction: 'asc' }],
        totals: [{ field: 'double', aggregate: 'given' }],
      });
      expect(reply).toEqual({
        records: [{ id: 1, note: '100% wool', double: 20, price: 10 }],
        count: 3,
        totals: [{ double: 3 }],
      });
    });

    it('gives the children of a record, and keeps the kin of a match', async () => {
      const types = { id: 'int', parent: 'int', name: 'text', amount: 'int' };
      await engineOf().create('accounts', types, ACCOUNTS);
      const ask = async (request, totalRecords) => {
        const serve = engineOf()
          .source({ from: 'accounts' })
          .records({
            cols: ['name', { name: 'amount', total: 'sum' }],
            rowKey: 'id',
            parentKey: 'parent',
            childRows: 'parts',
            totalRecords,
          });
        const totals = [{ field: 'amount', aggregate: 'sum' }];
        const reply = await serve({ ...ASK, search: ['name'], totals, ...request });
        const names = reply.records.map(({ name, parts }) => name + (parts ? '+' : ''));
        return `${names}; ${reply.count}; ${reply.totals[0].amount}`;
      };
      expect(await ask({})).toBe('Assets+,Debts; 2; 31');
      expect(await ask({}, 'roots')).toBe('Assets+,Debts; 2; 17');
      expect(await ask({}, 'leaves')).toBe('Assets+,Debts; 2; 28');
      expect(await ask({ parent: '1' })).toBe('Cash+,Stock; 2; 31');
      expect(await ask({ parent: 'no number' })).toBe('; 0; 31');
      expect(await ask({ words: ['cash'] })).toBe('Assets+; 1; 7');
      expect(await ask({ words: ['cash'], parent: '1' })).toBe('Cash+; 1; 7');
      expect(await ask({ words: ['cash'], parent: '2' })).toBe('Till; 1; 7');
      expect(await ask({ words: ['loop'] })).toBe('; 0; 0');
    });

    it('writes a statement for a selection, within the where of its source', async () => {
      const { run, dialect } = engineOf();
      const keysOf = async (selection) => {
        const statement = await orders().statementFor(selection, (keys) => keys);
        const rows = await run(statement.sql, statement.params);
        return rows.map((row) => Number(Object.values(row)[0])).sort();
      };
      expect(await keysOf({ keys: ['2', '6', 'x'] })).toEqual([2]);
      expect(await keysOf({ keys: [] })).toEqual([]);
      expect(await keysOf({ match: MATCH, except: [] })).toEqual([1, 2, 3, 4, 5]);
      const selection = { match: { ...MATCH, words: ['lodz'] }, except: ['5'] };
      expect(await keysOf(selection)).toEqual([2]);
      // ClickHouse has no such UPDATE.
      if (dialect === 'clickhouse') return;
      const update = await orders().statementFor(
        selection,
        (keys) => sql`UPDATE orders SET price = ${99} WHERE id IN (${keys})`,
      );
      await run(update.sql, update.params);
      expect(await ids({ filters: [{ col: 'price', min: 99 }] })).toEqual([2]);
      await create();
    });

    it.runIf(isThorough)('serves a request that is at its limits', async () => {
      const periods = ['year', 'quarter', 'month', 'week', 'day'];
      const reply = await orders()({
        ...ASK,
        words: Array.from({ length: 16 }, (_, at) => ['o', 'sl', '2026', 'feb'][at % 4]),
        search: ['id', 'shop', 'note', 'price', 'paid'],
        groupBy: [
          ...periods.map((by) => ({ field: 'paid', by })),
          ...['shop', 'note', 'id'].map((field) => ({ field })),
        ],
        timeZone: 'Europe/Oslo',
        totals: [{ field: 'price', aggregate: 'median' }],
      });
      expect(idsIn(reply)).toEqual([1]);
      expect(reply.groups[4].keys).toEqual([
        '2026',
        '2026-Q1',
        '2026-02',
        '2026-W05',
        '2026-02-01',
      ]);
      const keys = Array.from({ length: 10_000 }, (_, at) => `${at + 4}`);
      const statement = await orders().statementFor({ keys }, (query) => query);
      expect(await engineOf().run(statement.sql, statement.params)).toHaveLength(2);
    });

    it('keeps apart what a collation joins, and sorts by the one that it is given', async () => {
      const { dialect, execute, create, source } = engineOf();
      if (dialect === 'postgres') {
        await execute(`CREATE COLLATION IF NOT EXISTS loose
          (provider = icu, locale = 'en-u-ks-level2', deterministic = false)`);
      }
      const [type, collation] = {
        duckdb: ['TEXT COLLATE NOCASE', sql`shop COLLATE en`],
        postgres: ['TEXT COLLATE loose', sql`shop COLLATE "en-x-icu"`],
        sqlite: ['TEXT COLLATE NOCASE', sql`shop COLLATE NOCASE`],
        mysql: ['VARCHAR(20) COLLATE utf8mb4_general_ci', sql`shop`],
        clickhouse: ['text', sql`lower(shop)`],
      }[dialect];
      const shops = ['Zug', 'Oslo', 'oslo', 'bern', 'Oslo'].map((shop, id) => ({ id, shop }));
      await create('shops', { id: 'int', shop: type }, shops);
      const serve = source({ from: 'shops' }).records({
        cols: [{ name: 'id', total: 'sum' }, cols[1]],
        rowKey: 'id',
        sortBy: { shop: collation },
      });
      const ask = (request) => serve({ ...ASK, search: ['shop'], ...request });
      const sorted = idsIn(await ask({ sort: [{ col: 'shop', direction: 'asc' }] }));
      expect([sorted[0], sorted[4]]).toEqual([3, 0]);
      const chosen = await ask({ filters: [{ col: 'shop', is: 'Oslo' }], choices: ['shop'] });
      expect(idsIn(chosen)).toEqual([1, 4]);
      expect(chosen.choices.shop.sort()).toEqual(['Oslo', 'Zug', 'bern', 'oslo']);
      const totals = [{ field: 'id', aggregate: 'sum' }];
      const grouped = await ask({ words: ['SL'], groupBy: [{ field: 'shop' }], totals });
      expect(grouped.totals).toEqual([{ id: 7 }, { shop: 'Oslo', id: 5 }, { shop: 'oslo', id: 2 }]);
    });

    it('takes a UUID as the key, and booleans and moments as choices', async () => {
      const { name, dialect, create, source } = engineOf();
      const uuid = (last) => `00000000-0000-4000-8000-00000000000${last}`;
      const records = [
        { id: uuid(1), done: true, paid: new Date('2026-02-01'), name: 'Cafe\u0301s' },
        { id: uuid(2), done: false, paid: new Date('2026-02-01T08:00:00.500Z'), name: 'Tea' },
      ];
      const id = { sqlite: 'TEXT', mysql: 'CHAR(36)' }[name] ?? 'UUID';
      await create('tasks', { id, done: 'boolean', paid: 'moment', name: 'text' }, records);
      const serve = source({ from: 'tasks' }).records({
        cols: ['name', ...['done', 'paid'].map((name) => ({ name, filter: 'select' }))],
        rowKey: 'id',
      });
      const ask = async (request) => idsIn(await serve({ ...ASK, search: ['name'], ...request }));
      const no = /sqlite|mysql/.test(dialect) ? '0' : 'false';
      expect(await ask({ groupBy: [{ field: 'done' }] })).toEqual([uuid(1), uuid(2)]);
      expect(await ask({ filters: [{ col: 'done', is: no }] })).toEqual([uuid(2)]);
      expect(await ask({ filters: [{ col: 'paid', is: '2026-02-01' }] })).toEqual([uuid(1)]);
      const is = '2026-02-01T08:00:00.500Z';
      expect(await ask({ filters: [{ col: 'paid', is }] })).toEqual([uuid(2)]);
      expect(await ask({ words: ['cafés'] })).toEqual(dialect === 'sqlite' ? [] : [uuid(1)]);
    });

    it('tells a bad request from a fault of the server', async () => {
      const codeOf = (promise) =>
        promise.catch((error) => error instanceof TableError && error.code);
      const byMonth = { ...ASK, groupBy: [{ field: 'note', by: 'month' }] };
      expect(await codeOf(orders()(byMonth))).toBe('invalid-request');
      expect(await codeOf(orders({ include: ['misspelt'] })(ASK))).toBe('database');
    });
  });
}
