import { fail, quote } from '../../base/errors.js';
import { sql, verbatim } from '../fragment.js';
import { withoutMissing } from '../pivots/keys.js';
import type { Column } from './catalog.js';
import type { Store } from './store.js';
import { plainOf, rowsOf } from './store.js';

const MAX_CHOICES = 10_000;

/** The distinct values of a column among all records, with `null` for the missing ones. */
export async function fetchChoices(store: Store, { name, value }: Column): Promise<unknown[]> {
  const { relation, dialect } = store;
  // The text keeps apart what a collation would join, as the filter does.
  const all = relation.select([sql`${value} AS sw_value`, sql`${dialect.text(value)} AS sw_text`]);
  const choice = dialect.encode(withoutMissing(sql`sw_value`, dialect));
  const rows = await rowsOf(
    store,
    sql`SELECT ${choice} AS sw_choice FROM (SELECT DISTINCT sw_value, sw_text FROM (${all}) AS sw_all
      LIMIT ${verbatim(MAX_CHOICES + 1)}) AS sw_distinct`,
  );
  if (rows.length > MAX_CHOICES) {
    fail(
      'limit',
      `${quote(name)} is past the limit of ${MAX_CHOICES} choices. Give it a text filter.`,
    );
  }
  return Array.from(new Set(rows.map((row) => row.sw_choice)), (one) => plainOf(store, one));
}
