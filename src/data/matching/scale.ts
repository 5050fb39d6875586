import { textOf } from '../../core/base/content.js';
import type { Format } from '../../core/values/display.js';

/** None, then per cent, per mille and basis points, then cents, thousands, millions and billions. */
const EXPONENTS = [0, 2, 3, 4, -2, -3, -6, -9];

/** Moves the decimal point. Multiplying would turn 7% into 7.000000000000001. */
export function shift(number: string | number, exponent: number): number {
  const [digits, ownExponent = 0] = `${number}`.trim().split(/e/i);
  return Number(`${digits}e${Number(ownExponent) + exponent}`);
}

/** The power of ten by which a format multiplies each number that it shows. */
export function exponentOf(format: Format | null | undefined): number {
  if (typeof format !== 'function') {
    return format && 'style' in format && format.style === 'percent' ? 2 : 0;
  }
  // Probe a format function with numbers that have no thousands separator in any locale.
  const shows = (shown: number, exponent: number): boolean => {
    try {
      return /\d+/.exec(textOf(format(shift(shown, -exponent))))?.[0] === `${shown}`;
    } catch {
      // The format expects another type of value, such as a Decimal.
      return false;
    }
  };
  return EXPONENTS.find((exponent) => shows(12, exponent) && shows(340, exponent)) ?? 0;
}
