import { quote } from '../../base/errors.js';
import { periodOfKey } from '../../data/pivots/period-keys.js';
import type { Display } from '../../values/display.js';
import { isDateFormat } from '../../values/display.js';
import { valueKind } from '../../values/value.js';
import type { Sql } from '../fragment.js';
import { sql } from '../fragment.js';
import { countOf, firstDayOf, periodOf, withoutMissing } from '../pivots/keys.js';
import type { Key } from '../pivots/plan.js';
import type { Field } from './catalog.js';
import type { Level } from './request.js';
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

/** For each record, the period of a level with `by`, as the database numbers it. */
export async function periodsOf(store: Store, level: Level, display: Display): Promise<Sql> {
  const isDated = await holdsDates(store, level);
  if (isDated === false)
    refuse('groupBy', `has a by for ${quote(level.field)}, which has no dates`);
  if (!isDated) return sql`nullif(0, 0)`;
  const count = countOf(keyOf(level), sql`(${dateOf(store, level, display)})`, store.dialect);
  return periodOf(keyOf(level), sql`(${count})`, withoutMissing(level.value, store.dialect));
}

/** Turns such a number into the one that a table has for the period. */
export const toPeriod = (level: Level, number: unknown): number =>
  periodOfKey(level.periods!, firstDayOf(keyOf(level), Number(number)));
