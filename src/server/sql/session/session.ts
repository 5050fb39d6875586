// Each call of a source, such as a pivot or a reply to a table, runs in a session. The session holds
// the types that the call's statements are written for, checks that they are still those of the
// schema, and cancels the statements that are left when the call fails or is aborted.

import { fail } from '../../../core/base/errors.js';
import type { AnyRecord } from '../../../core/options/types.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Sql } from '../syntax/fragment.js';
import { sql } from '../syntax/fragment.js';
import type { Expression } from './expression.js';
import type { Relation } from './relation.js';
import type { Schema, Types, UntypedExpression } from './schema.js';
import type { WhereClause } from './where.js';

/** The records of a source: those of its schema's relation that meet its conditions. */
export interface Scope {
  readonly schema: Schema;
  readonly conditions: readonly WhereClause[];
}

export interface Call {
  readonly needs: readonly UntypedExpression[];
  readonly signal: AbortSignal | undefined;
  /** If true, each statement gets its own signal. Otherwise `run` gets the caller's. */
  readonly isConcurrent?: boolean;
}

/** The statements of one call of a source, and the types that they are written for. */
export class Session {
  readonly dialect: Dialect;
  /** The records within the source's `where`. */
  readonly relation: Relation;
  /** Columns to select along with a call's rows, which saves a separate statement to check the types. */
  readonly signature: readonly Sql[];
  readonly #schema: Schema;
  readonly #types: Types;
  readonly #call: Call;
  // One controller per statement: Node warns of a leak when a signal has more than ten listeners.
  readonly #running = new Set<AbortController>();
  #ended: { readonly reason: unknown } | undefined;
  #typesHold: boolean | undefined;

  constructor({ schema, conditions }: Scope, call: Call, types: Types) {
    this.dialect = schema.database.dialect;
    this.#schema = schema;
    this.#call = call;
    this.#types = types;
    this.relation = conditions.reduce(
      (relation, condition) => relation.where(condition.toSql(types)),
      schema.relation,
    );
    this.signature = types.signature ? [sql`${types.signature.query} AS sw__types`] : [];
  }

  typed(need: UntypedExpression): Expression {
    return this.#types.of(need);
  }

  async fetch(statement: Sql): Promise<readonly AnyRecord[]> {
    if (this.#ended) throw this.#ended.reason;
    const controller = new AbortController();
    const { isConcurrent, signal } = this.#call;
    this.#running.add(controller);
    try {
      const rows = await this.#schema.database.fetch(
        statement,
        isConcurrent ? controller.signal : signal,
      );
      const signature = rows[0]?.sw__types;
      if (signature !== undefined && this.#typesHold !== false) {
        this.#typesHold = signature === this.#types.signature?.expected;
      }
      return rows;
    } finally {
      this.#running.delete(controller);
    }
  }

  /** Called when a value contradicts its cached type, such as a NULL in a `NOT NULL` column. */
  markTypesStale(): void {
    this.#typesHold = false;
  }

  async typesHold(): Promise<boolean> {
    if (!this.signature.length) return true;
    if (this.#typesHold === undefined) await this.fetch(sql`SELECT ${this.signature}`);
    return this.#typesHold !== false;
  }

  /** Cancels the statements that are running, and rejects new ones. */
  end(reason: unknown): void {
    this.#ended = { reason };
    for (const controller of this.#running) controller.abort(reason);
  }
}

const MAX_ATTEMPTS = 3;

/**
 * Runs `work` in a session with the types that the call needs. If `work` fails or the type signature
 * differs, the types are looked up again, and if they have changed, `work` is retried.
 */
export async function inSession<Result>(
  scope: Scope,
  call: Call,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const [{ schema, conditions }, { needs, signal }] = [scope, call];
  const allNeeds = [...needs, ...conditions.flatMap((condition) => condition.needs)];
  const mayBeStale = allNeeds.some((need) => schema.isCached([need]));
  if (!schema.isCached(allNeeds)) await schema.load(allNeeds, signal);
  let types = schema.typesOf(allNeeds);
  const haveChanged = async (): Promise<boolean> => {
    const { names } = types;
    await schema.reload(allNeeds, signal);
    types = schema.typesOf(allNeeds);
    return types.names !== names;
  };
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    signal?.throwIfAborted();
    const session = new Session(scope, call, types);
    const abort = (): void => session.end(signal!.reason);
    signal?.addEventListener('abort', abort);
    try {
      const result = await work(session);
      if ((await session.typesHold()) || !(await haveChanged())) return result;
    } catch (error) {
      session.end(error);
      const isStale = mayBeStale && types.signature && (await haveChanged().catch(() => false));
      signal?.throwIfAborted();
      if (!isStale) throw error;
    } finally {
      signal?.removeEventListener('abort', abort);
    }
  }
  return fail(
    'database',
    'The types of the columns kept changing while they were read. Ask again.',
  );
}
