import { numberText } from './value.js';

type Numeric = number | bigint | string;

/** `units / 10 ** scale`, exactly. */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

export function toDecimal(value: Numeric): Decimal {
  const [digits = '', exponent = '0'] = `${value}`.trim().toLowerCase().split('e');
  const [whole, fraction = ''] = digits.split('.');
  const decimal = { units: BigInt(whole + fraction), scale: fraction.length - Number(exponent) };
  return { units: unitsAt(decimal, Math.max(decimal.scale, 0)), scale: Math.max(decimal.scale, 0) };
}

const unitsAt = ({ units, scale }: Decimal, newScale: number): bigint =>
  units * 10n ** BigInt(newScale - scale);

function add(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return { units: unitsAt(a, scale) + unitsAt(b, scale), scale };
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  return Math.sign(Number(add(a, { units: -b.units, scale: b.scale }).units));
}

/** A number if a double can hold and print every digit, else a BigInt or a numeric string. */
export function fromDecimal(decimal: Decimal): Numeric {
  const { units, scale } = decimal;
  const number = Number(`${units}e-${scale}`);
  if (
    Math.abs(number) <= Number.MAX_SAFE_INTEGER &&
    !compareDecimals(toDecimal(numberText(number)), decimal)
  ) {
    return number;
  }
  const digits = `${units < 0 ? -units : units}`.padStart(scale + 1, '0');
  const point = digits.length - scale;
  const whole = (units < 0 ? '-' : '') + digits.slice(0, point);
  const fraction = digits.slice(point).replace(/0+$/, '');
  return fraction ? `${whole}.${fraction}` : BigInt(whole);
}

export const MILLIONTHS = 1e6;
/** Integers up to here, and the sum of two of them, are exact in a double. */
export const MAX_EXACT = 1e15;

/** A number in whole millionths, or NaN if it has more decimals than that or is too large. */
export function toMillionths(number: number): number {
  const isWhole = (number | 0) === number;
  const units = isWhole ? number * MILLIONTHS : Math.round(number * MILLIONTHS);
  const isExact = isWhole || units / MILLIONTHS === number;
  return isExact && Math.abs(units) < MAX_EXACT ? units : Number.NaN;
}

/** An exact decimal sum, so that cents and BigInts both add up correctly, in any order. */
export class Sum {
  // Whole units and millionths add exactly in a double. Only other amounts need BigInts.
  #whole = 0;
  #millionths = 0;
  #rest: Decimal | undefined;
  #infinite = 0;
  /** Whether the sum includes an inexact binary fraction, whose last digits are rounding error. */
  #hasInexactInput = false;
  /** Whether the sum includes digits that a double would lose, and which the result must keep. */
  #needsAllDigits = false;

  add(value: Numeric): void {
    if (typeof value === 'number' && (value | 0) === value) this.#addSmall(value, 0);
    else this.#addAny(value);
  }

  merge(other: Sum): void {
    this.#addSmall(other.#whole, other.#millionths);
    if (other.#rest) this.#addDecimal(other.#rest);
    this.#infinite += other.#infinite;
    this.#hasInexactInput ||= other.#hasInexactInput;
    this.#needsAllDigits ||= other.#needsAllDigits;
  }

  /** The sum, divided by `count`. */
  result(count = 1): Numeric {
    if (this.#infinite !== 0) return this.#infinite;
    const whole = this.#whole;
    const millionths = this.#millionths;
    const rest = this.#rest;
    if (!rest && !millionths) return whole / count;
    const small = whole * MILLIONTHS + millionths;
    if (!rest && Math.abs(whole) < 1e9 && Math.abs(small) < MAX_EXACT) {
      return small / (MILLIONTHS * count);
    }
    const sum = rest ? add(rest, this.#small()) : this.#small();
    const number = Number(fromDecimal(sum)) / count;
    if ((this.#hasInexactInput && !this.#needsAllDigits) || (count > 1 && Math.abs(number) < 1e12))
      return number;
    return fromDecimal({ units: sum.units / BigInt(count), scale: sum.scale });
  }

  #addAny(value: Numeric): void {
    const number = Number(value);
    // Values that are shown as 0.3 and -0.3 must sum to 0, whatever their floating-point error.
    const units =
      toMillionths(number) ||
      toMillionths(typeof value === 'number' ? Number(numberText(value)) : number);
    const long = typeof value === 'string' ? value.length > 15 : Math.abs(number) >= MAX_EXACT;
    if (!long && !Number.isNaN(units)) {
      this.#addSmall(0, units);
    } else if (value === Infinity || value === -Infinity) {
      this.#infinite += value;
    } else {
      if (typeof value === 'number' && !Number.isInteger(value)) this.#hasInexactInput = true;
      else if (long || typeof value !== 'number') this.#needsAllDigits = true;
      this.#addDecimal(toDecimal(value));
    }
  }

  #addSmall(whole: number, millionths: number): void {
    this.#whole += whole;
    this.#millionths += millionths;
    if (Math.abs(this.#whole) < MAX_EXACT && Math.abs(this.#millionths) < MAX_EXACT) return;
    this.#addDecimal(this.#small());
    this.#whole = this.#millionths = 0;
  }

  #addDecimal(decimal: Decimal): void {
    this.#rest = this.#rest ? add(this.#rest, decimal) : decimal;
  }

  #small(): Decimal {
    return { units: BigInt(this.#whole) * BigInt(MILLIONTHS) + BigInt(this.#millionths), scale: 6 };
  }
}
