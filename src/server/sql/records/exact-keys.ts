// A table holds a moment as a Date, which ends at the millisecond. So a `rowKey` that shares its
// millisecond with another record's goes to the table as text, with all its digits.

import { quote } from '../../../core/base/errors.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { sql } from '../syntax/fragment.js';
import type { SelectedRecord } from './range.js';
import type { Store } from './store.js';
import { invalidRequest } from './validators.js';

/** Those of the keys' milliseconds that hold more than one record's `rowKey`, as ISO text. */
async function sharedAmong(
  { session, key }: Store,
  keys: readonly string[],
): Promise<Set<unknown>> {
  if (!key.codec.printExactly || !keys.length) return new Set();
  const near = session.relation.where(key.hasKey(keys)).select([sql`${key.print()} AS sw__key`]);
  const rows = await session.fetch(
    sql`SELECT sw__key FROM (${near}) AS sw__near GROUP BY sw__key HAVING count(*) > 1`,
  );
  return new Set(rows.map((row) => row.sw__key));
}

export async function withExactKeys(
  store: Store,
  found: readonly SelectedRecord[],
): Promise<AnyRecord[]> {
  const shared = await sharedAmong(
    store,
    found.map(({ key }) => key),
  );
  return found.map(({ record, key, exactKey }) =>
    shared.has(key) ? { ...record, [store.rowKey]: exactKey } : record,
  );
}

/** Refuses a selected key that has become ambiguous, since a new record lies in its millisecond. */
export async function checkUnshared(store: Store, keys: readonly string[]): Promise<void> {
  const [moment] = await sharedAmong(
    store,
    keys.filter((key) => /^-?\d+$/.test(key)),
  );
  if (moment)
    invalidRequest(
      'keys',
      `has ${quote(moment)}, which is now the key of several records. Select again`,
    );
}
