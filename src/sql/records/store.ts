import { toPlain } from '../../data/aggregates/form.js';
import type { AnyRecord } from '../../options/types.js';
import type { Database } from '../database.js';
import type { Dialect } from '../dialect.js';
import type { Sql } from '../fragment.js';
import type { Relation } from '../relation.js';
import type { Catalog } from './catalog.js';

/** What one call of `records` works with. */
export interface Store extends Catalog {
  readonly database: Database;
  readonly dialect: Dialect;
  /** All records of the source. */
  readonly relation: Relation;
  /** The aggregates that the source names in SQL. */
  readonly values: ReadonlyMap<string, Sql>;
  /** Whether a field holds dates, for each one that was looked at. */
  readonly dated: Map<string, boolean>;
  readonly signal: AbortSignal | undefined;
}

export const rowsOf = (
  { database, signal }: Store,
  statement: Sql,
): Promise<readonly AnyRecord[]> => database.fetch(statement, signal);

/** Turns what the dialect's `encode` wrote into JSON. */
export const plainOf = ({ database }: Store, encoded: unknown): unknown =>
  toPlain(database.decode(encoded ?? null));
