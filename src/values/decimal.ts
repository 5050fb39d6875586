import { numberText } from './scalar.js';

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

const unitsAt = ({ units, scale }: Decimal, finer: number): bigint =>
  units * 10n ** BigInt(finer - scale);

function add(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return { units: unitsAt(a, scale) + unitsAt(b, scale), scale };
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  return Math.sign(Number(add(a, { units: -b.units, scale: b.scale }).units));
}

/** A number where one holds and shows every digit, else a BigInt or a numeric string. */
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

const MILLIONTHS = 1e6;

/** Adds in decimal, so that cents and BigInts both come out right. */
export class Sum {
  // Whole units and millionths add exactly in a double. Only other amounts need BigInts.
  private whole = 0;
  private millionths = 0;
  private rest: Decimal | undefined;
  private infinite = 0;
  /** Whether `rest` holds exact digits, which the result must keep, or only binary fractions. */
  private exact = false;

  add(value: Numeric): void {
    if (typeof value === 'number' && (value | 0) === value && Math.abs(this.whole) < 1e15) {
      this.whole += value;
      return;
    }
    const number = Number(value);
    const units = Math.round(number * MILLIONTHS);
    const long = typeof value === 'string' ? value.length > 15 : Math.abs(number) >= 1e15;
    if (
      !long &&
      units / MILLIONTHS === number &&
      Math.abs(units) + Math.abs(this.millionths) < 1e15
    ) {
      this.millionths += units;
    } else if (value === Infinity || value === -Infinity) {
      this.infinite += value;
    } else {
      this.exact ||= typeof value !== 'number' || Number.isInteger(value);
      this.rest = this.rest ? add(this.rest, toDecimal(value)) : toDecimal(value);
    }
  }

  /** The sum, divided by `count`. */
  result(count = 1): Numeric {
    if (this.infinite !== 0) return this.infinite;
    const { whole, millionths, rest } = this;
    if (!rest && !millionths) return whole / count;
    const small = whole * MILLIONTHS + millionths;
    if (!rest && Math.abs(whole) < 1e9 && Math.abs(small) < 1e15) {
      return small / (MILLIONTHS * count);
    }
    const fast = { units: BigInt(whole) * BigInt(MILLIONTHS) + BigInt(millionths), scale: 6 };
    const sum = rest ? add(rest, fast) : fast;
    if ((rest && !this.exact) || (count > 1 && Math.abs(Number(fromDecimal(sum))) / count < 1e12)) {
      return Number(fromDecimal(sum)) / count;
    }
    return fromDecimal({ units: sum.units / BigInt(count), scale: sum.scale });
  }
}
