import { textOf } from '../../../core/base/content.js';
import { quote } from '../../../core/base/errors.js';
import { DAY } from '../../../core/values/dates.js';
import type { Display } from '../../../core/values/display.js';
import { isDateFormat } from '../../../core/values/display.js';
import { Periods } from '../../../core/values/periods.js';
import { valueKind } from '../../../core/values/value.js';
import { periodOfKey } from '../../../data/pivots/period-keys.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Expression } from '../session/expression.js';
import { firstDayOf, periodOf } from '../session/periods.js';
import type { Relation } from '../session/relation.js';
import { ALWAYS, allOf, anyOf, NEVER } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';
import type { Field } from './catalog.js';
import { fetchGroupRows } from './group-limit.js';
import type { End, Filter, Level, Match } from './request.js';
import type { Store } from './store.js';
import { isAmongKin } from './tree.js';
import { orRefused, refuse } from './untrusted.js';
import { hasWord, holdsWord } from './words.js';

/** What a request's filters and groups come to in SQL. */
export interface Matching {
  /** True for the records that pass the filters. */
  readonly condition: Sql;
  /** Those that pass. */
  readonly relation: Relation;
  /** For each level of groups, a record's key. That of a period is the database's number for it. */
  readonly keys: readonly Expression[];
  /** For each level, the key as exact text. Grouping by it keeps "Oslo" and "oslo" apart in any collation. */
  readonly ids: readonly Sql[];
}

/** Turns the database's number for a period into the table's. */
export const toPeriod = (level: Level, number: unknown): number =>
  periodOfKey(level.periods!, firstDayOf(level, Number(number)));

/**
 * Whether a field holds dates, by its format or else by its type. For text, one value decides, as it
 * does in a table. The answer is undefined while there is none.
 */
async function holdsDates(
  { session, dated }: Store,
  { field, value, format }: Field,
): Promise<boolean | undefined> {
  if (format && typeof format === 'object') return isDateFormat(format);
  const column = session.typed(value);
  const { kind } = column.codec;
  if (!/text|other|any/.test(kind)) return kind === 'date' || kind === 'moment';
  if (!dated.has(field)) {
    const sample = session.relation
      .where(column.isPresent())
      .select([sql`${column.print()} AS sw__sample`]);
    const [row] = await session.fetch(sql`${sample} LIMIT 1`);
    if (row) dated.set(field, valueKind(column.read(row.sw__sample)) === 'date');
  }
  return dated.get(field);
}

const inZone = <Result>({ timeZone }: Display, write: (timeZone: string) => Result): Result =>
  orRefused(timeZone, 'timeZone', 'one such as "Europe/Oslo"', () => write(timeZone));

/** An end that does not suit the column is ignored, as it is in memory. */
async function isInRange(
  store: Store,
  field: Field,
  ends: readonly End[],
  display: Display,
): Promise<Sql> {
  const isDated = await holdsDates(store, field);
  const [min, max] = ends.map((end) => {
    if (typeof end === 'string') return isDated ? Date.parse(end) / DAY : undefined;
    if (!isDated || end === undefined) return end;
    // A Date ends at 864e13 milliseconds, and `isInDays` looks a few days past each end.
    return Math.abs(end) > 864e13 - 4 * DAY
      ? undefined
      : new Periods('day', display).of(new Date(end));
  });
  if (min === undefined && max === undefined) return ALWAYS;
  const column = store.session.typed(field.value);
  return isDated
    ? inZone(display, (zone) => column.isInDays([min, max], zone))
    : column.isInRange([min, max]);
}

/** The texts of a value in which a word is sought. A number is also found as "1,5", as it is shown. */
function textsOf(value: Expression, word: string, { point }: Display): Sql[] {
  const text = value.text();
  const hasComma = point === ',' && /^-?\d*,\d*$/.test(word) && /number|any/.test(value.codec.kind);
  return hasComma ? [text, sql`replace(${text}, '.', ',')`] : [text];
}

