// The common column types of each engine. A case has three values in ascending order. Each is what a
// reply holds, or else a pair of what is inserted and that. `sum` is that of the three and the second again.

const raw = (text) => ({ sql: text });
const big = (digits) => ({ bigint: digits });
const uuid = (last) => `00000000-0000-4000-8000-00000000000${last}`;

const INTEGERS = { values: [-3, 0, 7], sum: 4, range: [-0.5, 6.5] };
const SMALL = { values: [0, 2, 10], sum: 14, range: [0.5, 9.5] };
const LONGS = {
  values: [
    -1,
    [9007199254740992n, big('9007199254740992')],
    [9007199254740993n, big('9007199254740993')],
  ],
  sum: big('27021597764222976'),
};
const DECIMALS = { values: ['-1.25', '0.11', '10.75'], sum: 9.72, range: [0.11, 0.11] };
const FLOATS = { values: [1e-7, 0.1, 1e20], range: [0.1, 0.1] };
const DOUBLES = { values: [-1.2345678901234567e-100, 0.1 + 0.2, 1e21], range: [0.25, 5] };
const BOOLEANS = { values: [false, true] };
const TEXTS = { values: ['01', '1', 'é,%c\'"\\{}'] };
const DAYS = {
  values: ['1999-12-31', '2026-02-01', '2100-01-01'],
  range: ['2026-02-01', '2026-02-01'],
};
const UUIDS = { values: [uuid(1), uuid(2), uuid('a')] };
const TIMES = { values: ['00:00:00', '09:30:00', '23:59:59'] };
const LEVELS = { values: ['low', 'medium', 'high'] };

const CLOCKS = ['2026-01-31 23:59:59.999999', '2026-02-01 00:00:00.000001', '2026-02-02 00:00:00'];
const clocks = (between) => ({
  values: CLOCKS.map((text) => text.replace(' ', between)),
  range: ['2026-02-01', '2026-02-01'],
});

/** The second is the last of 31 January in New York. `write` gives the literal of a moment. */
const moments = (write, fraction = '.999') => ({
  values: [
    '2026-01-01T00:00:00.000Z',
    `2026-02-01T04:59:59${fraction}Z`,
    '2026-02-01T05:00:00.000Z',
  ].map((date) => [write(date), { date: date.replace(/(\.\d{3})\d+/, '$1') }]),
  range: ['2026-01-31', '2026-01-31'],
});

const INTERVALS = {
  values: ['05:00:00', '1 day', '10 days'],
  sum: '12 days 05:00:00',
};

const postgres = {
  smallint: INTEGERS,
  integer: INTEGERS,
  bigint: LONGS,
  'numeric(10, 2)': DECIMALS,
  real: FLOATS,
  'double precision': DOUBLES,
  boolean: BOOLEANS,
  text: TEXTS,
  'varchar(20)': TEXTS,
  'char(5)': { values: [['a', 'a    '], ['ab', 'ab   '], 'abcde'] },
  'text COLLATE "en-x-icu"': { values: ['a10', 'a2', 'B'] },
  citext: { values: ['a10', 'a2', 'B'], setUp: 'CREATE EXTENSION IF NOT EXISTS citext' },
  date: DAYS,
  timestamp: clocks('T'),
  timestamptz: moments(String, '.999999'),
  time: TIMES,
  uuid: UUIDS,
  level: { ...LEVELS, setUp: "CREATE TYPE level AS ENUM ('low', 'medium', 'high')" },
  rank: {
    ...LEVELS,
    setUp: "CREATE TYPE grade AS ENUM ('low', 'medium', 'high'); CREATE DOMAIN rank AS grade",
  },
  amount: { ...INTEGERS, setUp: 'CREATE DOMAIN amount AS integer' },
  interval: INTERVALS,
  money: { values: ['$2.50', '$9.00', '$1,000.00'], sum: '$1,020.50', range: [5, 500] },
  inet: { values: ['9.0.0.1', '10.0.0.0/8', '::1'] },
  macaddr: { values: ['00:00:00:00:00:01', '00:00:00:00:00:0a', 'ff:00:00:00:00:00'] },
  bytea: { values: ['\\x00', '\\x00ff', '\\xff'] },
  'text[]': {
    values: [
      ['{}', '[]'],
      ['{a,b}', '["a", "b"]'],
      ['{"b c"}', '["b c"]'],
    ],
  },
  jsonb: { values: [['"a"', 'a'], ['5', 5], '{"a": 1}'] },
  json: {
    values: [
      ['"a"', 'a'],
      ['5', 5],
      ['{"a":1}', '{"a": 1}'],
    ],
  },
  pair: {
    values: [
      ['(1,2)', '{"a": 1, "b": 2}'],
      ['(2,)', '{"a": 2, "b": null}'],
    ],
    setUp: 'CREATE TYPE pair AS (a integer, b integer)',
  },
  point: { values: ['(1,2)', '(3,4)', '(5,6)'] },
};

