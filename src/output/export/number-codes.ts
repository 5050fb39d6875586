import { jsonCopy } from '../../core/base/objects.js';
import { createIntl } from '../../core/values/locale.js';

type Part = Intl.NumberFormatPart;

const DIGITS = /^(integer|group|decimal|fraction)$/;

const join = (parts: readonly Part[], type: RegExp): string =>
  parts.map((part) => (type.test(part.type) ? part.value : '')).join('');

/** Quotes literal text for a format code. Bidi marks are removed, since they would show as boxes. */
export const literal = (text: string): string =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/[^"]+|"/g, (piece) => (piece === '"' ? '\\"' : `"${piece}"`));

/**
 * Gives the format code that shows a number as `Intl` does, or undefined if there is none. The code
 * depends on the number: codes have no plural forms, and `0.##` would show 5 as "5.".
 */
export function numberCoder(
  given: Intl.NumberFormatOptions,
  locale: string | undefined,
): (value: number) => string | undefined {
  const options = { signDisplay: 'negative', ...jsonCopy(given), numberingSystem: 'latn' };
  const intl = createIntl(Intl.NumberFormat, locale, options as Intl.NumberFormatOptions);
  const resolved = intl.resolvedOptions();
  const { notation, style, minimumIntegerDigits, minimumFractionDigits = 0 } = resolved;
  const scale = style === 'percent' ? 100 : 1;

  function sectionOf(value: number, digits: string): string | undefined {
    const parts = intl.formatToParts(value);
    const first = parts.findIndex(({ type }) => type === 'integer');
    // There may be no digits: Arabic has a single word for "two days".
    if (first < 0) return undefined;
    return parts
      .map(({ type, value }, at) => {
        if (DIGITS.test(type)) return at === first ? digits : '';
        return type === 'percentSign' ? '%' : type === 'minusSign' ? '-' : literal(value);
      })
      .join('');
  }

  return (value) => {
    if (notation !== 'standard') return undefined;
    const parts = intl.formatToParts(value);
    const [integer, fraction] = [join(parts, /integer/), join(parts, /fraction/)];
    // A sheet rounds only the fraction, and only half away from zero.
    const shown = Math.round(
      Number((Math.abs(value) * scale * 10 ** fraction.length).toPrecision(15)),
    );
    if (!integer || Number(integer + fraction) !== shown) return undefined;

    const zeros = '0'.repeat(minimumIntegerDigits);
    const isGrouped = integer.length > 3 ? !!join(parts, /group/) : !!resolved.useGrouping;
    const fixed = resolved.maximumSignificantDigits ? fraction.length : minimumFractionDigits || 1;
    const places = resolved.maximumSignificantDigits ? 0 : resolved.maximumFractionDigits!;
    const digits =
      (isGrouped ? zeros.padStart(4, '#').replace(/.{3}$/, ',$&') : zeros) +
      (fraction && `.${'0'.repeat(fixed).padEnd(places, '#')}`);

    const magnitude = shown ? Math.abs(value) : 5;
    const [positive, negative] = [sectionOf(magnitude, digits), sectionOf(-magnitude, digits)];
    const zero = sectionOf(0, digits);
    if (!positive || !negative || !zero) return undefined;
    // Zero needs its own section if its text differs, as for "0 days", or for "0" among "+1" and "-1".
    const hasZero = zero !== positive && (!shown || resolved.signDisplay === 'exceptZero');
    if (hasZero) return `${positive};${negative};${zero}`;
    return negative === `-${positive}` ? positive : `${positive};${negative}`;
  };
}
