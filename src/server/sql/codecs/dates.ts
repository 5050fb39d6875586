import { toMoment } from '../../../core/values/dates.js';
import { allOf, anyOf, comparerOf, isIn, NEVER, SHORT_LIST } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { bound, sql } from '../syntax/fragment.js';
import { momentsOf } from '../syntax/zones.js';
import type { Casts, Codec } from './codec.js';

/** The first and the last time that can be bound for a type, in milliseconds from 1970. */
export type TimeRange = readonly [first: number, last: number];

export const years = (first: number, last: number): TimeRange => [
  new Date(0).setUTCFullYear(first, 0, 1),
  new Date(0).setUTCFullYear(last + 1, 0, 1) - 1,
];

const ISO_YEARS = years(1, 9999);

export const isoDay = (time: number): string => new Date(time).toISOString().slice(0, 10);

const isInSpan = (time: number, [first, last]: TimeRange): boolean => time >= first && time <= last;

/** True from `from` up to but without `to`. An end past the span of the type is left open. */
function isDuring(
  x: Sql,
  [from, to]: TimeRange,
  span: TimeRange,
  toSql: (time: number) => Sql,
): Sql {
  if (from > span[1] || to <= span[0]) return NEVER;
  const ends = [
    ...(from > span[0] ? [sql`${x} >= ${toSql(from)}`] : []),
    ...(to <= span[1] ? [sql`${x} < ${toSql(to)}`] : []),
  ];
  return ends.length ? allOf(ends) : sql`${x} IS NOT NULL`;
}

interface DateOptions extends Casts {
  /** Casts a day in ISO text to a date. */
  castDay(param: Sql): Sql;
  dateOf(x: Sql): Sql;
  readonly span?: TimeRange;
}

/** A date, or with `hasTime` a timestamp without a zone. Either is taken as written. */
export function date(options: DateOptions, hasTime = false): Codec {
  const { print, cast, castDay, dateOf, span = ISO_YEARS } = options;
  const pattern = hasTime ? /^[\d-]{10}([T ][\d:]{8}(\.\d{1,9})?)?$/ : /^[\d-]{10}$/;
  const isValid = (key: string): boolean =>
    pattern.test(key) && isInSpan(toMoment(key)?.time ?? Number.NaN, span);
  return {
    kind: 'date',
    print,
    read: String,
    param: { of: (key) => (isValid(key) ? key : undefined), cast },
    dateOf,
    isInDays: (x, days) =>
      isDuring(x, momentsOf(days, 'UTC'), span, (time) => castDay(bound(isoDay(time)))),
  };
}

interface MomentOptions extends Pick<Codec, 'print' | 'printExactly' | 'dateOf'> {
  readonly span?: TimeRange;
}

const FINER_THAN_MILLISECONDS = /(?<=\.\d{3})\d+/;

/** A table writes a Date as its milliseconds, or as ISO text, which at midnight has no time. */
const timeOf = (key: string): number =>
  /^-?\d+$/.test(key)
    ? +key
    : Math.round(toMoment(key.replace(FINER_THAN_MILLISECONDS, ''))?.time ?? Number.NaN);

/** A point in time. `print` writes it as `toISOString` does, so a key covers one millisecond. */
export function moment({ print, printExactly, dateOf, span = ISO_YEARS }: MomentOptions): Codec {
  const during = (x: Sql, times: TimeRange): Sql =>
    isDuring(x, times, span, (time) => bound(new Date(time)));
  return {
    kind: 'moment',
    print,
    printExactly,
    read: (printed) => (toMoment(printed) ? new Date(printed) : printed),
    // An indexable range narrows the records first: each key's millisecond, or for a long list the first to
    // the last key. The printed text is compared where that range is too wide, and for keys such as
    // `infinity`.
    equals(x, keys, dialect) {
      const [times, inMilliseconds, exact, others]: [number[], string[], string[], string[]] = [
        [],
        [],
        [],
        [],
      ];
      for (const key of keys) {
        const time = timeOf(key);
        if (!isInSpan(time, span)) others.push(key);
        else if (printExactly && FINER_THAN_MILLISECONDS.test(key)) exact.push(key);
        else inMilliseconds.push(new Date(time).toISOString());
        if (isInSpan(time, span)) times.push(time);
      }
      times.sort((a, b) => a - b);
      const isShort = times.length <= SHORT_LIST;
      const ranges: TimeRange[] = isShort
        ? times.map((time) => [time, time + 1])
        : [[times[0]!, times.at(-1)! + 1]];
      const isNear = anyOf(ranges.map((range) => during(x, range)));
      const isListed = anyOf([
        isIn(print(x), inMilliseconds, dialect),
        isIn((printExactly ?? print)(x), exact, dialect),
      ]);
      return anyOf([
        isShort && !exact.length ? isNear : allOf([isNear, isListed]),
        isIn(print(x), others, dialect),
      ]);
    },
    // A parameter has millisecond precision, so within that millisecond the fixed-length texts are
    // compared.
    comparerWith(x, printed) {
      const time = timeOf(printed);
      if (!isInSpan(time, span)) return undefined;
      const byText = comparerOf((printExactly ?? print)(x), bound(printed));
      return (operator) => {
        const isNear = allOf([during(x, [time, time + 1]), byText(operator)]);
        if (operator === '=') return isNear;
        return anyOf([
          isNear,
          during(x, operator === '<' ? [-Infinity, time] : [time + 1, Infinity]),
        ]);
      };
    },
    dateOf,
    isInDays: (x, days, timeZone) => during(x, momentsOf(days, timeZone)),
  };
}
