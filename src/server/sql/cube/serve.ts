// Serves the requests of a `PivotTable` from a database. A request is untrusted: it is validated against the
// model that the server declared (request.ts). The statements are made from the parts of a pivot's own.

import { fail } from '../../../core/base/errors.js';
import type { Kinds } from '../../../core/base/options.js';
import { checkCount, readOptions } from '../../../core/base/options.js';
import { Display } from '../../../core/values/display.js';
import type { CubeModel } from '../../../data/cube/model.js';
import { isAggregated, readModel } from '../../../data/cube/model.js';
import type { PivotReply } from '../../protocol/pivot-protocol.js';
import { requiredColumns, toPivotPlan } from '../pivots/plan.js';
import { checkSignal } from '../records/validators.js';
import type { Scope } from '../session/session.js';
import { inSession } from '../session/session.js';
import type { Sql } from '../syntax/fragment.js';
import type { CubeContext } from './context.js';
import { specOfMeasure } from './context.js';
import { fetchCellRecords } from './drill-records.js';
import { readDrill, readMembers, readRequestType, readView } from './request.js';
import { fetchMembers, fetchView } from './view.js';

/** The server's side of a `PivotTable`'s `source`. A bad request gets a `TableError` with the code `invalid-request`. */
export type SqlPivots = (request: unknown, signal?: AbortSignal) => Promise<PivotReply>;

export interface SqlPivotsOptions {
  /** The most cells and totals in one reply, which also limits an export. The default is 1,000,000. */
  maxCells?: number;
}

const OPTIONS: Kinds<SqlPivotsOptions> = { maxCells: '' };

/** Validates a request, and gives the work that answers it. */
function workFor(body: unknown, model: CubeModel): (context: CubeContext) => Promise<PivotReply> {
  const type = readRequestType(body);
  if (type === 'view') {
    const view = readView(body, model);
    return (context) => fetchView(context, view);
  }
  if (type === 'members') {
    const members = readMembers(body, model);
    return (context) => fetchMembers(context, members);
  }
  const drill = readDrill(body, model);
  return (context) => fetchCellRecords(context, drill);
}

export function servePivots(
  scope: Scope,
  expressions: ReadonlyMap<string, Sql>,
  given: object,
  options: object,
): SqlPivots {
  const { maxCells = 1_000_000 } = readOptions<SqlPivotsOptions>(options, OPTIONS, 'pivots');
  checkCount('maxCells', maxCells);
  const model = readModel(given ?? {}, new Display({}));
  if (!model.dimensions.size) fail('invalid-option', 'pivots needs the fields of the table.');

  // Planning each part now rejects what a database cannot run, and lets one lookup find all types.
  const { relation } = scope.schema;
  const values = [...model.measures.values()].filter(isAggregated).map(specOfMeasure);
  const needs = [
    ...[...model.dimensions.values()].flatMap(({ spec }) =>
      requiredColumns(toPivotPlan({ rows: [spec as never] }, relation, expressions)),
    ),
    ...requiredColumns(toPivotPlan({ values }, relation, expressions)),
    ...model.recordFields.map((field) => relation.field(field)),
  ];

  return async (body, signal) => {
    const work = workFor(body, model);
    checkSignal(signal);
    return inSession(scope, { needs, signal, isConcurrent: true }, (session) =>
      work({ session, model, expressions, maxCells }),
    );
  };
}
