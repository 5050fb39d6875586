import { isOtherKey, toPlain } from '../../../data/aggregates/form.js';
import type { PivotRecordsReply } from '../../protocol/pivot-protocol.js';
import { withNullsLast } from '../dialects/dialect.js';
import { CteChain } from '../pivots/cte-chain.js';
import { columnOf, inputOf, keysOf } from '../pivots/plan.js';
import { keyedRecords } from '../pivots/records.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';
import { filteredRelation, isInGroups } from './conditions.js';
import type { CubeContext } from './context.js';
import { planPivot, specOfMeasure, withPlainKeys } from './context.js';
import type { CheckedDrill } from './request.js';

/** A range of the records behind a cell, with only the fields of the model. */
export async function fetchCellRecords(
  context: CubeContext,
  drill: CheckedDrill,
): Promise<PivotRecordsReply> {
  const { session, model } = context;
  const { dialect, signature } = session;
  const { rows, cols, measure, display, start, end, sort } = drill;
  const keyed = [...rows, ...cols];
  // Only "Other" needs the ranks, which take a pass over all records.
  const isRanked = keyed.some(({ key }) => isOtherKey(key));
  const axes = [rows, cols].map((levels) =>
    levels.map(({ dimension }) => ({ dimension: isRanked ? dimension : withPlainKeys(dimension) })),
  );
  // The fields are planned as values, which makes them columns of the keyed records.
  const asValues = model.recordFields.map((field, at) => ({
    field,
    aggregate: 'count',
    name: `\0${at}`,
  }));
  const plan = planPivot(context, axes, [specOfMeasure(measure), ...asValues], display);
  const fields = plan.values.slice(1);

  const statementOf = (finish: (records: Sql) => Sql): Sql => {
    const ctes = new CteChain();
    const levels = keysOf(plan).map((key, at) => ({ key, dimension: keyed[at]!.dimension }));
    const isInCell = isInGroups(levels, [keyed.map(({ key }) => key)], plan, dialect);
    const columns = fields.map((field) => sql`${inputOf(field).sql} AS ${columnOf(field, 'own')}`);
    const records = keyedRecords(ctes, filteredRelation(session, drill), plan, dialect);
    return ctes.finish(finish(ctes.add(records.select([sql`1 AS sw__one`, ...columns], isInCell))));
  };

  // All fields follow the sort, so that records which tie are alike, and no page repeats or skips one.
  const order = [...new Set([...sort.map(({ field }) => field), ...model.recordFields])].map(
    (name) => {
      const isDescending = sort.find(({ field }) => field === name)?.direction === 'desc';
      return withNullsLast(
        columnOf(fields[model.recordFields.indexOf(name)]!, 'own'),
        isDescending,
        dialect,
      );
    },
  );
  const orderBy = order.length ? sql`ORDER BY ${order}` : sql``;
  const printed = fields.map(
    (field) =>
      sql`${field.column!.withSql(columnOf(field, 'own')).print()} AS ${columnOf(field, 'out')}`,
  );
  const [[counted], page] = await Promise.all([
    session.fetch(
      statementOf(
        (records) => sql`SELECT ${[sql`count(*) AS sw__count`, ...signature]} FROM ${records}`,
      ),
    ),
    session.fetch(
      statementOf(
        (
          records,
        ) => sql`SELECT ${[sql`sw__one`, ...printed]} FROM (SELECT * FROM ${records} ${orderBy}
          LIMIT ${verbatim(end - start)} OFFSET ${verbatim(start)}) AS sw__page ${orderBy}`,
      ),
    ),
  ]);
  return {
    records: page.map((row) =>
      Object.fromEntries(
        fields.map(({ field, column, alias }) => [
          field,
          toPlain(column!.read(row[`${alias}_out`] ?? null)),
        ]),
      ),
    ),
    count: Number(counted!.sw__count),
  };
}
