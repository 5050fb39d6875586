import { fail, quote } from '../../../core/base/errors.js';
import type { Casts, Codec, TypeSystem } from '../codecs/codec.js';
import { date, moment } from '../codecs/dates.js';
import { boolean, decimal, digits, float, integer, readExact, signed } from '../codecs/numbers.js';
import { collated, opaque, patterned, SPACES, TIME, text, UUID } from '../codecs/texts.js';
import { isBetween } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';
import { quoteWith } from './dialect.js';

const BLANK = verbatim(
  `E'^[${SPACES.map((code) => `\\\\u${code.toString(16).padStart(4, '0')}`).join('')}]*$'`,
);
const IPV4 = /^((25[0-5]|(2[0-4]|1\d|[1-9]?)\d)(\.(?!$)|$)){4}$/;

const asText = (x: Sql): Sql => sql`(${x}::text COLLATE "C")`;
/** Unlike a cast, JSON writes a date as ISO text whatever the DateStyle, and keeps a char's padding. */
const viaJson = (x: Sql): Sql => sql`((to_jsonb(${x}) #>> '{}') COLLATE "C")`;
const isBlank = (x: Sql): Sql => sql`${asText(x)} ~ ${BLANK}`;
const isNan = (x: Sql): Sql => sql`${x} = 'NaN'`;
const finite = (x: Sql): Sql => sql`CASE WHEN isfinite(${x}) THEN ${x} END`;

/** The parameter is bound as text, since some drivers would convert a date-typed parameter through a Date. */
const casts = (type: string, print = asText): Casts => ({
  print,
  cast: (param) => sql`${param}::text::${verbatim(type)}`,
});

/** Many types can be sorted but have no `min` or `max`. Their arrays have both. */
const viaArray = (codec: Codec): Codec => ({
  ...codec,
  extreme: (aggregate, x, isPresent) =>
    sql`(${aggregate}(ARRAY[${x}]) FILTER (WHERE ${isPresent}))[1]`,
});

export function postgresDateOf(time: Sql, timeZone: string): Sql {
  // PostgreSQL reads CET as a zone without daylight saving time, and +02:00 as west of Greenwich.
  if (timeZone !== 'UTC' && !timeZone.includes('/')) {
    fail(
      'invalid-option',
      `postgres reads the timeZone ${quote(timeZone)} in a way of its own. Give one such as "Europe/Oslo".`,
    );
  }
  return sql`(${time} AT TIME ZONE ${timeZone}::text)::date`;
}

const isoText =
  (fraction: 'MS' | 'US') =>
  (x: Sql): Sql =>
    sql`(CASE WHEN ${x} >= '0001-01-01Z' AND ${x} < '10000-01-01Z'
      THEN to_char(${x} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.${verbatim(fraction)}"Z"')
      ELSE to_jsonb(${x}) #>> '{}' END COLLATE "C")`;

const dateCodec = (type: string): Codec =>
  date(
    {
      ...casts(type, viaJson),
      castDay: (param) => sql`${param}::date`,
      dateOf: (x) => sql`${finite(x)}::date`,
    },
    type === 'timestamp',
  );

function textCodec(type: string, collation: string | undefined): Codec {
  const isPadded = type === 'bpchar';
  const codec = { ...text(casts(type, isPadded ? viaJson : asText), isBlank), isPadded };
  return collation ? collated(codec) : codec;
}

/** A label that was added since the lookup is compared as text. */
function enumCodec(type: string, labels: string): Codec {
  const known = new Set<string>(JSON.parse(labels));
  return {
    ...text(casts(type), isBlank, { test: (key) => known.has(key) }),
    // A domain over an enum has none of the enum's operators.
    convert: (x) => sql`${x}::${verbatim(type)}`,
  };
}

const NUMERIC = decimal(casts('numeric'), digits(1000), 1000);

