import { fail, quote, TableError } from '../../../core/base/errors.js';
import { checkChoice } from '../../../core/base/options.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { clickhouse } from '../dialects/clickhouse.js';
import type { Dialect } from '../dialects/dialect.js';
import { duckdb } from '../dialects/duckdb.js';
import { mysql } from '../dialects/mysql.js';
import { postgres } from '../dialects/postgres.js';
import { sqlite } from '../dialects/sqlite.js';
import type { Sql } from '../syntax/fragment.js';
import { render } from '../syntax/fragment.js';

const DIALECTS = { duckdb, postgres, clickhouse, sqlite, mysql };

export type SqlDialect = 'duckdb' | 'postgres' | 'clickhouse' | 'sqlite' | 'mysql';

/** Runs one statement with the user's driver, and gives its rows as objects. */
export type SqlRun = (
  sql: string,
  params: (string | number)[],
  signal: AbortSignal | undefined,
) => readonly object[] | PromiseLike<readonly object[]>;

/** Rejects with the signal's reason as soon as it aborts, even if `work` ignores the signal. */
export async function untilAborted<Result>(
  work: () => Result | PromiseLike<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  signal?.throwIfAborted();
  let onAbort = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      onAbort = () => reject(signal!.reason);
      signal?.addEventListener('abort', onAbort);
      Promise.resolve(work()).then(resolve, reject);
    });
  } finally {
    signal?.removeEventListener('abort', onAbort);
  }
}

/** Validates a result field that the statement selected as text. */
export const fieldToText = (field: unknown): string =>
  typeof field === 'string'
    ? field
    : fail(
        'invalid-value',
        `run gave ${quote(field)} for text. Give the rows as they come, with the names of their columns.`,
      );

/** A dialect, and the user's function that runs statements in it. */
export class Database {
  readonly name: SqlDialect;
  readonly dialect: Dialect;
  readonly #run: SqlRun;

  constructor(name: SqlDialect, run: SqlRun) {
    checkChoice('dialect', name, Object.keys(DIALECTS));
    if (typeof run !== 'function') {
      fail('invalid-option', 'sqlSource needs run: (sql, params, signal) => rows.');
    }
    this.name = name;
    this.dialect = DIALECTS[name];
    this.#run = run;
  }

  async fetch(statement: Sql, signal?: AbortSignal): Promise<readonly AnyRecord[]> {
    signal?.throwIfAborted();
    const { text, params } = render(statement, this.dialect);
    let rows: unknown;
    try {
      rows = await untilAborted(() => this.#run(text, params, signal), signal);
    } catch (cause) {
      signal?.throwIfAborted();
      const reason = cause instanceof Error ? cause.message : cause;
      throw new TableError('database', `The query failed in ${this.name}: ${reason}`, { cause });
    }
    if (!Array.isArray(rows) || Array.isArray(rows[0])) {
      fail(
        'invalid-value',
        `run must give a list with an object for each row, not ${Array.isArray(rows) ? 'a list of lists' : quote(rows)}.`,
      );
    }
    return rows;
  }
}
