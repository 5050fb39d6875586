import { fail, quote } from '../../core/base/errors.js';
import type { Row } from '../../core/grid/model.js';
import { ownKeyOf } from '../ids/row-ids.js';

/** Whether a row is named by key or by position. Undefined for an explicit name, which may be either. */
export function namedBy({ namedBy: known, source, ordinal, data }: Row): Row['namedBy'] {
  if (known || !source) return known;
  if (ordinal !== undefined) return source.options?.rowKey === undefined ? 'place' : 'key';
  // A pivot's row has its key as data.
  return source.recordsIn && data !== undefined ? 'key' : undefined;
}

/** Throws if a key of one table would match a row number of another. */
export function checkKeys(tables: readonly { table: number; rows: readonly Row[] }[]): void {
  const numbers = new Map<string, number>();
  for (const { table, rows } of tables) {
    for (const row of rows) if (namedBy(row) === 'place') numbers.set(ownKeyOf(row), table);
  }
  for (const { table, rows } of numbers.size ? tables : []) {
    const keyed = rows.filter((row) => namedBy(row) === 'key');
    // Keys that count from 0 are equivalent to row numbers.
    if (keyed.every((row) => ownKeyOf(row) === `${row.ordinal ?? row.index}`)) continue;
    const key = keyed.map(ownKeyOf).find((name) => (numbers.get(name) ?? table) !== table);
    if (key === undefined) continue;
    fail(
      'invalid-option',
      `join would match the key ${quote(key)} of table ${table + 1} with a row number of table ${numbers.get(key)! + 1}, which has no rowKey. Give it one, or join with { by: 'position' }.`,
    );
  }
}
