// A table holds a timestamp as a Date, which has millisecond precision. So a `rowKey` that shares its
// millisecond with another record's is sent as text, at full precision.

import { quote } from '../../../core/base/errors.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { sql } from '../syntax/fragment.js';
import type { RecordsContext } from './context.js';
import type { SelectedRecord } from './range.js';
import { invalidRequest } from './validators.js';

/** Those of the keys' milliseconds that hold more than one record's `rowKey`, as ISO text. */
async function ambiguousKeys(
  { session, key }: RecordsContext,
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
  context: RecordsContext,
  found: readonly SelectedRecord[],
): Promise<AnyRecord[]> {
  const ambiguous = await ambiguousKeys(
    context,
    found.map(({ key }) => key),
  );
  return found.map(({ record, key, exactKey }) =>
    ambiguous.has(key) ? { ...record, [context.rowKey]: exactKey } : record,
  );
}

/** Rejects a selected key that has become ambiguous, because a new record shares its millisecond. */
export async function rejectAmbiguousKeys(
  context: RecordsContext,
  keys: readonly string[],
): Promise<void> {
  const [moment] = await ambiguousKeys(
    context,
    keys.filter((key) => /^-?\d+$/.test(key)),
  );
  if (moment)
    invalidRequest(
      'keys',
      `has ${quote(moment)}, which is now the key of several records. Select again`,
    );
}