const duckdb = {
  TINYINT: INTEGERS,
  UINTEGER: SMALL,
  BIGINT: LONGS,
  HUGEINT: LONGS,
  'DECIMAL(10, 2)': DECIMALS,
  FLOAT: { ...FLOATS, values: FLOATS.values.map((value) => [`${value}`, value]) },
  DOUBLE: { ...DOUBLES, values: DOUBLES.values.map((value) => [`${value}`, value]) },
  BOOLEAN: { ...BOOLEANS, sum: 2 },
  VARCHAR: TEXTS,
  'VARCHAR COLLATE NOCASE': { values: ['a10', 'a2', 'B'] },
  DATE: DAYS,
  TIMESTAMP: clocks(' '),
  TIMESTAMP_NS: clocks(' '),
  TIMESTAMPTZ: moments(String, '.999999'),
  TIME: TIMES,
  UUID: UUIDS,
  level: { ...LEVELS, setUp: "CREATE TYPE level AS ENUM ('low', 'medium', 'high')" },
  INTERVAL: INTERVALS,
  BLOB: { values: ['\\x00', 'a', 'a\\xFF'] },
  'INTEGER[]': { values: ['[]', '[2, 1]', '[10]'] },
  JSON: { values: ['"a"', '5', '{"a":1}'] },
  'STRUCT(a INTEGER)': { values: ["{'a': 1}", "{'a': 2}", "{'a': 10}"] },
};

const inClickhouse = (date) => raw(`parseDateTime64BestEffort('${date}', 9)`);
const clickhouse = {
  'Nullable(Int8)': INTEGERS,
  UInt32: SMALL,
  'Nullable(Int64)': LONGS,
  'Nullable(Decimal(10, 2))': DECIMALS,
  'Nullable(Float32)': FLOATS,
  Float64: DOUBLES,
  'Nullable(Bool)': { ...BOOLEANS, sum: 2 },
  String: TEXTS,
  'LowCardinality(Nullable(String))': TEXTS,
  'FixedString(3)': { values: ['a', 'ab', 'abc'] },
  Date: DAYS,
  'Nullable(Date32)': DAYS,
  "DateTime('Asia/Tokyo')": moments(inClickhouse, '.000'),
  "Nullable(DateTime64(9, 'UTC'))": moments(inClickhouse, '.999999999'),
  'Nullable(UUID)': UUIDS,
  "Nullable(Enum8('low' = 1, 'medium' = 2, 'high' = 3))": LEVELS,
  IPv4: { values: ['9.0.0.1', '10.0.0.1', '200.0.0.1'] },
  'Array(UInt8)': { values: ['[]', '[2,1]', '[10]'] },
  'Map(String, UInt8)': { values: ["{'a':1}", "{'a':2}", "{'b':1}"] },
  'SimpleAggregateFunction(sum, Int64)': INTEGERS,
  'SimpleAggregateFunction(max, Nullable(Date))': DAYS,
};

/** The test's sessions are five hours ahead of UTC. */
const inMysql = (date) => raw(`'${date.replace('T', ' ').slice(0, -1)}' + INTERVAL 5 HOUR`);
const bytes = (...all) => ({ values: all.map((hex) => [raw(`x'${hex}'`), `0x${hex}`]) });
const mysql = {
  TINYINT: INTEGERS,
  'INT UNSIGNED': SMALL,
  BIGINT: LONGS,
  'DECIMAL(10, 2)': DECIMALS,
  FLOAT: { ...FLOATS, values: [1e-7, 0.1, 16777216] },
  'FLOAT(7, 2)': { values: [0.1, 4.7, 12345.67], range: [4.7, 4.7] },
  'DOUBLE(7, 2)': { values: [0.1, 4.7, 12345.67], range: [4.7, 4.7] },
  'INT(2) ZEROFILL': { values: [1, 20, 12345] },
  DOUBLE: DOUBLES,
  BOOLEAN: { values: [0, 1], sum: 2 },
  'BIT(1)': { values: [0, 1], sum: 2 },
  'BIT(8)': SMALL,
  YEAR: { values: [1999, 2026, 2100] },
  'VARCHAR(20) COLLATE utf8mb4_general_ci': TEXTS,
  'VARCHAR(20) CHARACTER SET latin1': TEXTS,
  'CHAR(5)': { values: ['a10', 'a2', 'B'] },
  'TEXT COLLATE utf8mb4_bin': TEXTS,
  DATE: DAYS,
  'DATETIME(6)': moments(inMysql, '.999999'),
  'TIMESTAMP NULL': moments(inMysql, '.000'),
  TIME: TIMES,
  "ENUM('low', 'medium', 'high')": LEVELS,
  "SET('a', 'b')": { values: ['a', 'b'] },
  'BINARY(16)': bytes('00'.repeat(16), `${'00'.repeat(15)}FF`, 'FF'.repeat(16)),
  'VARBINARY(8)': bytes('00', '00FF', 'C3'),
  BLOB: { values: [['0x41', '0x30783431'], 'abc', 'é 1'] },
  JSON: { values: ['"a"', '5', '{"a": 1}'] },
};

const sqlite = {
  INTEGER: LONGS,
  REAL: DOUBLES,
  NUMERIC: { values: [-1.25, 2, 10.75], sum: 13.5, range: [2, 2] },
  BOOLEAN: { values: [0, 1], sum: 2 },
  TEXT: TEXTS,
  'VARCHAR(9)': { values: ['10', '2', '30'], range: [1, 9] },
  DATE: DAYS,
  DATETIME: clocks(' '),
  BLOB: { values: ['00', '00FF', 'C3'].map((hex) => [raw(`x'${hex}'`), `X'${hex}'`]) },
  '': { values: [7, 7.5, 'seven'], range: [7.25, 8] },
};

export const COLUMN_TYPES = {
  postgres,
  duckdb,
  clickhouse,
  distributed: clickhouse,
  mysql,
  mariadb: { ...mysql, UUID: UUIDS, INET6: { values: ['::1', '::2', '1::'] } },
  sqlite,
};
