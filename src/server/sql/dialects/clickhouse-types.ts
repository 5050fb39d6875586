import type { Casts, Codec, TypeSystem } from '../codecs/codec.js';
import { date, moment, years } from '../codecs/dates.js';
import { boolean, decimal, digits, float, integer, signed, unsigned } from '../codecs/numbers.js';
import { opaque, patterned, SPACES, text, UUID } from '../codecs/texts.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';

const BLANK = verbatim(`'^[${SPACES.map((code) => `\\\\x{${code.toString(16)}}`).join('')}]*$'`);

const asText = (x: Sql): Sql => sql`toString(${x})`;
const isBlank = (x: Sql): Sql => sql`match(toString(${x}), ${BLANK})`;
const casts = (type: string): Casts => ({
  print: asText,
  cast: (param) => sql`CAST(${param}, '${verbatim(type)}')`,
});

/** A pattern for a type's name, also within `Nullable`, `LowCardinality` and `SimpleAggregateFunction`. */
const wrapped = (type: string): RegExp =>
  new RegExp(
    `^(?:(?:Nullable|LowCardinality)\\(|SimpleAggregateFunction\\(\\w+, )*(?:${type})\\)*$`,
    's',
  );

function integerCodec(isUnsigned: string, bits: string): Codec {
  const codec = integer(casts(`${isUnsigned}Int${bits}`), (isUnsigned ? unsigned : signed)(+bits));
  // A sum of 64 bits overflows silently.
  return bits === '64' ? { ...codec, sum: (x) => sql`sum(toInt128(${x}))` } : codec;
}

function momentCodec(precision = '0'): Codec {
  const isoText = (x: Sql, places: number): Sql =>
    sql`replaceOne(toString(toDateTime64(${x}, ${verbatim(places)}, 'UTC')), ' ', 'T')`;
  // `print` cuts the full text, so that it is always the start of what `printExactly` gives.
  const fullText = (x: Sql): Sql => isoText(x, Math.max(3, +precision));
  return moment({
    print: (x) => sql`concat(substring(${fullText(x)}, 1, 23), 'Z')`,
    printExactly: +precision > 3 ? (x) => sql`concat(${fullText(x)}, 'Z')` : undefined,
    dateOf: (x, timeZone) => sql`toDate32(toDateTime64(${x}, 3, ${timeZone}))`,
    span: years(1900, +precision > 8 ? 2261 : 2299),
  });
}

const DATE = date({
  ...casts('Date32'),
  castDay: casts('Date32').cast,
  dateOf: (x) => sql`toDate32(${x})`,
  span: years(1900, 2299),
});

export const clickhouseTypes: TypeSystem = {
  typeOf: (x) => sql`toTypeName(${x})`,
  codecs: [
    [wrapped('(U?)Int(\\d+)'), integerCodec],
    [
      wrapped('Decimal\\((\\d+), ?(\\d+)\\)'),
      (precision, scale) =>
        decimal(casts(`Decimal(${precision}, ${scale})`), digits(+precision - +scale), +scale),
    ],
    [
      wrapped('Float(32|64)'),
      (bits) => float(casts('Float64'), bits === '32' ? 4 : 8, (x) => sql`isNaN(${x})`),
    ],
    [wrapped('Bool'), () => boolean(casts('Bool'))],
    [wrapped('Date|Date32'), () => DATE],
    [wrapped("DateTime(?:\\('.*'\\))?|DateTime64\\((\\d).*"), momentCodec],
    [wrapped('String'), () => text({ print: asText, cast: (param) => param }, isBlank)],
    // Both are compared as text, since a cast would fail on an unknown label or a key that is too long.
    [
      wrapped('Enum(?:8|16)?(?:\\(.*)?|FixedString\\(\\d+\\)'),
      () => ({ ...text(casts('String'), isBlank), param: undefined }),
    ],
    [wrapped('UUID'), () => patterned(casts('UUID'), UUID)],
    // These are listed so that the option `types` accepts their names.
    [wrapped('IPv[46]|(?:Array|Map|Tuple)\\(.*'), () => opaque(asText)],
  ],
  other: opaque(asText),
  integer: integerCodec('', '64'),
  double: float(casts('Float64'), 8),
};
