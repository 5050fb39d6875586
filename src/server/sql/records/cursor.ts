// Keyset pagination. A cursor holds the last record's value for each sort key, as text, and the next range
// starts after those values. Inserting or deleting earlier rows therefore does not shift the range.

import type { Relation } from '../session/relation.js';
import { allOf, anyOf, NEVER } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import type { RecordsContext } from './context.js';
import type { Order } from './order.js';
import { orderOf } from './order.js';
import type { SelectedRecord } from './range.js';
import { selectRange } from './range.js';
import type { CheckedRequest } from './request.js';
import { invalidRequest } from './validators.js';

/** `null` stands for a missing value. */
export type Cursor = readonly (string | null)[];

/** MySQL sorts longer text by a prefix only, but compares it in full, so the two could disagree. */
const MAX_LENGTH = 200;

/** True for the records after a cursor. Undefined if one of its values cannot be compared. */
function isAfter(
  { key }: RecordsContext,
  order: readonly Order[],
  cursor: Cursor,
): Sql | undefined {
  let later = NEVER;
  for (const [at, { column, isDescending }] of [...order.entries()].reverse()) {
    const printed = cursor[at];
    // Missing values are last in both directions.
    const isMissing = column === key ? NEVER : column.isMissing();
    if (printed === null) {
      later = allOf([isMissing, later]);
      continue;
    }
    const compare = printed!.length <= MAX_LENGTH && column.comparerWith(printed!);
    if (!compare) return undefined;
    const isTie = later === NEVER ? NEVER : allOf([compare('='), later]);
    later = anyOf([isMissing, compare(isDescending ? '<' : '>'), isTie]);
  }
  return later;
}

/** The records of a request's range, and a cursor at the last record if more may follow. */
export async function fetchPage(
  context: RecordsContext,
  records: Relation,
  { start, end, sort, after, totals, choices }: CheckedRequest,
): Promise<{ found: SelectedRecord[]; next: Cursor | undefined }> {
  const [order, limit] = [orderOf(context, sort), end - start];
  const condition =
    after &&
    ((after.length === order.length && isAfter(context, order, after)) ||
      invalidRequest('after', 'is no next that records gave for this sort'));
  // A request with totals or choices comes from a displayed table, which pages by offset.
  const withCursors = !totals.length && !choices.length;
  const range = { offset: after ? 0 : start, limit, withCursors };
  const found = await selectRange(
    context,
    condition ? records.where(condition) : records,
    order,
    range,
  );
  const cursor = found[limit - 1]?.cursor;
  return { found, next: cursor && isAfter(context, order, cursor) && cursor };
}
