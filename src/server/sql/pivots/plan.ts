import { isObject } from '../../../core/base/content.js';
import { fail, quote } from '../../../core/base/errors.js';
import { MAX_SLOTS } from '../../../core/base/limits.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { weightOf } from '../../../core/values/aggregate.js';
import { createIntl } from '../../../core/values/locale.js';
import { aggregateOf, namesOf, specsOf, valueSpecsOf } from '../../../data/aggregates/form.js';
import type { AggregatesOptions } from '../../../data/aggregates/from-aggregates.js';
import { FROM_CELLS } from '../../../data/aggregates/given.js';
import type { TreeNodes } from '../../../data/pivots/hierarchy.js';
import { Hierarchy } from '../../../data/pivots/hierarchy.js';
import type { Expression } from '../session/expression.js';
import type { PeriodField } from '../session/periods.js';
import type { Relation } from '../session/relation.js';
import type { UntypedExpression } from '../session/schema.js';
import type { Session } from '../session/session.js';
import type { Sql } from '../syntax/fragment.js';
import { verbatim } from '../syntax/fragment.js';

/** A field of the rows or the columns. */
export interface PlannedKey<Column = Expression> extends PeriodField {
  /** The key's property name in a row of aggregates. */
  readonly name: string;
  readonly column: Column;
  readonly top?: number;
  readonly hierarchy?: Hierarchy;
  /** On the key of an ancestor in a tree: the key that holds the record's own id. */
  readonly ancestorOf?: PlannedKey;
  /** Its column in the statement. */
  readonly alias: string;
}

export interface PlannedValue<Column = Expression> {
  readonly name: string;
  readonly field?: string;
  /** The name of an aggregate, or `percentile`, `weighted mean` or `given`. */
  readonly aggregate: string;
  /** The fraction of a percentile. */
  readonly percentile?: number;
  /** The weights of a weighted mean. */
  readonly weight?: Column;
  /** What is aggregated, or for `given` the aggregate itself. A count of records has none. */
  readonly column?: Column;
  readonly alias: string;
}

/** What a pivot needs from a database. `toPivotPlan` makes an untyped plan, which `withTypes` completes. */
export interface PivotPlan<Column = Expression> {
  readonly rows: readonly PlannedKey<Column>[];
  readonly cols: readonly PlannedKey<Column>[];
  /** Each aggregate is listed once, though the table may show it in several ways. */
  readonly values: readonly PlannedValue<Column>[];
  readonly slotsPerCell: number;
  readonly maxSlots: number;
  /** False if the table needs no totals, or can compute them all from its cells. */
  readonly hasTotals: boolean;
  readonly timeZone: string;
}

export const keysOf = <Column>({ rows, cols }: PivotPlan<Column>): PlannedKey<Column>[] => [
  ...rows,
  ...cols,
];

/** A column that the statement makes for a key or a value, such as `sw__k0_other`. */
export const columnOf = ({ alias }: { readonly alias: string }, part?: string): Sql =>
  verbatim(part ? `${alias}_${part}` : alias);

/** The input column of a key or a value, by its alias in the statement, such as `sw__k0_input`. */
export const inputOf = (keyOrValue: PlannedKey | PlannedValue): Expression =>
  keyOrValue.column!.withSql(columnOf(keyOrValue, 'input'));

/** The weights of a weighted mean, by their alias in the statement. */
export const weightInputOf = (value: PlannedValue): Expression =>
  value.weight!.withSql(columnOf(value, 'weight'));

export function plannedAggregate(how: unknown): Pick<PlannedValue, 'aggregate' | 'percentile'> {
  if (!isObject(how)) return { aggregate: `${how}` };
  return weightOf(how)
    ? { aggregate: 'weighted mean' }
    : { aggregate: 'percentile', percentile: Number(how.percentile) };
}

/** The columns that tell one group from another. "Other" has a null key, as the missing one does. */
export const groupColumnsOf = (keys: readonly PlannedKey[]): Sql[] =>
  keys.flatMap((key) => (key.top ? [columnOf(key), columnOf(key, 'other')] : columnOf(key)));

function rejectFunctions(spec: AnyRecord, option: string): void {
  const { field, aggregate, parse } = spec;
  const parts = { field, aggregate, parse, weightedBy: weightOf(aggregate) };
  for (const [part, given] of Object.entries(parts)) {
    if (typeof given !== 'function') continue;
    fail(
      'invalid-option',
      `In ${option}, ${part} is a function, which a database cannot run. Name an SQL expression in the ${part === 'aggregate' ? 'values' : 'fields'} of sqlSource.`,
    );
  }
}

function toKey(
  spec: AnyRecord,
  name: string,
  index: number,
  isNested: boolean,
  relation: Relation,
): PlannedKey<UntypedExpression> {
  const { field, by, yearStart, weekStart, top, keepEmpty, tree } = spec as Partial<PlannedKey> &
    AnyRecord;
  if (isNested && by && top && keepEmpty) {
    fail(
      'invalid-option',
      `The inner field ${quote(field)} has both top and keepEmpty, but the first and last periods may lie in "Other", which a database does not list. Leave one out.`,
    );
  }
  const column = relation.field(`${field}`);
  const hierarchy = tree ? new Hierarchy(tree as TreeNodes) : undefined;
  return {
    name,
    field: `${field}`,
    column,
    hierarchy,
    by,
    yearStart,
    weekStart,
    top,
    alias: `sw__k${index}`,
  };
}

