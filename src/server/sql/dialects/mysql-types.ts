import type { Casts, Codec, TypeSystem } from '../codecs/codec.js';
import { date, moment } from '../codecs/dates.js';
import { decimal, digits, float, integer, readFloat } from '../codecs/numbers.js';
import { opaque, patterned, TIME, text, UUID } from '../codecs/texts.js';
import { isIn } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';
import { offsetsOf } from '../syntax/zones.js';

// Use no executable comment (`/*! */`) for this: before a parameter in a CTE, one crashes MySQL 8.4 and 9.6.
const IS_MARIADB = sql`version() LIKE '%MariaDB%'`;

const asText = (x: Sql): Sql => sql`(CONVERT(${x} USING utf8mb4) COLLATE utf8mb4_bin)`;
const isBlank = (x: Sql): Sql => sql`${x} REGEXP '^[[:space:]]*$'`;
const casts = (type: string, print = asText): Casts => ({
  print,
  cast: (param) => sql`CAST(${param} AS ${verbatim(type)})`,
});

const UNCAST: Casts = { print: asText, cast: (param) => param };

const inUtc = (x: Sql): Sql => sql`convert_tz(${x}, @@session.time_zone, '+00:00')`;
const isoText =
  (length: number) =>
  (x: Sql): Sql =>
    asText(
      sql`concat(left(date_format(${inUtc(x)}, '%Y-%m-%dT%H:%i:%s.%f'), ${verbatim(length)}), 'Z')`,
    );

/** Inlines the zone's offsets, since `convert_tz` knows zone names only if the zone tables are loaded. */
function dateInZone(x: Sql, timeZone: string): Sql {
  if (timeZone === 'UTC') return sql`date(${inUtc(x)})`;
  const offsets = offsetsOf(timeZone);
  const starts = verbatim(offsets.map(({ from }) => from).join());
  const offsetSeconds = verbatim(offsets.map(({ seconds }) => seconds).join());
  const offset = sql`elt(interval(timestampdiff(SECOND, '1970-01-01', ${inUtc(x)}), ${starts}), ${offsetSeconds})`;
  return sql`date(timestampadd(SECOND, ${offset}, ${inUtc(x)}))`;
}

/** A temporary table would cut the text to the column's display width, and so drop digits. */
const printNumber = (x: Sql): Sql => asText(sql`CAST(${x} AS CHAR(255))`);

const INTEGER = integer(casts('DECIMAL(65)', printNumber), digits(65));
const DOUBLE = float(casts('DOUBLE', printNumber), 8);

/** The shortest number that rounds to the stored FLOAT. The six digits that MySQL prints are ambiguous. */
function readFloat4(printed: string): number {
  const stored = Math.fround(readFloat(printed));
  let length = 1;
  while (length < 9 && Math.fround(+stored.toPrecision(length)) !== stored) length++;
  return +stored.toPrecision(length);
}

const FLOAT: Codec = {
  ...float(
    casts('DOUBLE', (x) => printNumber(sql`${x} + 0e0`)),
    4,
  ),
  read: readFloat4,
  sumCodec: DOUBLE,
};

/** Matches text within a collation's character set. Comparing the column with other text is an error. */
function repertoireOf(collation = 'utf8mb4'): RegExp {
  if (/^utf(8mb4|16|32)/i.test(collation)) return /^/;
  if (/^(utf8|ucs2)/i.test(collation)) return /^[\0-\uffff]*$/u;
  return /^latin1/i.test(collation) ? /^[\0-\x7f\xa0-\xff]*$/ : /^[\0-\x7f]*$/;
}

function textCodec(collation: string | undefined, mayBeLob: boolean): Codec {
  return {
    ...text(UNCAST, isBlank, repertoireOf(collation)),
    // Even a binary collation ignores spaces at the end.
    isExactly: (x, keys, dialect) =>
      isIn(
        sql`concat(${asText(x)}, '.')`,
        keys.map((key) => `${key}.`),
        dialect,
      ),
    mayBeLob,
  };
}

/** `ORDER BY` sorts an enum by the positions of its labels, but other operations treat it as text. */
const enumCodec = (collation: string | undefined): Codec => ({
  ...textCodec(collation, false),
  ordinal: (x) => sql`${x} + 0`,
  extreme: (aggregate, x, isPresent) =>
    sql`substring(${aggregate}(CASE WHEN ${isPresent} THEN concat(lpad(${x} + 0, 5, '0'), ${x}) END), 6)`,
});

const HEX = /^0x([\dA-F]{2})*$/;

/** Bytes that encode printable text are shown as that text, and others in hexadecimal, as `0x00FF`. */
const BYTES: Codec = {
  ...opaque((x) =>
    asText(sql`if(hex(${asText(x)}) = hex(${x}) AND ${asText(x)} NOT REGEXP '^0x|^[[:space:]]*$|[^[:print:][:space:]]',
      ${asText(x)}, concat('0x', hex(${x})))`),
  ),
  param: {
    of: (key) =>
      HEX.test(key)
        ? key.slice(2)
        : Array.from(new TextEncoder().encode(key), (byte) =>
            byte.toString(16).padStart(2, '0'),
          ).join(''),
    cast: (param) => sql`unhex(${param})`,
  },
  mayBeLob: true,
};

// MySQL has no function that names a type. But `coalesce` returns a type that can hold both arguments, so
// the type of a NULL can be inferred from how the other argument is printed.

/**
 * The first lookup. It finds the type's family, since the probes below fail on types such as MariaDB's
 * UUID.
 */
