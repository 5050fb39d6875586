// A SQL source computes pivots, and serves the records of interactive tables, in a database. It writes
// statements for the engine's dialect and runs them through the user's `run` function, so it needs no
// driver of its own. The same table computed in memory is the specification for its results.

import { fail, quote } from '../../core/base/errors.js';
import type { Kinds } from '../../core/base/options.js';
import { readOptions } from '../../core/base/options.js';
import type { Grid } from '../../core/grid/grid.js';
import type { AnyRecord } from '../../core/options/types.js';
import type {
  AggregatesOptions,
  InferredAggregatesOptions,
} from '../../data/aggregates/from-aggregates.js';
import { fromAggregates, tabulate } from '../../data/aggregates/from-aggregates.js';
import type { ModelOptions } from '../../data/cube/model.js';
import type { SqlPivots, SqlPivotsOptions } from './cube/serve.js';
import { servePivots } from './cube/serve.js';
import { fetchAggregates } from './pivots/aggregates.js';
import { readCells } from './pivots/cells.js';
import type { SqlDrill } from './pivots/drill.js';
import { fetchDrillRecords } from './pivots/drill.js';
import type { PivotPlan } from './pivots/plan.js';
import { requiredColumns, toPivotPlan, withTypes } from './pivots/plan.js';
import type { SqlRecordsOptions } from './records/catalog.js';
import type { SqlRecords } from './records/records.js';
import { serveRecords } from './records/records.js';
import type { SqlDialect, SqlRun } from './session/database.js';
import { Database } from './session/database.js';
import { Relation, toFrom, toNamedSql } from './session/relation.js';
import type { UntypedExpression } from './session/schema.js';
import { Schema } from './session/schema.js';
import type { Scope } from './session/session.js';
import { inSession } from './session/session.js';
import type { SqlWhere } from './session/where.js';
import { toWhereClause } from './session/where.js';
import type { Sql } from './syntax/fragment.js';

export interface SqlSourceOptions {
  dialect: SqlDialect;
  /** A table, as `'sales'`, `'shop.sales'` or a list of literal parts. Or a query. */
  from: string | readonly string[] | Sql;
  run: SqlRun;
  /** Applies to every query of the source. For all records, leave it out: `undefined` is an error. */
  where?: SqlWhere;
  /** Named per-record expressions, such as `price - cost`. Each can be used like any other field. */
  fields?: Readonly<Record<string, Sql>>;
  /** Named aggregate expressions, such as `1e0 * sum(a) / sum(b)`, for values with `aggregate: 'given'`. */
  values?: Readonly<Record<string, Sql>>;
  /**
   * The types of columns and fields, as the engine names them: `{ id: 'bigint not null' }`. These are
   * not looked up, and not checked.
   */
  types?: Readonly<Record<string, string>>;
}

interface CallOptions {
  signal?: AbortSignal;
}

const SOURCE: Kinds<SqlSourceOptions> = {
  dialect: '',
  from: '',
  run: '',
  where: '',
  fields: 'object',
  values: 'object',
  types: 'object',
};
const CALL: Kinds<CallOptions> = { signal: 'object' };

/** Records that stay in a database. */
export class SqlSource {
  readonly #scope: Scope;
  readonly #values: ReadonlyMap<string, Sql>;

  /** @internal */
  constructor(scope: Scope, values: ReadonlyMap<string, Sql>) {
    this.#scope = scope;
    this.#values = values;
  }

  /** A new source, narrowed to the records that also meet this condition. */
  where(where: SqlWhere): SqlSource {
    const { schema, conditions } = this.#scope;
    const condition = toWhereClause(where, schema.relation);
    return new SqlSource({ schema, conditions: [...conditions, condition] }, this.#values);
  }

  /** The pivot table of the source's records, aggregated by the database. */
  async pivot<Values extends string = string, Keys extends string = never>(
    options: InferredAggregatesOptions<Values, Keys> = {},
    call?: CallOptions,
  ): Promise<Grid> {
    return fromAggregates(await this.aggregates(options, call), options);
  }

  /** The aggregates alone, as plain JSON for `fromAggregates(rows, options)`. */
  async aggregates<Values extends string = string, Keys extends string = never>(
    options: InferredAggregatesOptions<Values, Keys> = {},
    call: CallOptions = {},
  ): Promise<AnyRecord[]> {
    const { signal } = readOptions<CallOptions>(call, CALL, 'A query');
    const plan = this.#plan(options as AggregatesOptions);
    return inSession(this.#scope, { needs: requiredColumns(plan), signal }, (session) =>
      fetchAggregates(session, session.relation, withTypes(plan, session)),
    );
  }

  /**
   * The records behind a cell of that pivot. Give its keys, as in a row of aggregates, or its
   * `cell.records`. The default `limit` is 100.
   */
  async drill<Item = AnyRecord, Values extends string = string, Keys extends string = never>(
    options: InferredAggregatesOptions<Values, Keys>,
    cell: AnyRecord | readonly AnyRecord[],
    call: CallOptions & { limit?: number } = {},
  ): Promise<SqlDrill<Item>> {
    const { signal, limit = 100 } = readOptions<typeof call>(call, { ...CALL, limit: '' }, 'drill');
    if (!Number.isSafeInteger(limit) || limit < 1) {
      fail('invalid-option', `limit is a whole number from 1, not ${quote(limit)}.`);
    }
    const plan = this.#plan(options as AggregatesOptions);
    const cells = readCells([cell].flat(), plan);
    const found = await inSession(
      this.#scope,
      { needs: requiredColumns(plan), signal },
      (session) => fetchDrillRecords(session, withTypes(plan, session), cells, limit),
    );
    return found as SqlDrill<Item>;
  }

  /** The server's side of an interactive table's `source`: a function from a request to its reply. */
  records<Item = AnyRecord>(options: SqlRecordsOptions<Item>): SqlRecords<Item> {
    return serveRecords(this.#scope, this.#values, options);
  }

  /** The server's side of a `PivotTable`'s `source`. Readers can reach only what `model` declares. */
  pivots<Item = AnyRecord>(
    model: ModelOptions<Item, string, unknown>,
    options: SqlPivotsOptions = {},
  ): SqlPivots {
    return servePivots(this.#scope, this.#values, model, options);
  }

  #plan(options: AggregatesOptions): PivotPlan<UntypedExpression> {
    // Pivoting no records validates the options before the database does any work.
    tabulate('pivot', [], options);
    return toPivotPlan(options, this.#scope.schema.relation, this.#values);
  }
}

/** A table or a query in a database, which `run` reaches with your own driver. */
export function sqlSource(options: SqlSourceOptions): SqlSource {
  const { dialect, from, run, fields, values, types } = readOptions<SqlSourceOptions>(
    options,
    SOURCE,
    'sqlSource',
  );
  const database = new Database(dialect, run);
  const relation = new Relation(toFrom(from), toNamedSql(fields, 'fields'));
  const schema = new Schema(database, relation, types);
  const source = new SqlSource({ schema, conditions: [] }, toNamedSql(values, 'values'));
  // `where: undefined` is rejected: it suggests a failed lookup, and must not expose all records.
  return 'where' in options ? source.where(options.where!) : source;
}
