import type { Expression } from '../session/expression.js';
import type { Session } from '../session/session.js';
import type { Catalog } from './catalog.js';

/** The context of one call of `records`: the catalog, the session and the typed `rowKey`. */
export interface RecordsContext extends Omit<Catalog, 'key'> {
  readonly session: Session;
  readonly key: Expression;
  /** Caches, for each text field that was sampled, whether it holds dates. */
  readonly dateFieldCache: Map<string, boolean>;
}
