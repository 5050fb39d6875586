import { jsonCopy } from '../../core/base/objects.js';
import { createIntl } from '../../core/values/locale.js';
import { literal } from './number-codes.js';

/** Windows locale ids (LCIDs), which set the language of month and day names in a format code. */
const LANGUAGES = `
  ar:401 bg:402 ca:403 zh-TW:404 cs:405 da:406 de:407 de-AT:C07 el:408 en:409 es:C0A fi:40B fr:40C
  he:40D hu:40E is:40F it:410 ja:411 ko:412 nl:413 nb:414 no:414 pl:415 pt:416 ro:418 ru:419 hr:41A
  sk:41B sv:41D tr:41F id:421 uk:422 sl:424 et:425 lv:426 lt:427 vi:42A hi:439 zh:804 pt-PT:816 `;

const lcidOf = (locale: string): string | undefined =>
  [locale.split('-u-')[0], locale.split('-')[0]]
    .map((tag) => new RegExp(` ${tag}:(\\w+)`).exec(LANGUAGES)?.[1])
    .find(Boolean);

/** A morning time whose fields all differ, and have one digit where possible. */
const SAMPLE = Date.UTC(2001, 8, 5, 7, 8, 9);
const LETTERS: Readonly<Record<string, string>> = {
  year: 'y',
  month: 'm',
  day: 'd',
  hour: 'h',
  minute: 'm',
  second: 's',
};

/** Escapes the text between fields. A bare slash would become the date separator of the user's locale. */
const escapeSeparator = (text: string): string =>
  text
    .replace(/\s/g, ' ')
    .replace(/[^ ,.:/-]+|\//g, (piece) => (piece === '/' ? '\\/' : literal(piece)));

/** The format code for `Intl` date options, or undefined if a sheet would show something else. */
export function dateCode(
  given: Intl.DateTimeFormatOptions,
  locale: string | undefined,
): string | undefined {
  const create = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    createIntl(Intl.DateTimeFormat, locale, {
      ...options,
      timeZone: 'UTC',
      numberingSystem: 'latn',
    });
  const intl = create(jsonCopy(given));
  const { calendar, hourCycle, locale: found } = intl.resolvedOptions();
  if (calendar !== 'gregory' || hourCycle === 'h11' || hourCycle === 'h24') return undefined;
  if (given.dayPeriod || given.month === 'narrow' || given.weekday === 'narrow') return undefined;

  const parts = intl.formatToParts(SAMPLE);
  const fields = parts.map(({ type }) => type).filter((type) => type !== 'literal');
  // An "m" means minutes after hours or before seconds, and the month anywhere else.
  const isMinutes = (at: number): boolean =>
    fields[at - 1] === 'hour' || fields[at + 1] === 'second';
  if (fields.some((type, at) => LETTERS[type] === 'm' && isMinutes(at) !== (type === 'minute'))) {
    return undefined;
  }
  const isLong = (type: 'month' | 'weekday', name: string): boolean =>
    create({ dateStyle: 'full' })
      .formatToParts(SAMPLE)
      .some((part) => part.type === type && part.value === name) ||
    create({ [type]: 'long' }).format(SAMPLE) === name;

  let hasNames = false;
  const codes = parts.map(({ type, value }) => {
    if (type === 'literal') return escapeSeparator(value);
    // Korean and Chinese write a month as a number with a suffix.
    const [, before = '', digits, after = ''] = /^(\D*)(\d+)(\D*)$/.exec(value) ?? [];
    if (digits)
      return (
        LETTERS[type] &&
        escapeSeparator(before) + LETTERS[type].repeat(digits.length) + escapeSeparator(after)
      );
    hasNames = true;
    if (type === 'month') return isLong(type, value) ? 'mmmm' : 'mmm';
    if (type === 'weekday') return isLong(type, value) ? 'dddd' : 'ddd';
    return type === 'dayPeriod' ? 'AM/PM' : undefined;
  });
  if (codes.includes(undefined)) return undefined;
  if (!hasNames || found === 'en-US') return codes.join('');
  const language = lcidOf(found);
  return language && `[$-${language}]${codes.join('')}`;
}
