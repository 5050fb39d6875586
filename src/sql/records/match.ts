import { textOf } from '../../base/content.js';
import { DAY } from '../../values/dates.js';
import type { Display } from '../../values/display.js';
import { Periods } from '../../values/periods.js';
import type { Dialect } from '../dialect.js';
import type { Sql } from '../fragment.js';
import { sql, verbatim } from '../fragment.js';
import { withoutMissing, withoutNan } from '../pivots/keys.js';
import type { Relation } from '../relation.js';
import { allOf, anyOf, isOneOf } from '../relation.js';
import type { Column } from './catalog.js';
import { dateOf, holdsDates, toPeriod, withKeys } from './dates.js';
import type { End, Filter, Level, Match } from './request.js';
import type { Store } from './store.js';
import { rowsOf } from './store.js';
import { isAmongKin } from './tree.js';
import { holdsWord, isIn } from './words.js';

/** What a request's filters and groups come to in SQL. */
export interface Matching {
  /** True for the records that pass the filters. */
  readonly condition: Sql;
  /** All records, with what `keys` need. */
  readonly all: Relation;
  /** Those that pass. */
  readonly relation: Relation;
  /** For each level of groups, a record's key. */
  readonly keys: readonly Sql[];
}

/** The text of a value, as a table has it for a filter. */
function textIn(value: Sql, { text, isNan }: Dialect): Sql {
  return isNan ? sql`CASE WHEN ${isNan(value)} THEN NULL ELSE ${text(value)} END` : text(value);
}

/** Compares as text, since a key from a request may not suit the type of its column. */
export const isOneOfTexts = (value: Sql, texts: readonly string[], dialect: Dialect): Sql =>
  isOneOf(
    dialect.text(value),
    // A table leaves the time off a moment at midnight.
    texts.flatMap((at) => (/^\d{4}-\d\d-\d\d$/.test(at) ? [at, `${at}T00:00:00.000Z`] : at)),
  );

/** An end that does not suit the column is ignored, as it is in memory. */
async function isInRange(
  store: Store,
  column: Column,
  ends: readonly [End, End],
  display: Display,
): Promise<Sql> {
  const { dialect } = store;
  const isDated = await holdsDates(store, column);
  const limitOf = (end: End): Sql | undefined => {
    if (!isDated) return typeof end === 'number' ? sql`${end}` : undefined;
    if (typeof end === 'string') return verbatim(Date.parse(end) / DAY);
    if (end === undefined || Math.abs(end) > 864e13 - DAY) return undefined;
    return verbatim(new Periods('day', display).of(new Date(end)));
  };
  const value = isDated
    ? dialect.daysOf(sql`(${dateOf(store, column, display)})`)
    : dialect.number(withoutNan(column.value, dialect));
  const [min, max] = ends.map(limitOf);
  if (min && max) return sql`${value} BETWEEN ${min} AND ${max}`;
  return min ? sql`${value} >= ${min}` : max ? sql`${value} <= ${max}` : allOf([]);
}

async function passes(store: Store, filter: Filter, display: Display): Promise<Sql> {
  const [{ dialect }, { column }] = [store, filter];
  if ('words' in filter) {
    const texts = [textIn(column.searchIn, dialect)];
    return allOf(filter.words.map((word) => holdsWord(texts, word, display.locale, dialect)));
  }
  if (!('is' in filter)) return isInRange(store, column, [filter.min, filter.max], display);
  return filter.is === null
    ? sql`${withoutMissing(column.value, dialect)} IS NULL`
    : isOneOfTexts(column.value, [filter.is], dialect);
}

/** A period is found by its label, such as "Q1 2026", which only the table's own code can make. */
async function periodFinder(store: Store, level: Level, key: Sql, { locale }: Display) {
  const all = store.relation.select([sql`${key} AS sw_period`]);
  const rows = await rowsOf(store, sql`SELECT DISTINCT sw_period FROM (${all}) AS sw_periods`);
  const labelOf = (number: unknown): string =>
    number === null
      ? '(missing)'
      : textOf(level.periods!.labelOf(toPeriod(level, number), level.labelFormat));
  const labels = rows.map(({ sw_period }) => [sw_period, labelOf(sw_period)] as const);
  return (word: string): Sql => {
    const found = labels.filter(([, label]) => isIn(label, word, locale));
    const numbers = found.map(([number]) => verbatim(Number(number ?? -1)));
    return found.length ? sql`coalesce(${key}, -1) IN (${numbers})` : anyOf([]);
  };
}

async function holdsWords(store: Store, match: Match, keys: readonly Sql[]): Promise<Sql[]> {
  const [{ dialect }, { words, search, levels, display }] = [store, match];
  if (!words.length) return [];
  const labelOf = ({ value }: Level): Sql => sql`CASE WHEN ${dialect.isBlank(value)} THEN '(empty)'
    ELSE coalesce(${textIn(value, dialect)}, '(missing)') END`;
  const texts = [
    ...search.map(({ searchIn }) => textIn(searchIn, dialect)),
    ...levels.filter(({ by }) => !by).map(labelOf),
  ];
  const finders = await Promise.all(
    levels.flatMap((level, at) =>
      level.by ? [periodFinder(store, level, keys[at]!, display)] : [],
    ),
  );
  return words.map((word) =>
    anyOf([holdsWord(texts, word, display.locale, dialect), ...finders.map((find) => find(word))]),
  );
}

export async function matchingOf(store: Store, match: Match): Promise<Matching> {
  const { filters, display } = match;
  const { all, keys } = await withKeys(store, match);
  const tests = [
    ...(await Promise.all(filters.map((filter) => passes(store, filter, display)))),
    ...(await holdsWords({ ...store, relation: all }, match, keys)),
  ];
  const condition = store.tree && tests.length ? isAmongKin(store, allOf(tests)) : allOf(tests);
  return { condition, all, relation: all.where(condition), keys };
}
