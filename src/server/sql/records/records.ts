// Serves the requests of an interactive table from a database. A request is untrusted: it is validated
// against a catalog of the columns that the server declared (request.ts, catalog.ts). Its filters, sort and
// range are then translated to SQL, and the results are assembled into a reply (reply.ts).

import { fail, quote } from '../../../core/base/errors.js';
import type { AnyRecord } from '../../../core/options/types.js';
import type { SourceReply } from '../../protocol/protocol.js';
import type { Relation } from '../session/relation.js';
import type { Scope } from '../session/session.js';
import { inSession } from '../session/session.js';
import { render, Sql, sql } from '../syntax/fragment.js';
import { toCatalog } from './catalog.js';
import type { RecordsContext } from './context.js';
import { rejectAmbiguousKeys } from './exact-keys.js';
import { matchingOf } from './match.js';
import { replyTo } from './reply.js';
import type { CheckedSelection } from './request.js';
import { readRequest, readSelection } from './request.js';
import { checkSignal } from './validators.js';

/** The server's side of a table's `source`. It validates all its input. */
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

async function selectedIn(context: RecordsContext, selection: CheckedSelection): Promise<Relation> {
  const { session, key } = context;
  if ('keys' in selection) {
    await rejectAmbiguousKeys(context, selection.keys);
    return session.relation.where(key.hasKey(selection.keys));
  }
  const matching = await matchingOf(context, selection.match);
  return matching.relation.where(sql`NOT (${key.hasKey(selection.except)})`);
}

export function serveRecords<Item>(
  scope: Scope,
  values: ReadonlyMap<string, Sql>,
  options: object,
): SqlRecords<Item> {
  const catalog = toCatalog(options, scope.schema.relation, values);
  const dateFieldCache = new Map<string, boolean>();
  function withStore<Result>(
    signal: AbortSignal | undefined,
    work: (context: RecordsContext) => Promise<Result>,
  ): Promise<Result> {
    checkSignal(signal);
    return inSession(scope, { needs: catalog.needs, signal, isConcurrent: true }, (session) =>
      work({ ...catalog, session, key: session.typed(catalog.key), dateFieldCache }),
    );
  }

  const serve = async (body: unknown, signal?: AbortSignal): Promise<SourceReply<Item>> => {
    const request = readRequest(body, catalog);
    return (await withStore(signal, (context) => replyTo(context, request))) as SourceReply<Item>;
  };

  const statementFor: SqlRecords['statementFor'] = async (body, write, signal) => {
    const selection = readSelection(body, catalog);
    const keys = await withStore(signal, async (context) =>
      (await selectedIn(context, selection)).select([sql`${context.key.sql} AS sw__key`]),
    );
    // MySQL can modify a table that a subquery reads only if the subquery is a derived table with DISTINCT.
    const statement = write(
      sql`SELECT sw__key AS sw_key FROM (SELECT DISTINCT sw__key FROM (${keys}) AS sw__keys) AS sw__selected`,
    );
    if (!(statement instanceof Sql)) {
      fail(
        'invalid-value',
        `statementFor needs sql\`…\` from its function, not ${quote(statement)}.`,
      );
    }
    const { text, params } = render(statement, scope.schema.database.dialect);
    return { sql: text, params };
  };
  return Object.assign(serve, { statementFor });
}
