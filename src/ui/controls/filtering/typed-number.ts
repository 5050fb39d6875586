// A reader types a number as its column shows it, and the state holds it as the data does.

import { bodyRows } from '../../../core/grid/grid.js';
import type { Col } from '../../../core/grid/model.js';
import type { PlainSheet } from '../../../core/sheet/plain-sheet.js';
import { settingsAt } from '../../../core/sheet/plain-sheet.js';
import { createIntl } from '../../../core/values/locale.js';
import { digitReader } from '../../../core/values/parse-text.js';
import { isNumeric } from '../../../core/values/value.js';
import { firstRowWithValue } from '../../../data/matching/column-values.js';
import { exponentOf, shift } from '../../../data/matching/scale.js';
import { shownText } from '../../../data/matching/shown-text.js';

type Bound = string | number;

/** Converts between the text in an input and a bound of a range. */
export interface BoundFormat {
  read(text: string): Bound;
  show(stored: Bound): Bound;
}

/** How a column writes its numbers, in the locale of the table that it came from. */
export function numberBoundFormat(sheet: PlainSheet, col: Col): BoundFormat {
  const row = firstRowWithValue(sheet, col);
  const { locale, numberFormat } = row ? settingsAt(sheet, row, col) : sheet.grid.settings;
  const format = row
    ? sheet.formatAt(row, col)
    : col.format === undefined
      ? numberFormat
      : col.format;
  const exponent = exponentOf(format);
  const scaled = (value: Bound, by: number): Bound =>
    by && isNumeric(value) ? shift(value, by) : value;
  let separators: Separators | undefined;
  // A page's first use of `Intl` is slow, so this waits until something is typed.
  const separatorsOf = (): Separators => {
    if (separators) return separators;
    const parts = createIntl(Intl.NumberFormat, locale, {}).formatToParts(1.5);
    const point = parts.find(({ type }) => type === 'decimal')!.value;
    // Without a format, numeric text shows with a dot in any locale.
    const showsDots =
      point !== '.' &&
      !(col.render ?? format) &&
      bodyRows(sheet.grid, 'shown').some((one) => /^-?\d+\.\d+$/.test(shownText(sheet, one, col)));
    separators = {
      point: showsDots ? '.' : point,
      groups: !showsDots,
      toLatin: digitReader(locale),
    };
    return separators;
  };
  return {
    read: (text) => scaled(readTyped(text, separatorsOf()), -exponent),
    show: (stored) =>
      stored === '' ? '' : `${scaled(stored, exponent)}`.replace('.', separatorsOf().point),
  };
}

interface Separators {
  readonly point: string;
  /** Whether the one of "." and "," that is not `point` may separate thousands. */
  readonly groups: boolean;
  toLatin(text: string): string;
}

/** Digits that are grouped in thousands, or in Indian lakhs. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,]\d{2,3})*[.,]\d{3}$/;

/**
 * Normalizes a typed number to the form that the state holds, or to '' if the text is not a number. A
 * separator that cannot group thousands is a decimal point, so 0.5 and 0,5 are the same in any locale.
 */
function readTyped(text: string, { point, groups, toLatin }: Separators): string {
  const bare = toLatin(text)
    .replace(/[\s'’٬%\p{Sc}\p{Cf}]/gu, '')
    .replace(/[−–]/, '-');
  const [whole = '', ...rest] = bare.split(point);
  const isGrouped = groups && GROUPED.test(whole);
  const plain = [isGrouped ? whole.replace(/[.,]/g, '') : whole.replace(',', '.'), ...rest]
    .join('.')
    .replace(/^\+|\.$/g, '')
    .replace(/^(-?)\./, '$10.');
  return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(plain) ? plain : '';
}
