// Run by run.js in a process of its own, once it is bundled. Prints JSON.
import { sql } from 'spanwise/sql';
import { openPostgres } from '../databases/engines/postgres';
import { checkEqual, medians } from './measure.js';

const engine = await openPostgres();
// Each record has a hundred children, until the million are used up.
await engine.execute(`CREATE TABLE orders AS SELECT n AS id,
  'Shop ' || abs(hashint4(n)) % 1000 AS shop,
  (abs(hashint4(-n)) % 1000000 / 100.0)::numeric(10, 2) AS amount,
  TIMESTAMPTZ '2020-01-01Z' + abs(hashint4(n + 7)) % 200000000 * INTERVAL '1 second' AS paid,
  nullif((n - 1) / 100, 0) AS parent
  FROM generate_series(1, 1000000) AS n`);
await engine.execute('ALTER TABLE orders ADD PRIMARY KEY (id)');
for (const column of ['shop', 'amount', 'paid', 'parent']) {
  await engine.execute(`CREATE INDEX ON orders (${column})`);
}
await engine.execute('VACUUM ANALYZE orders');

const [source, calls] = engine.watch({ from: 'orders' });
const cols = [{ name: 'shop', filter: 'select' }, 'amount', { name: 'paid', filter: 'range' }];
const serve = (more) => source.records({ cols, rowKey: 'id', ...more });
function ask(request, more) {
  const answer = serve(more);
  return () => answer({ start: 0, end: 50, timeZone: 'America/New_York', ...request });
}
const { statementFor } = serve();

const page = (rest, ...params) => ({
  text: `SELECT id, shop, amount, paid FROM orders ${rest} LIMIT 50`,
  params,
});
const filtered = (where, ...params) => ({
  page: page(`WHERE ${where} ORDER BY id`, ...params),
  count: { text: `SELECT count(*) FROM orders WHERE ${where}`, params },
});
const sorted = (col, direction) => [
  `sorted by ${col}, ${direction}`,
  ask({ sort: [{ col, direction }] }, { count: false }),
  { page: page(`ORDER BY ${col} ${direction}, id`) },
];
const CHILDREN = Array.from({ length: 50 }, (_, at) => 701 + at);

/** For each request, its hand-written statements. */
const REQUESTS = [
  ...['amount', 'paid', 'shop'].flatMap((col) => [sorted(col, 'asc'), sorted(col, 'desc')]),
  [
    'a select filter',
    ask({ filters: [{ col: 'shop', is: 'Shop 7' }] }),
    filtered('shop = $1', 'Shop 7'),
  ],
  [
    'a range of days',
    ask({ filters: [{ col: 'paid', min: '2023-03-11', max: '2023-03-13' }] }),
    filtered('paid >= $1 AND paid < $2', '2023-03-11T05:00Z', '2023-03-14T04:00Z'),
  ],
  [
    "a record's children",
    ask({ parent: '7' }, { parentKey: 'parent', childRows: 'parts' }),
    {
      ...filtered('parent = $1', 7),
      parents: {
        text: `SELECT id FROM unnest($1::int[]) AS ids (id)
          WHERE EXISTS (SELECT FROM orders WHERE parent = ids.id)`,
        params: [`{${CHILDREN}}`],
      },
    },
  ],
  [
    'two selected keys',
    async () => {
      const write = (keys) => sql`SELECT id, shop, amount, paid FROM orders WHERE id IN (${keys})`;
      const { sql: text, params } = await statementFor({ keys: ['7', '900009'] }, write);
      calls.push({ text, params });
      return { records: await engine.run(text, params) };
    },
    {
      keys: {
        text: 'SELECT id, shop, amount, paid FROM orders WHERE id IN ($1, $2)',
        params: [7, 900009],
      },
    },
  ],
];

const PARTS = {
  page: /sw__range/,
  count: /count\(\*\)/,
  parents: /sw__parent/,
  keys: /sw__selected/,
};
const run = ({ text, params }) => engine.run(text, params);
const idsIn = (rows) => rows.map(({ id }) => id).join();

const results = [];
for (const [name, call, byHand] of REQUESTS) {
  calls.length = 0;
  const reply = await call();
  const ours = [...calls];
  checkEqual(name, idsIn(reply.records), idsIn(await run(byHand.page ?? byHand.keys)));
  if (byHand.count) checkEqual(name, `${reply.count}`, (await run(byHand.count))[0].count);
  const time = async (what, own, baseline) =>
    results.push({ what, ...(await medians({ own, baseline }, 41, { warmUp: 10 })) });
  for (const [part, statement] of Object.entries(byHand)) {
    const own = ours.find(({ text }) => PARTS[part].test(text));
    await time(
      `${name}: ${part}`,
      () => run(own),
      () => run(statement),
    );
  }
  await time(`${name}: the whole call`, call, () => Promise.all(Object.values(byHand).map(run)));
}
await engine.close();
console.log(JSON.stringify(results));
