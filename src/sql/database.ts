import { fail, quote, TableError } from '../base/errors.js';
import { checkChoice } from '../base/options.js';
import type { AnyRecord } from '../options/types.js';
import { toMoment } from '../values/dates.js';
import type { Dialect } from './dialect.js';
import { clickhouse } from './dialects/clickhouse.js';
import { duckdb } from './dialects/duckdb.js';
import { mysql } from './dialects/mysql.js';
import { postgres } from './dialects/postgres.js';
import { sqlite } from './dialects/sqlite.js';
import type { Sql } from './fragment.js';
import { render } from './fragment.js';

const DIALECTS = { duckdb, postgres, clickhouse, sqlite, mysql };

export type SqlDialect = 'duckdb' | 'postgres' | 'clickhouse' | 'sqlite' | 'mysql';

/** Runs one statement with the user's driver, and gives its rows as objects. */
export type SqlRun = (
  sql: string,
  params: (string | number)[],
  signal: AbortSignal | undefined,
) => readonly object[] | PromiseLike<readonly object[]>;

/** An engine, and the way to it. */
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

  /** Rejects with the signal's reason as soon as it aborts, whether or not the driver heeds it. */
  async fetch(statement: Sql, signal?: AbortSignal): Promise<readonly AnyRecord[]> {
    signal?.throwIfAborted();
    const { text, params } = render(statement, this.dialect);
    let stop = (): void => {};
    let rows: unknown;
    try {
      rows = await new Promise((resolve, reject) => {
        stop = () => reject(signal!.reason);
        signal?.addEventListener('abort', stop);
        Promise.resolve(this.#run(text, params, signal)).then(resolve, reject);
      });
    } catch (cause) {
      signal?.throwIfAborted();
      const reason = cause instanceof Error ? cause.message : cause;
      throw new TableError('database', `The query failed in ${this.name}: ${reason}`, { cause });
    } finally {
      signal?.removeEventListener('abort', stop);
    }
    if (!Array.isArray(rows) || Array.isArray(rows[0])) {
      fail(
        'invalid-value',
        `run must give a list with an object for each row, not ${Array.isArray(rows) ? 'a list of lists' : quote(rows)}.`,
      );
    }
    return rows;
  }

  /**
   * Reads what the dialect's `encode` wrote. A long integer is a BigInt, a decimal is text, a moment
   * is a Date, and a date or time without a zone is text.
   */
  decode(encoded: unknown): unknown {
    if (encoded === null) return null;
    const colon = typeof encoded === 'string' ? encoded.indexOf(':') : -1;
    if (colon < 0) {
      fail('invalid-value', `run gave ${quote(encoded)} for text. Give the rows as they come.`);
    }
    const type = (encoded as string).slice(0, colon);
    const text = (encoded as string).slice(colon + 1);
    const { exact, float, moment, boolean } = this.dialect.types;
    if (exact?.test(type) && !text.includes('e')) {
      if (text.includes('.')) return text;
      return Number.isSafeInteger(+text) ? +text : BigInt(text);
    }
    if (float?.test(type) || exact?.test(type)) return +text.replace(/inf.*/i, 'Infinity');
    if (boolean?.test(type)) return text === 'true';
    // Cut as the dialect's `text` does. A double would round the microseconds of a far year.
    const found = moment?.test(type) && toMoment(text.replace(/(?<=\.\d{3})\d+/, ''));
    return found ? new Date(Math.round(found.time)) : text;
  }

  /** Whether an encoded value is text, rather than a decimal that is kept as text. */
  isText(encoded: unknown): boolean {
    const type = `${encoded}`.split(':', 1)[0]!;
    return encoded !== null && !Object.values(this.dialect.types).some((kind) => kind.test(type));
  }
}
