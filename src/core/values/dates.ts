import { isObject, isRecord } from '../base/content.js';

/** A point in time. Text without a time zone `floats`: it is the same day and hour in every zone. */
export interface Moment {
  /** Milliseconds since 1970, with a fraction where the text was finer. */
  readonly time: number;
  readonly floats: boolean;
}

export const DAY = 86_400_000;

/** A Date whose UTC fields hold the wall-clock time of a time zone at that moment. */
export const toWallClock = ({ time, floats }: Moment, offsetAt: (time: number) => number): Date =>
  new Date(time + (floats ? 0 : offsetAt(time)));

interface DateLike {
  readonly toDate?: unknown;
  readonly toJSDate?: unknown;
  readonly epochMilliseconds?: number;
  readonly [Symbol.toStringTag]?: string;
}

/** Converts a dayjs, Moment, Luxon or Temporal value to a Date, or to ISO text if it has no time zone. */
export function dateOf(value: unknown): Date | string | undefined {
  if (!isObject(value) || value instanceof Date) return value instanceof Date ? value : undefined;
  const like: DateLike = value;
  const convert = like.toJSDate ?? like.toDate;
  const date: unknown = typeof convert === 'function' && !isRecord(value) && convert.call(value);
  if (date instanceof Date) return date;
  const tag = like[Symbol.toStringTag];
  if (!tag?.startsWith('Temporal.')) return undefined;
  if (tag.includes('PlainDate')) return `${value}`.split('[')[0];
  return like.epochMilliseconds === undefined ? undefined : new Date(like.epochMilliseconds);
}

const ISO =
  /^\s*(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d)?)(\.\d+)? ?(Z|UTC|([+-]\d\d):?(\d\d)?)?)?\s*$/;

/** Reads a Date or ISO text, including the Postgres form. Undefined for a day that does not exist. */
export function toMoment(scalar: unknown): Moment | undefined {
  if (scalar instanceof Date) return { time: +scalar, floats: false };
  const iso = typeof scalar === 'string' && ISO.exec(scalar);
  if (!iso) return undefined;
  const [, date = '', day, clock = '00:00', fraction = 0, zone, hours, minutes = '00'] = iso;
  const time =
    Date.parse(`${date}T${clock}${hours ? `${hours}:${minutes}` : 'Z'}`) + +fraction * 1000;
  const exists = new Date(date).getUTCDate() === Number(day) && !Number.isNaN(time);
  return exists ? { time, floats: !zone } : undefined;
}
