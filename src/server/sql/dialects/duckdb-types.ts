import type { Casts, Codec, TypeSystem } from '../codecs/codec.js';
import type { TimeRange } from '../codecs/dates.js';
import { date, moment, years } from '../codecs/dates.js';
import { boolean, decimal, digits, float, integer, signed, unsigned } from '../codecs/numbers.js';
import { collated, opaque, patterned, SPACES, TIME, text, UUID } from '../codecs/texts.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';

const BLANK = verbatim(`'[${SPACES.map((code) => `\\x{${code.toString(16)}}`).join('')}]*'`);
const BITS: Readonly<Record<string, number>> = { tiny: 8, small: 16, '': 32, big: 64, huge: 128 };

const asText = (x: Sql): Sql => sql`(${x}::VARCHAR COLLATE "binary")`;
const isBlank = (x: Sql): Sql => sql`regexp_full_match(${x}::VARCHAR, ${BLANK})`;
const casts = (type: string, print = asText): Casts => ({
  print,
  cast: (param) => sql`${param}::${verbatim(type)}`,
});

/** Needs no ICU extension, which DuckDB-WASM would have to download for `timezone`. */
const inUtc = (time: Sql): Sql => sql`make_timestamp(epoch_us(${time}))`;
const dateOf = (x: Sql): Sql => sql`${x}::DATE`;

export const duckdbDateOf = (time: Sql, timeZone: string): Sql =>
  timeZone === 'UTC'
    ? sql`${inUtc(time)}::DATE`
    : dateOf(sql`timezone(${timeZone}::VARCHAR, ${time})`);

const isoText =
  (fraction: 'g' | 'f') =>
  (x: Sql): Sql =>
    sql`coalesce(strftime(${inUtc(x)}, '%Y-%m-%dT%H:%M:%S.%${verbatim(fraction)}Z'), ${x}::VARCHAR)`;

const dateCodec = (type: string, span?: TimeRange): Codec =>
  date({ ...casts(type), castDay: casts('DATE').cast, dateOf, span }, type !== 'DATE');

function integerCodec(isUnsigned: string, size: string): Codec {
  const bits = BITS[size.toLowerCase()]!;
  const type = `${isUnsigned}${size}${size ? 'INT' : 'INTEGER'}`;
  return integer(casts(type), isUnsigned ? unsigned(bits) : signed(bits));
}

const floatCodec = (bytes: 4 | 8): Codec =>
  float(
    casts('DOUBLE', (x) => sql`regexp_replace(${x}::VARCHAR, '[.]0$', '')`),
    bytes,
    (x) => sql`isnan(${x})`,
  );

/** DuckDB has no `sum` of intervals. Their months, days and times add up separately. */
const sumOfIntervals = (x: Sql): Sql => sql`(to_months(sum(year(${x}) * 12 + month(${x}))::INTEGER)
  + to_days(sum(day(${x}))::INTEGER)
  + to_microseconds(sum((hour(${x}) * 60 + minute(${x})) * 60000000 + microsecond(${x}))::BIGINT))`;

export const duckdbTypes: TypeSystem = {
  typeOf: (x) => sql`typeof(${x})`,
  codecs: [
    [/\]$|^(?:blob|json|(?:struct|map)\(.*\))$/is, () => opaque(asText)],
    [/^(u?)(tiny|small|big|huge|)int(?:eger)?$/i, integerCodec],
    [/^(?:bignum|varint)$/i, () => integer(casts('BIGNUM'), digits(1000))],
    [
      /^(?:decimal|numeric)(?:\((\d+), ?(\d+)\))?$/i,
      (precision = '18', scale = '3') =>
        decimal(casts(`DECIMAL(${precision}, ${scale})`), digits(+precision - +scale), +scale),
    ],
    [/^(?:float|real)$/i, () => floatCodec(4)],
    [/^double(?: precision)?$/i, () => floatCodec(8)],
    [/^bool(?:ean)?$/i, () => boolean(casts('BOOLEAN'))],
    [/^date$/i, () => dateCodec('DATE')],
    [/^(?:timestamp(?:_m?s)?|datetime)$/i, () => dateCodec('TIMESTAMP')],
    [/^timestamp_ns$/i, () => dateCodec('TIMESTAMP_NS', years(1678, 2261))],
    [
      /^timestamp(?:tz| with time zone)$/i,
      () => moment({ print: isoText('g'), printExactly: isoText('f'), dateOf: duckdbDateOf }),
    ],
    // `typeof` does not tell a column's collation.
    [
      /^(?:varchar|text|char)(?:\(\d+\))?(?: collate .+)?$/i,
      () => collated(text(casts('VARCHAR'), isBlank)),
    ],
    // An enum sorts by the order of its labels, but is compared with a parameter as text.
    [
      /^enum(?:\(.*\))?$/is,
      () => ({ ...text(casts('VARCHAR'), isBlank), comparerWith: () => undefined }),
    ],
    [/^uuid$/i, () => patterned(casts('UUID'), UUID)],
    [/^time$/i, () => patterned(casts('TIME'), TIME)],
    [/^interval$/i, () => ({ ...opaque(asText), sum: sumOfIntervals })],
  ],
  other: opaque(asText),
  integer: integerCodec('', 'BIG'),
  double: floatCodec(8),
};
