import type { Display } from '../../core/values/display.js';
import { numberText } from '../../core/values/value.js';
import { textFolderOf } from './text-folding.js';

/** The words of a search. A NUL or a lone surrogate, which databases reject, counts as a space. */
export const splitWords = (text: string): string[] => text.match(/[^\s\0\p{Cs}]+/gu) ?? [];

/** One word of a search, with the ways in which it can be found. */
export interface Word {
  /** Without case and accents. */
  readonly text: string;
  /** The word in JavaScript number syntax: "1061.2" for "$1,061.2". Empty if it is not numeric. */
  readonly numbers: readonly string[];
  /** The word's numeric value, if it has trailing zeros that a number's text lacks, as "1.50" does. */
  readonly amount: number | undefined;
}

const SYMBOLS = /[\p{Sc}\p{Cf}()]/gu;

/** A separator between thousands, or between Indian lakhs. */
const GROUP_SEPARATOR = /(?<=\d)[.,'’](?=(\d\d[.,])*\d{3}(?!\d))/g;

export function readWord(typed: string, { locale, point }: Display): Word {
  const text = textFolderOf(locale)(typed);
  // Symbols are stripped only if there is a separator: "$5" must not match every 5, price or not.
  const bare = /\d[.,'’]\d/.test(text) ? text.replace(SYMBOLS, '').replace('−', '-') : text;
  const ungrouped = bare.replace(GROUP_SEPARATOR, (separator) =>
    separator === point ? separator : '',
  );
  const numbers = [...new Set([ungrouped, text])]
    .map((one) => one.replace(point, '.'))
    .filter((one) => /^[\d.e+-]+$/.test(one));
  const amount = /^-?\d+\.\d*0$/.test(numbers[0] ?? '') ? Number(numbers[0]) : undefined;
  return { text, numbers, amount };
}

/** Whether a number contains a word, whatever format the number is shown in. */
export function isInNumber(value: number | string, { numbers, amount }: Word): boolean {
  if (!numbers.length) return false;
  const text = typeof value === 'number' ? numberText(value) : value;
  // A plain loop, since this runs for every number in the table.
  for (let at = 0; at < numbers.length; at++) if (text.includes(numbers[at]!)) return true;
  return +value === amount;
}
