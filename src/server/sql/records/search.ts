// Finds the words of a search as a table in memory does: in the values of columns, in the labels of
// groups, and in numbers and dates as the table shows them.

import { textOf } from '../../../core/base/content.js';
import type { Display } from '../../../core/values/display.js';
import { isDateFormat } from '../../../core/values/display.js';
import { createIntl } from '../../../core/values/locale.js';
import { digitReader } from '../../../core/values/parse-text.js';
import { Periods } from '../../../core/values/periods.js';
import { exponentOf, shift } from '../../../data/matching/scale.js';
import { readWord } from '../../../data/matching/words.js';
import { nameOfKey } from '../../../features/records/group-lines.js';
import type { Expression } from '../session/expression.js';
import { periodOf } from '../session/periods.js';
import { ALWAYS, allOf, anyOf, NEVER } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';
import type { CatalogColumn } from './catalog.js';
import type { RecordsContext } from './context.js';
import { fetchGroupRows } from './group-limit.js';
import { inZone, toPeriod } from './period-keys.js';
import type { GroupLevel } from './request.js';
import { containsWordSql, hasWord } from './words.js';

type Finder = (word: string) => Sql;

/** For each distinct word, a predicate for the records that have it in `columns` or in a group label. */
export async function findWords(
  context: RecordsContext,
  words: readonly string[],
  columns: readonly CatalogColumn[],
  groups: readonly (readonly [GroupLevel, key: Expression])[],
  display: Display,
): Promise<Sql[]> {
  if (!words.length) return [];
  const { session } = context;
  const values = columns.map(({ searchIn }) => session.typed(searchIn).withoutNan());
  const keys = groups.flatMap(([level, key]) => (level.by ? [] : key));
  const [missing, empty] = [verbatim(`'${nameOfKey(null)}'`), verbatim(`'${nameOfKey('')}'`)];
  const labelOf = (key: Expression): Sql => sql`CASE WHEN ${key.sql} IS NULL
    THEN ${missing} WHEN ${key.isMissing()} THEN ${empty} ELSE ${key.text()} END`;
  const texts = [...values.map((value) => value.text()), ...keys.map(labelOf)];
  // A column's format does not apply to its `searchIn` expression.
  const formats = columns.map(({ searchIn, value, format }) =>
    searchIn === value ? format : null,
  );
  const finders: Finder[] = [
    (word) => containsWordSql(texts, word, display.locale, session.dialect),
    ...[...values, ...keys].map((value, at) => numberFinder(context, value, formats[at], display)),
    ...(await Promise.all([
      ...groups.flatMap(([level, key]) =>
        level.by ? periodFinder(context, level, key, display) : [],
      ),
      ...columns.flatMap((column) => dayFinder(context, column, words, display) ?? []),
    ])),
  ];
  return [...new Set(words)].map((word) => anyOf(finders.map((find) => find(word))));
}

/** Matches a number against a formatted word such as "1,061.22", which its raw text does not contain. */
function numberFinder(
  { session }: RecordsContext,
  value: Expression,
  given: CatalogColumn['format'],
  display: Display,
): Finder {
  const { kind } = value.codec;
  if (kind !== 'number' && kind !== 'any') return () => NEVER;
  const format = given && typeof given !== 'function' && !isDateFormat(given) ? given : undefined;
  const hasNumber = (): Sql => value.isInRange([undefined, undefined]);
  const isNumber = kind === 'any' ? hasNumber() : ALWAYS;
  return (searchWord) => {
    if (!/\p{Nd}/u.test(searchWord)) {
      return format && isInUnit(searchWord, format, display) ? hasNumber() : NEVER;
    }
    const word = readWord(digitReader(display.locale)(searchWord), display);
    const numberTexts = word.numbers.filter((one) => one !== searchWord);
    const amounts = word.amount === undefined ? [] : [[word.amount, word.amount] as const];
    return anyOf([
      ...numberTexts.map((one) =>
        allOf([isNumber, containsWordSql([value.text()], one, display.locale, session.dialect)]),
      ),
      ...[...amounts, ...(format ? rangesShownAs(searchWord, format, display) : [])].map((range) =>
        value.isInRange(range),
      ),
    ]);
  };
}

/** Whether a word is in the unit that a format gives every number, such as the "€" of "3.227,83 €". */
function isInUnit(word: string, format: Intl.NumberFormatOptions, { locale }: Display): boolean {
  const numbers = createIntl(Intl.NumberFormat, locale, format);
  // The name of a unit may have plural forms.
  return [1, 2, 5].every((number) =>
    numbers
      .formatToParts(number)
      .some(
        ({ type, value }) => /currency|percentSign|unit/.test(type) && hasWord(value, word, locale),
      ),
  );
}