function toValue(
  spec: AnyRecord,
  name: string,
  index: number,
  relation: Relation,
  expressions: ReadonlyMap<string, Sql>,
): PlannedValue<UntypedExpression> {
  const field = spec.field === undefined ? undefined : `${spec.field}`;
  const { aggregate, percentile } = plannedAggregate(aggregateOf(spec));
  const weightedBy = weightOf(spec.aggregate);
  const expression = expressions.get(field!);
  if (expression && aggregate !== 'given') {
    fail(
      'invalid-option',
      `${quote(field)} is aggregated by its own SQL, so it has no ${aggregate}. Write { field: ${quote(field)}, aggregate: "given" }.`,
    );
  }
  if (!expression && aggregate === 'given') {
    fail('unknown-name', `The values of sqlSource have no ${quote(field)}. Name its SQL there.`);
  }
  if (field === undefined && aggregate !== 'count') {
    fail('invalid-option', `The value ${quote(name)} needs a field to take the ${aggregate} of.`);
  }
  const column = expression
    ? { aggregate: expression }
    : field === undefined
      ? undefined
      : relation.field(field);
  const weight = weightedBy ? relation.field(`${weightedBy}`) : undefined;
  return { name, field, aggregate, percentile, column, weight, alias: `sw__v${index}` };
}

/** The options must have passed the checks of a pivot. `expressions` are the source's `values`. */
export function toPivotPlan(
  options: AggregatesOptions,
  relation: Relation,
  expressions: ReadonlyMap<string, Sql>,
): PivotPlan<UntypedExpression> {
  const [rows, cols, specs] = [
    specsOf(options.rows),
    specsOf(options.cols),
    valueSpecsOf(options.values),
  ];
  for (const [option, list] of Object.entries({ rows, cols, values: specs })) {
    for (const spec of list) rejectFunctions(spec, option);
  }
  const names = namesOf([...rows, ...cols], specs);
  const keys = [...rows, ...cols].map((spec, index) =>
    toKey(spec, names.keys[index]!, index, index !== 0 && index !== rows.length, relation),
  );
  const values = specs.flatMap((spec, index) => {
    const name = names.values[index]!;
    return names.values.indexOf(name) === index
      ? toValue(spec, name, index, relation, expressions)
      : [];
  });
  const allValues = specsOf(options.values);
  if (allValues[0]?.calculate && keys.some(({ top }) => top)) {
    fail(
      'invalid-option',
      `top ranks by the first value, and a database cannot calculate ${quote(allValues[0].name)}. Put an aggregated value first, which may be hidden.`,
    );
  }
  const usesTotals =
    options.totals ||
    options.subtotals ||
    options.sortGroups ||
    [...rows, ...cols].some(({ top, tree, subtotals }) => top || tree || subtotals) ||
    allValues.some(({ showAs }) => showAs);
  return {
    rows: keys.slice(0, rows.length),
    cols: keys.slice(rows.length),
    values,
    slotsPerCell: allValues.filter(({ hidden }) => !hidden).length || 1,
    maxSlots: MAX_SLOTS,
    hasTotals: !!usesTotals,
    // Canonicalizes the zone's name, since a database may reject different casing or an obsolete alias.
    timeZone: createIntl(Intl.DateTimeFormat, 'en', {
      timeZone: options.timeZone ?? 'UTC',
    }).resolvedOptions().timeZone,
  };
}

export const requiredColumns = (plan: PivotPlan<UntypedExpression>): UntypedExpression[] => [
  ...keysOf(plan).map(({ column }) => column),
  ...plan.values.flatMap(({ column, weight }) => [column, weight].filter((one) => !!one)),
];

/** JavaScript cannot add intervals, or order enums, collated text or a date of `-infinity`. */
function followsFromCells({ aggregate, column }: PlannedValue): boolean {
  if (aggregate === 'count') return true;
  const { kind } = column!.codec;
  if (aggregate === 'sum') return kind !== 'other';
  return FROM_CELLS.has(aggregate) && (kind === 'number' || kind === 'boolean');
}

export function withTypes(plan: PivotPlan<UntypedExpression>, session: Session): PivotPlan {
  const typedKey = (key: PlannedKey<UntypedExpression>): PlannedKey => ({
    ...key,
    column: session.typed(key.column),
  });
  const values = plan.values.map((value) => ({
    ...value,
    column: value.column && session.typed(value.column),
    weight: value.weight && session.typed(value.weight),
  }));
  return {
    ...plan,
    rows: plan.rows.map(typedKey),
    cols: plan.cols.map(typedKey),
    values,
    hasTotals: plan.hasTotals && !values.every(followsFromCells),
  };
}