/** A JSON scalar is parsed. An object or an array stays text. */
const JSONB: Codec = viaArray({
  ...opaque(asText),
  convert: (x) => sql`${x}::jsonb`,
  read: (printed) =>
    /^[[{]/.test(printed)
      ? printed
      : /^[\d-]/.test(printed)
        ? readExact(printed)
        : JSON.parse(printed),
  text: viaJson,
  isMissing: (x) => sql`coalesce(${viaJson(x)}, '') ~ ${BLANK}`,
});

const AMOUNT: Codec = { ...opaque(asText), sum: (x) => sql`sum(${x})` };

const INTEGER = integer(casts('int8'), signed(64));

export const postgresTypes: TypeSystem = {
  // coalesce turns a domain into its base type. Only a nondeterministic collation ignores chr(1).
  typeOf: (x) => sql`pg_typeof(coalesce(${x}, NULL)) ||
    CASE WHEN coalesce(${x}::text, 'a') = 'a' || chr(1) THEN ' collate nondeterministic' ELSE '' END`,
  detailsOf(x, column) {
    const labels = sql`(SELECT ' enum ' || json_agg(enumlabel) FROM pg_enum
      WHERE enumtypid = pg_typeof(coalesce(${x}, NULL)))`;
    const notNull =
      column &&
      sql`(SELECT ' not null' FROM pg_attribute WHERE attnotnull AND attname = ${column.name}::name
        AND attrelid = to_regclass(${column.table.map(quoteWith('"')).join('.')}::text))`;
    return sql`concat(${labels}, ${notNull ?? null})`;
  },
  codecs: [
    [/^(.+?) enum (\[.*\])$/s, enumCodec],
    [/^enum$/i, () => ({ ...text(casts('text'), isBlank), param: undefined })],
    [/^jsonb?$/i, () => JSONB],
    [
      /^(?:json|xml|point|line|lseg|box|path|polygon|circle)(?:\[\])?$/i,
      () => ({ ...opaque(asText), convert: viaJson }),
    ],
    [/\[\](?: collate .+)?$/i, () => opaque(viaJson)],
    [/^(?:smallint|integer|bigint|int[248]?|(?:small|big)?serial)$/i, () => INTEGER],
    [
      /^(?:numeric|decimal)(?:\(.*\))?$/i,
      () => ({
        ...NUMERIC,
        param: {
          ...NUMERIC.param!,
          of: (key) => (/^-?Infinity$/.test(key) ? key : NUMERIC.param!.of(key)),
        },
        isMissing: isNan,
      }),
    ],
    [/^(?:real|float4)$/i, () => float(casts('float8'), 4, isNan)],
    [/^(?:double precision|float8?)$/i, () => float(casts('float8'), 8, isNan)],
    [/^bool(?:ean)?$/i, () => viaArray(boolean(casts('boolean')))],
    [/^date$/i, () => dateCodec('date')],
    [/^timestamp(?:\(\d\))?(?: without time zone)?$/i, () => dateCodec('timestamp')],
    [
      /^timestamp(?:tz(?:\(\d\))?|(?:\(\d\))? with time zone)$/i,
      () =>
        moment({
          print: isoText('MS'),
          printExactly: isoText('US'),
          dateOf: (x, timeZone) => postgresDateOf(finite(x), timeZone),
        }),
    ],
    [
      /^(?:text|name|varchar|character varying)(?:\(\d+\))?( collate .+)?$/i,
      (collation) => textCodec('text', collation),
    ],
    [
      /^(?:char|character|bpchar)(?:\(\d+\))?( collate .+)?$/i,
      (collation) => textCodec('bpchar', collation),
    ],
    [/^((?:\w+\.)?citext)$/i, (type) => textCodec(type, 'case')],
    [/^uuid$/i, () => viaArray(patterned(casts('uuid'), UUID))],
    [/^bytea$/i, () => viaArray(patterned(casts('bytea'), /^\\x([\da-f]{2})*$/))],
    [/^inet$/i, () => patterned(casts('inet', viaJson), IPV4)],
    [/^time(?:\(\d\))?(?: without time zone)?$/i, () => patterned(casts('time'), TIME)],
    [/^interval$/i, () => AMOUNT],
    [
      /^money$/i,
      () => ({ ...AMOUNT, isInRange: (x, range) => isBetween(sql`${x}::numeric`, range) }),
    ],
  ],
  other: viaArray(opaque(viaJson)),
  integer: INTEGER,
  double: float(casts('float8'), 8, isNan),
};