/** The ranges of values that a format rounds to the number in `word`: 1061.218 is shown as "$1,061.22". */
function rangesShownAs(
  word: string,
  format: Intl.NumberFormatOptions,
  display: Display,
): [number, number][] {
  const digits = digitReader(display.locale)(word).replace(/^\D+|\D+$/g, '');
  const [number] = readWord(digits, display).numbers;
  const { maximumFractionDigits, notation } = createIntl(
    Intl.NumberFormat,
    display.locale,
    format,
  ).resolvedOptions();
  if (
    !/^\d{1,15}(\.\d+)?$/.test(number ?? '') ||
    maximumFractionDigits === undefined ||
    notation !== 'standard'
  )
    return [];
  const exponent = exponentOf(format);
  const half = shift(5, -maximumFractionDigits - 1);
  const endAt = (value: number): number =>
    shift(value.toFixed(maximumFractionDigits + 1), -exponent);
  // A tie is rounded away from zero.
  const [from, to] = [endAt(Math.max(+number! - half, 0)), endAt(+number! + half) * (1 - 1e-14)];
  return [1, -1]
    .filter((sign) =>
      hasWord(
        textOf(display.value(sign * shift(number!, -exponent), format)),
        word,
        display.locale,
      ),
    )
    .map((sign) => (sign > 0 ? [from, to] : [-to, -from]));
}

/** Matches periods by their labels, such as "Q1 2026". SQL cannot format those, so the periods are fetched. */
async function periodFinder(
  { session }: RecordsContext,
  level: GroupLevel,
  key: Expression,
  { locale }: Display,
  labelOf = (number: unknown): string =>
    number === null
      ? nameOfKey(null)
      : textOf(level.periods!.labelOf(toPeriod(level, number), level.labelFormat)),
): Promise<Finder> {
  const all = session.relation.select([sql`${key.sql} AS sw__period`]);
  const rows = await fetchGroupRows(
    session,
    sql`SELECT DISTINCT sw__period FROM (${all}) AS sw__periods`,
  );
  const labels = rows.map(({ sw__period }) => [sw__period, labelOf(sw__period)] as const);
  return (word) => {
    const found = labels.filter(([, label]) => hasWord(label, word, locale));
    const numbers = found.map(([number]) => verbatim(Number(number ?? -1)));
    return found.length ? sql`coalesce(${key.sql}, -1) IN (${numbers})` : NEVER;
  };
}

const TIME_OPTION = /^(timeStyle|timeZoneName|hour|minute|second|dayPeriod|fractionalS)/;

/** Matches dates by their formatted day. This costs a query, so it is skipped unless a word could match. */
function dayFinder(
  context: RecordsContext,
  column: CatalogColumn,
  words: readonly string[],
  display: Display,
): Promise<Finder> | undefined {
  const value = context.session.typed(column.value);
  // Without a format, a `moment` is shown in the locale's style, and other dates as they are stored.
  const defaultFormat =
    value.codec.kind === 'moment' ? { dateStyle: 'medium', timeStyle: 'medium' } : undefined;
  const format = column.format ?? defaultFormat;
  if (column.searchIn !== column.value || typeof format !== 'object' || !isDateFormat(format))
    return undefined;
  const dayFormat = Object.fromEntries(
    Object.entries(format).filter(([name]) => !TIME_OPTION.test(name)),
  );
  if (!isDateFormat({ ...dayFormat, timeZone: undefined })) return undefined;

  const periods = new Periods({ by: 'day' }, display);
  // If the format has a time, a comma follows the day.
  const suffix = Object.keys(dayFormat).length < Object.keys(format).length ? ',' : '';
  const show = (day: number): string => textOf(periods.labelOf(day, dayFormat)) + suffix;
  const shapeOf = (text: string): string => text.replace(/\p{Nd}+/gu, '0');
  // These days fall in every month and on every day of the week.
  const shapes = shapeOf(Array.from({ length: 15 }, (_, at) => show(at * 26)).join('\n'));
  // Digits alone are found in the stored text.
  if (!words.some((word) => /\D/.test(word) && hasWord(shapes, shapeOf(word), display.locale)))
    return undefined;

  const level: GroupLevel = { ...column, by: 'day', periods, order: undefined };
  const key = inZone(display, (zone) =>
    periodOf(level, value, `${dayFormat.timeZone ?? zone}`, context.session.dialect),
  );
  return periodFinder(context, level, key, display, (number) =>
    Number(number ?? -1) < 0 ? '' : show(toPeriod(level, number)),
  );
}
