import { fail, quote } from '../../../core/base/errors.js';
import { toPlain } from '../../../data/aggregates/form.js';
import { sql, verbatim } from '../syntax/fragment.js';
import type { CatalogColumn } from './catalog.js';
import type { RecordsContext } from './context.js';

const MAX_CHOICES = 10_000;

/** The distinct values of a column among all records, with `null` for the missing ones. */
export async function fetchChoices(
  { session }: RecordsContext,
  { name, value }: CatalogColumn,
): Promise<unknown[]> {
  // The filter matches exact text, so "Oslo" and "oslo" must be two choices in any collation. The length
  // separates "a" from "a ", which MySQL treats as equal even in a binary collation.
  const choice = session.typed(value).present().printed();
  const all = session.relation.select([sql`${choice.sql} AS sw__choice`]);
  const rows = await session.fetch(
    sql`SELECT DISTINCT sw__choice, length(sw__choice) AS sw__length FROM (${all}) AS sw__all LIMIT ${verbatim(MAX_CHOICES + 1)}`,
  );
  if (rows.length > MAX_CHOICES) {
    fail(
      'limit',
      `${quote(name)} is past the limit of ${MAX_CHOICES} choices. Give it a text filter.`,
    );
  }
  return rows.map((row) => toPlain(choice.read(row.sw__choice)));
}
