import { quote } from '../../base/errors.js';
import { periodOfKey } from '../../data/pivots/period-keys.js';
import type { Display } from '../../values/display.js';
import { isDateFormat } from '../../values/display.js';
import { valueKind } from '../../values/value.js';
import type { Sql } from '../fragment.js';
import { sql, verbatim } from '../fragment.js';
import { countOf, firstDayOf, periodOf, withoutMissing, withoutNan } from '../pivots/keys.js';
import type { Key } from '../pivots/plan.js';
import type { Relation } from '../relation.js';
import type { Field } from './catalog.js';
import type { Level, Match } from './request.js';
import type { Store } from './store.js';
import { rowsOf } from './store.js';
import { orRefused, refuse } from './untrusted.js';

/** Goes by its format, or else by one of its values, as a table does. Undefined if it has none. */
export async function holdsDates(
  store: Store,
  { field, value, format }: Field,
): Promise<boolean | undefined> {
  const { dated, dialect, relation, database } = store;
  if (format && typeof format === 'object') return isDateFormat(format);
  if (!dated.has(field)) {
    const present = relation.where(sql`${withoutMissing(value, dialect)} IS NOT NULL`);
    const sample = present.select([sql`${dialect.encode(value)} AS sw_sample`]);
    const [row] = await rowsOf(store, sql`${sample} LIMIT 1`);
    if (row) dated.set(field, valueKind(database.decode(row.sw_sample)) === 'date');
  }
  return dated.get(field);
}

/** The date of each record in the table's time zone. */
export const dateOf = ({ dialect }: Store, { value }: Field, { timeZone }: Display): Sql =>
  orRefused(timeZone, 'timeZone', 'one such as "Europe/Oslo"', () =>
    dialect.dateOf(withoutMissing(value, dialect), timeZone),
  );

const keyOf = ({ field, by, yearStart }: Level): Key => ({
  name: field,
  alias: '',
  field,
  by,
  yearStart,
});

/** All records, and for each level a record's key. That of a period is the database's number for it. */
export async function withKeys(
  store: Store,
  { levels, display }: Match,
): Promise<{ all: Relation; keys: Sql[] }> {
  const { relation, dialect } = store;
  const [dates, periods, keys]: [Sql[], Sql[], Sql[]] = [[], [], []];
  for (const [depth, level] of levels.entries()) {
    const [date, period] = [verbatim(`sw_date${depth}`), verbatim(`sw_period${depth}`)];
    keys.push(level.by ? period : withoutNan(level.value, dialect));
    if (!level.by) continue;
    const isDated = await holdsDates(store, level);
    if (isDated === false) {
      refuse('groupBy', `has a by for ${quote(level.field)}, which has no dates`);
    }
    const count = sql`(${countOf(keyOf(level), date, dialect)})`;
    const number = periodOf(keyOf(level), count, withoutMissing(level.value, dialect));
    if (isDated) dates.push(sql`${dateOf(store, level, display)} AS ${date}`);
    periods.push(sql`${isDated ? number : sql`nullif(0, 0)`} AS ${period}`);
  }
  return { all: periods.length ? relation.extended(dates).extended(periods) : relation, keys };
}

/** Turns such a number into the one that a table has for the period. */
export const toPeriod = (level: Level, number: unknown): number =>
  periodOfKey(level.periods!, firstDayOf(keyOf(level), Number(number)));
