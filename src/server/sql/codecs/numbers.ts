import { isNumeric, numberText } from '../../../core/values/value.js';
import type { Range } from '../syntax/conditions.js';
import { isBetween } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { bound } from '../syntax/fragment.js';
import type { Casts, Codec } from './codec.js';

const PLAIN_DECIMAL = /^(-?(?:0|[1-9]\d{0,999}))(?:\.(\d{1,1000}))?$/;

/** The minimum and maximum integer part that a type can hold. */
export type Limits = readonly [least: bigint, most: bigint];

export const signed = (bits: number): Limits => [
  -(2n ** BigInt(bits - 1)),
  2n ** BigInt(bits - 1) - 1n,
];
export const unsigned = (bits: number): Limits => [0n, 2n ** BigInt(bits) - 1n];
export const digits = (count: number): Limits => [
  1n - 10n ** BigInt(count),
  10n ** BigInt(count) - 1n,
];

export const readFloat = (printed: string): number => +printed.replace(/inf.*/i, 'Infinity');

/** A decimal stays text and a long integer is a BigInt, so that no digit is lost. */
export function readExact(printed: string): unknown {
  if (!/^-?[\d.]+$/.test(printed)) return readFloat(printed);
  if (printed.includes('.')) return printed;
  return Number.isSafeInteger(+printed) ? +printed : BigInt(printed);
}

/** A key that the type cannot hold gives no parameter, since a cast would round it or fail. */
export function exactParam(key: string, [least, most]: Limits, scale: number): string | undefined {
  const [, whole, fraction = ''] = PLAIN_DECIMAL.exec(key) ?? [];
  const places = fraction.replace(/0+$/, '');
  if (!whole || places.length > scale || BigInt(whole) < least || BigInt(whole) > most) {
    return undefined;
  }
  return places ? `${whole}.${places}` : whole;
}

export const decimal = ({ print, cast }: Casts, limits: Limits, scale: number): Codec => ({
  kind: 'number',
  print,
  read: readExact,
  param: { of: (key) => exactParam(key, limits, scale), cast },
  isInRange: isBetween,
});

export const integer = (casts: Casts, limits: Limits): Codec => ({
  ...decimal(casts, limits, 0),
  // To compare with a fraction, an engine would cast the column, and leave its index unused.
  isInRange: (x, range) =>
    isBetween(x, range, (end, side) => {
      const whole = exactParam(`${side * Math.ceil(side * end)}`, limits, 0);
      return whole === undefined ? bound(end) : casts.cast(bound(whole));
    }),
});

/** The range of doubles that a table rounds to this key. Undefined unless there are several. */
export function shownAs(key: string): Range | undefined {
  if (!isNumeric(key) || !Number.isFinite(+key)) return undefined;
  const float = new Float64Array(1);
  const bits = new BigInt64Array(float.buffer);
  const [near, far] = [-1n, 1n].map((step) => {
    let last = +key;
    float[0] = last;
    for (bits[0]! += step; numberText(float[0]!) === key; bits[0]! += step) last = float[0]!;
    return last;
  }) as [number, number];
  return near === far ? undefined : [Math.min(near, far), Math.max(near, far)];
}

/** `cast` makes a double. A 4-byte float that is shown as 0.1 equals the double `fround(0.1)`. */
export function float({ print, cast }: Casts, bytes: 4 | 8, isNan?: (x: Sql) => Sql): Codec {
  const stored = bytes === 4 ? Math.fround : Number;
  const isInRange: Codec['isInRange'] = (x, range) =>
    isBetween(x, range, (end) =>
      cast(bound(`${Number.isFinite(stored(end)) ? stored(end) : end}`)),
    );
  return {
    kind: 'number',
    print,
    read: readFloat,
    param: {
      of(key) {
        // An engine without NaN has no infinity either, and would read the word as 0.
        if (isNan && /^-?Infinity$/.test(key)) return key;
        return isNumeric(key) && Number.isFinite(stored(+key)) ? `${stored(+key)}` : undefined;
      },
      cast,
    },
    isShownAs(x, key) {
      const range = shownAs(key);
      return range && isInRange(x, range);
    },
    isMissing: isNan,
    isInRange,
  };
}

export const boolean = ({ print, cast }: Casts): Codec => ({
  kind: 'boolean',
  print,
  read: (printed) => printed === 'true',
  param: { of: (key) => (/^(true|false)$/.test(key) ? key : undefined), cast },
});
