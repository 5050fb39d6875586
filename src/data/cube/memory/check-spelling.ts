import { fail, quote } from '../../../core/base/errors.js';
import { fieldReader } from '../../../core/values/field.js';
import { isMisspelling } from '../../pivots/key-names.js';

/** Shorter names, such as "rate" and "date", often differ by one letter on purpose. */
const MIN_LENGTH = 5;

/** A field that no record has may be optional, so it is an error only if the records have one that looks like it. */
export function checkSpelling(field: unknown, records: readonly unknown[]): void {
  if (typeof field !== 'string' || field.length < MIN_LENGTH) return;
  const near = Object.keys(records[0] ?? {}).find(
    (key) => key !== field && isMisspelling(field, key),
  );
  if (!near) return;
  const read = fieldReader(field, 'fields', records);
  if (records.every((record, index) => read(record, index) === undefined))
    fail('unknown-name', `No record has the field ${quote(field)}. Did you mean ${quote(near)}?`);
}