async function passes(store: Store, filter: Filter, display: Display): Promise<Sql> {
  const [{ session }, { column }] = [store, filter];
  if ('words' in filter) {
    const searched = session.typed(column.searchIn).withoutNan();
    return allOf(
      filter.words.map((word) =>
        holdsWord(textsOf(searched, word, display), word, display.locale, session.dialect),
      ),
    );
  }
  if (!('is' in filter)) return isInRange(store, column, [filter.min, filter.max], display);
  const value = session.typed(column.value);
  return filter.is === null ? value.isMissing() : value.isShownAs(filter.is);
}

async function groupKeyOf(store: Store, level: Level, display: Display): Promise<Expression> {
  const { session } = store;
  const column = session.typed(level.value);
  if (!level.by) return column.withoutNan();
  if ((await holdsDates(store, level)) === false) {
    refuse('groupBy', `has a by for ${quote(level.field)}, which has no dates`);
  }
  return inZone(display, (zone) => periodOf(level, column, zone, session.dialect));
}

/**
 * A key as text, followed by a line with a single dot. The key's own dots are escaped, so the ids of
 * several levels can be joined without ambiguity. The dot also makes MySQL heed a trailing space.
 */
const idOf = (key: Expression, dialect: Dialect): Sql =>
  dialect.lines([sql`coalesce(replace(${key.text()}, '.', '.dot'), '.null')`, sql`'.'`]);

/** A period is found by its label, such as "Q1 2026", which only the table's own code can make. */
async function periodFinder(
  { session }: Store,
  level: Level,
  key: Expression,
  { locale }: Display,
) {
  const all = session.relation.select([sql`${key.sql} AS sw__period`]);
  const rows = await fetchGroupRows(
    session,
    sql`SELECT DISTINCT sw__period FROM (${all}) AS sw__periods`,
  );
  const labelOf = (number: unknown): string =>
    number === null
      ? '(missing)'
      : textOf(level.periods!.labelOf(toPeriod(level, number), level.labelFormat));
  const labels = rows.map(({ sw__period }) => [sw__period, labelOf(sw__period)] as const);
  return (word: string): Sql => {
    const found = labels.filter(([, label]) => hasWord(label, word, locale));
    const numbers = found.map(([number]) => verbatim(Number(number ?? -1)));
    return found.length ? sql`coalesce(${key.sql}, -1) IN (${numbers})` : NEVER;
  };
}

async function holdsWords(store: Store, match: Match, keys: readonly Expression[]): Promise<Sql[]> {
  const [{ session }, { words, search, levels, display }] = [store, match];
  if (!words.length) return [];
  const labelOf = (key: Expression, text: Sql): Sql => sql`CASE WHEN ${key.sql} IS NULL
    THEN '(missing)' WHEN ${key.isMissing()} THEN '(empty)' ELSE ${text} END`;
  const columns = search.map(({ searchIn }) => session.typed(searchIn).withoutNan());
  const textsFor = (word: string): Sql[] => [
    ...columns.flatMap((column) => textsOf(column, word, display)),
    ...keys
      .filter((_, at) => !levels[at]!.by)
      .flatMap((key) => textsOf(key, word, display).map((text) => labelOf(key, text))),
  ];
  const finders = await Promise.all(
    levels.flatMap((level, at) =>
      level.by ? [periodFinder(store, level, keys[at]!, display)] : [],
    ),
  );
  return [...new Set(words)].map((word) =>
    anyOf([
      holdsWord(textsFor(word), word, display.locale, session.dialect),
      ...finders.map((find) => find(word)),
    ]),
  );
}

export async function matchingOf(store: Store, match: Match): Promise<Matching> {
  const { filters, levels, display } = match;
  const keys = await Promise.all(levels.map((level) => groupKeyOf(store, level, display)));
  const test = allOf([
    ...(await Promise.all(filters.map((filter) => passes(store, filter, display)))),
    ...(await holdsWords(store, match, keys)),
  ]);
  const { relation, dialect } = store.session;
  const ids = keys.map((key) => idOf(key, dialect));
  if (test === ALWAYS) return { condition: test, relation, keys, ids };
  const condition = store.tree ? isAmongKin(store, test) : test;
  return { condition, relation: relation.where(condition), keys, ids };
}
