import type { Kinds } from '../base/options.js';
import { createIntl } from './locale.js';

export interface ParseOptions {
  /** The locale that the text was written in. */
  locale?: string;
  /** Texts that mean "no value", in any case. The default has `n/a`, `na`, `null`, `nan` and dashes. */
  missing?: readonly string[];
}

export const PARSE: Kinds<ParseOptions> = { locale: 'string', missing: 'list' };

const MISSING = ['n/a', 'n.a.', 'na', '#n/a', 'null', 'nan', '-', '–', '—'];

/** Removes the invisible bidi marks, which set the direction of text. */
export const withoutMarks = (text: string): string =>
  text.replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, '');

/** A parser that reads text with `read`. Values that are already typed pass as they are. */
export function textParser<Result>(
  { missing = MISSING }: ParseOptions,
  read: (text: string) => Result,
): (value: unknown) => Result | null {
  const none = new Set(['', ...missing.map((word) => `${word}`.trim().toLowerCase())]);
  return (value) => {
    if (typeof value !== 'string') return value as Result;
    const text = withoutMarks(value).trim();
    return none.has(text.toLowerCase()) ? null : read(text);
  };
}

/** A function that writes a locale's own digits as 0 to 9. */
export function digitReader(locale: string | undefined): (text: string) => string {
  const intl = createIntl(Intl.NumberFormat, locale, {});
  const digits = new Map(Array.from({ length: 10 }, (_, at) => [intl.format(at), `${at}`]));
  return (text) => text.replace(/(?!\d)\p{Nd}/gu, (digit) => digits.get(digit) ?? digit);
}
