import type { Expression } from '../session/expression.js';
import type { Session } from '../session/session.js';
import type { Catalog } from './catalog.js';

/** What one call of `records` works with. */
export interface Store extends Omit<Catalog, 'key'> {
  readonly session: Session;
  readonly key: Expression;
  /** Whether a field of text holds dates, for each one that was looked at. */
  readonly dated: Map<string, boolean>;
}