const familyOf = (x: Sql): Sql => sql`CASE
  WHEN coercibility(${x}) = 5 THEN if(${IS_MARIADB} AND collation(${x}) <> 'binary', 'opaque', 'scalar')
  WHEN collation(${x}) <> 'binary' THEN concat('text collate ', collation(${x}))
  WHEN coercibility(coalesce(${x}, ${x})) = 5 THEN 'bit' ELSE 'blob' END`;

/** Dates and times become JSON strings, and differ in length. A float loses the 1 that is added to 1e20. */
const scalarTypeOf = (x: Sql, floatType: Sql): Sql => sql`CASE
  WHEN json_array(coalesce(${x}, 1)) LIKE '["%' THEN CASE
    WHEN length(coalesce(${x}, DATE '2000-01-01')) = 10 THEN 'date'
    WHEN length(coalesce(${x}, TIME '01:00')) < 19 THEN 'time' ELSE 'datetime' END
  ELSE CASE left(concat(coalesce(${x}, 1) + 100000000000000000000), 22)
    WHEN '100000000000000000001' THEN 'bigint'
    WHEN '100000000000000000001.' THEN 'decimal' ELSE ${floatType} END END`;

/** FLOAT and JSON are detectable only in a materialized value, such as from a union with a typed `sample`. */
const probeUnion = (empty: Sql, sample: Sql, answer: Sql): Sql =>
  sql`(SELECT ${answer} FROM (${empty} UNION ALL SELECT ${sample}) AS sw__union)`;

const isScalar = (type: string): boolean =>
  /^(scalar|date|time|decimal|bigint|float|double)/.test(type);
const mayBeJson = (type: string): boolean => /^(blob|json)$/.test(type);

export const mysqlTypes: TypeSystem = {
  typeOf(x, known = '', empty) {
    const family = familyOf(x);
    if (mayBeJson(known)) {
      const isJson = probeUnion(empty, sql`json_object()`, sql`json_array(sw__value) LIKE '[{}]'`);
      return asText(sql`if(${isJson}, 'json', ${family})`);
    }
    if (!isScalar(known)) return asText(family);
    const bySize = sql`if(concat(sw__value) = '123457000', 'float', 'double')`;
    // The union is needed only for floats. If another type turns into one, 'double' reveals the change.
    const floatType = /scalar|float|double/.test(known)
      ? probeUnion(empty, sql`CAST(123456789 AS FLOAT)`, bySize)
      : sql`'double'`;
    return asText(sql`replace(${family}, 'scalar', ${scalarTypeOf(x, floatType)})`);
  },
  needsSecondLookup: (type) => isScalar(type) || mayBeJson(type),
  detailsOf(_, column) {
    if (!column) return sql`''`;
    const { table, name } = column;
    return sql`coalesce((SELECT ${asText(
      sql`concat(if(data_type REGEXP '^(enum|char|varchar|uuid)$|geom|point|line|polygon', concat(' ', data_type), ''),
        if(is_nullable = 'NO', ' not null', ''), if(column_key IN ('UNI', 'PRI'), ' unique', ''))`,
    )} FROM information_schema.columns WHERE table_schema = ${table.at(-2) ?? sql`database()`}
      AND table_name = ${table.at(-1)!} AND column_name = ${name} LIMIT 1), '')`;
  },
  codecs: [
    [
      /^(?:(?:tiny|small|medium|big)?int(?:eger)?|bool(?:ean)?|year)(?:\(\d+\))?(?: unsigned| zerofill)*$/i,
      () => INTEGER,
    ],
    [/^bit(?:\(\d+\))?$/i, () => ({ ...INTEGER, convert: (x) => sql`(${x} + 0)` })],
    [
      /^(?:decimal|numeric)(?:\(.*\))?(?: unsigned)?$/i,
      () => decimal(casts('DECIMAL(65, 30)', printNumber), digits(35), 30),
    ],
    [/^float(?:\(\d+, ?\d+\))?(?: unsigned)?$/i, () => FLOAT],
    [/^(?:double(?: precision)?|real)(?:\(.*\))?(?: unsigned)?$/i, () => DOUBLE],
    [/^date$/i, () => date({ ...casts('DATE'), castDay: casts('DATE').cast, dateOf: (x) => x })],
    [
      /^(?:datetime|timestamp)(?:\(\d\))?$/i,
      () => moment({ print: isoText(23), printExactly: isoText(26), dateOf: dateInZone }),
    ],
    // MySQL matches no TIME value against an `IN` list of bare parameters.
    [
      /^time(?:\(\d\))?$/i,
      () => patterned({ print: asText, cast: (param) => sql`concat(${param})` }, TIME),
    ],
    [/^(?:text collate (\w+) )?enum(?:\(.*\))?$/is, enumCodec],
    [/^text collate (\w+) (?:var)?char$/, (collation) => textCodec(collation, false)],
    [/^(?:var)?char(?:\(\d+\))?(?: collate (\w+))?$/i, (collation) => textCodec(collation, false)],
    [/^(?:tiny|medium|long)?text(?: collate (\w+))?$/i, (collation) => textCodec(collation, true)],
    [/^(?:(?:var)?binary(?:\(\d+\))?|(?:tiny|medium|long)?blob)$/i, () => BYTES],
    // The probes report MariaDB's geometry as `bit`. Only the catalog's type name tells them apart.
    [/^(?:bit|blob) \w+$/, () => BYTES],
    [/^(?:opaque )?uuid$/i, () => patterned(UNCAST, UUID)],
    [/^json$/i, () => ({ ...opaque(asText), convert: asText, mayBeLob: true })],
  ],
  other: { ...opaque(asText), mayBeLob: true },
  integer: INTEGER,
  double: DOUBLE,
};
