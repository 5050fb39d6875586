import { fail, quote } from '../../base/errors.js';
import type { AnyRecord } from '../../options/types.js';
import type { SourceReply } from '../../source/protocol.js';
import type { Database } from '../database.js';
import { render, Sql, sql } from '../fragment.js';
import type { Relation } from '../relation.js';
import { toCatalog } from './catalog.js';
import { isOneOfTexts, matchingOf } from './match.js';
import { replyTo } from './reply.js';
import { readRequest, readSelection } from './request.js';
import type { Store } from './store.js';

/** The server's side of a table's `source`. It checks all that it is given. */
export interface SqlRecords<Item = AnyRecord> {
  /** Answers a table's request. A bad one gets a `TableError` with the code `invalid-request`. */
  (request: unknown, signal?: AbortSignal): Promise<SourceReply<Item>>;
  /**
   * A statement that acts on a table's selection, for your driver to run. `write` gets a query for
   * the keys of the selected records, as for `` sql`DELETE FROM orders WHERE id IN (${keys})` ``.
   */
  statementFor(
    selection: unknown,
    write: (keys: Sql) => Sql,
    signal?: AbortSignal,
  ): Promise<{ sql: string; params: (string | number)[] }>;
}

async function selectedIn(store: Store, given: unknown): Promise<Relation> {
  const { relation, key, dialect } = store;
  const selection = readSelection(given, store);
  if ('keys' in selection) return relation.where(isOneOfTexts(key, selection.keys, dialect));
  const matching = await matchingOf(store, selection.match);
  return matching.relation.where(sql`NOT (${isOneOfTexts(key, selection.except, dialect)})`);
}

export function serveRecords<Item>(
  database: Database,
  relation: Relation,
  values: ReadonlyMap<string, Sql>,
  options: object,
): SqlRecords<Item> {
  const { dialect } = database;
  const catalog = toCatalog(options, relation, values);
  const dated = new Map<string, boolean>();
  const storeWith = (signal: unknown): Store => {
    if (signal !== undefined && typeof (signal as AbortSignal)?.throwIfAborted !== 'function') {
      fail('invalid-option', `After a request comes an AbortSignal, not ${quote(signal)}.`);
    }
    return {
      ...catalog,
      database,
      dialect,
      relation,
      values,
      dated,
      signal: signal as AbortSignal,
    };
  };

  const serve = async (request: unknown, signal?: AbortSignal): Promise<SourceReply<Item>> =>
    (await replyTo(storeWith(signal), readRequest(request, catalog))) as SourceReply<Item>;

  const statementFor: SqlRecords['statementFor'] = async (selection, write, signal) => {
    const selected = await selectedIn(storeWith(signal), selection);
    const keys = selected.select([sql`${catalog.key} AS sw_key`]);
    // MySQL changes a table that a subquery reads only if that is a derived table with DISTINCT.
    const statement = write(
      sql`SELECT sw_key FROM (SELECT DISTINCT sw_key FROM (${keys}) AS sw_keys) AS sw_selected`,
    );
    if (!(statement instanceof Sql)) {
      fail(
        'invalid-value',
        `statementFor needs sql\`…\` from its function, not ${quote(statement)}.`,
      );
    }
    const { text, params } = render(statement, dialect);
    return { sql: text, params };
  };
  return Object.assign(serve, { statementFor });
}
