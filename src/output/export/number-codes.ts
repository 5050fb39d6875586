import { definedOptions } from '../../core/values/display.js';
import { createIntl } from '../../core/values/locale.js';

type Part = Intl.NumberFormatPart;

const DIGITS = /^(integer|group|decimal|fraction)$/;

const join = (parts: readonly Part[], type: RegExp): string =>
  parts.map((part) => (type.test(part.type) ? part.value : '')).join('');

/** Text within a code. Marks of direction would show as boxes. */
export const literal = (text: string): string =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/[^"]+|"/g, (piece) => (piece === '"' ? '\\"' : `"${piece}"`));

/**
 * Gives the spreadsheet code that shows a number as `Intl` does, or none where a sheet cannot. It
 * depends on the number: a code knows no plurals, and `0.##` would leave a bare point after a 5.
 */
export function numberCoder(
  given: Intl.NumberFormatOptions,
  locale: string | undefined,
): (value: number) => string | undefined {
  const options = { signDisplay: 'negative', ...definedOptions(given), numberingSystem: 'latn' };
  const intl = createIntl(Intl.NumberFormat, locale, options as Intl.NumberFormatOptions);
  const resolved = intl.resolvedOptions();
  const { notation, style, minimumIntegerDigits, minimumFractionDigits = 0 } = resolved;
  const scale = style === 'percent' ? 100 : 1;

  function sectionOf(value: number, digits: string): string | undefined {
    const parts = intl.formatToParts(value);
    const first = parts.findIndex(({ type }) => type === 'integer');
    // Arabic has a word for "two days".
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
    const [whole, fraction] = [join(parts, /integer/), join(parts, /fraction/)];
    // A sheet rounds only the fraction, and only half away from zero.
    const shown = Math.round(
      Number((Math.abs(value) * scale * 10 ** fraction.length).toPrecision(15)),
    );
    if (!whole || Number(whole + fraction) !== shown) return undefined;

    const zeros = '0'.repeat(minimumIntegerDigits);
    const isGrouped = whole.length > 3 ? !!join(parts, /group/) : !!resolved.useGrouping;
    const fixed = resolved.maximumSignificantDigits ? fraction.length : minimumFractionDigits || 1;
    const places = resolved.maximumSignificantDigits ? 0 : resolved.maximumFractionDigits!;
    const digits =
      (isGrouped ? zeros.padStart(4, '#').replace(/.{3}$/, ',$&') : zeros) +
      (fraction && `.${'0'.repeat(fixed).padEnd(places, '#')}`);

    const size = shown ? Math.abs(value) : 5;
    const [positive, negative] = [sectionOf(size, digits), sectionOf(-size, digits)];
    const zero = sectionOf(0, digits);
    if (!positive || !negative || !zero) return undefined;
    // Zero needs its own section for "0 days" as for "0" among "+1" and "-1".
    const hasZero = zero !== positive && (!shown || resolved.signDisplay === 'exceptZero');
    if (hasZero) return `${positive};${negative};${zero}`;
    return negative === `-${positive}` ? positive : `${positive};${negative}`;
  };
}
