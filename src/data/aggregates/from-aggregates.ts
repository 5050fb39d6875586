// Builds a pivot from rows that are already aggregated, such as the result of SQL's GROUPING SETS. Rows with
// every key are cells, and go through the same engine as the records of `pivot`. A total comes from the row
// that gives it, or else from its cells if the aggregate allows that.

import { fail, quote } from '../../core/base/errors.js';
import { toRecords } from '../../core/base/list.js';
import { nearest } from '../../core/base/names.js';
import type { Grid } from '../../core/grid/grid.js';
import type { AnyRecord, Field } from '../../core/options/types.js';
import type { Aggregate } from '../../core/values/aggregate.js';
import { isSameAggregate } from '../../core/values/aggregate.js';
import type { Display } from '../../core/values/display.js';
import type { Reader } from '../../core/values/field.js';
import { fieldReader } from '../../core/values/field.js';
import { identityOf } from '../../core/values/value.js';
import { inKeyOrder } from '../../features/records/group-lines.js';
import type { Grouper, Grouping, Refine } from '../../features/records/groups.js';
import { childGroupsOf, groupRecords } from '../../features/records/groups.js';
import { readAxisChoice } from '../axis-choice.js';
import type { Aggregator } from '../pivots/aggregator.js';
import type { GroupingLevel } from '../pivots/bucket-aggregates.js';
import type { PivotInput, PivotOptions } from '../pivots/cross-tabulate.js';
import { crossTabulate } from '../pivots/cross-tabulate.js';
import { toPivotFields } from '../pivots/fields.js';
import type { InferringNames, KeyNamesOf, ValueNames } from '../pivots/inferred-names.js';
import { keyRefiner } from '../pivots/keys.js';
import type { Measure, PivotValue } from '../pivots/measure.js';
import { toMeasures } from '../pivots/measure.js';
import { rankingOf } from '../pivots/ranking.js';
import type { KeyField } from './facts.js';
import { Facts, fieldsByLevel } from './facts.js';
import { aggregateOf, namesOf, specsOf, valueSpecsOf } from './form.js';
import { GivenValue } from './given.js';

/** A value of a pivot whose `aggregate` says how it was computed. Use `given` for any other way. */
export type AggregatesValue<Names extends string = string> =
  | Field
  | (Omit<Exclude<PivotValue<AnyRecord, Names>, Field>, 'aggregate'> & {
      aggregate?: Aggregate<AnyRecord> | 'given';
    });

export interface AggregatesOptions<Values extends string = string, Keys extends string = never>
  extends Omit<PivotOptions<AnyRecord, Values, Keys>, 'values'> {
  values?: readonly AggregatesValue<Values>[];
}

/** `AggregatesOptions` as a parameter, from which the names in calculations are inferred. */
export type InferredAggregatesOptions<Values extends string, Keys extends string> = InferringNames<
  AggregatesOptions<ValueNames<Values>, KeyNamesOf<object, Keys>>,
  Values,
  Keys
>;

/**
 * A pivot of rows that are already aggregated. A key that is absent from a row is rolled up, and
 * `null` is the missing key. Each value is under its `name`, or else its `field`.
 */
export function fromAggregates<Values extends string = string, Keys extends string = never>(
  rows: Iterable<object>,
  options: InferredAggregatesOptions<Values, Keys> = {},
): Grid {
  return tabulate('fromAggregates', rows, options as AggregatesOptions);
}

/** `fromAggregates`, with errors that name `caller`. */
export const tabulate = (
  caller: string,
  rows: Iterable<object>,
  options: AggregatesOptions,
): Grid =>
  crossTabulate(caller, options, (display) =>
    toPivotInput(toRecords(rows, 'The rows') as AnyRecord[], options, display),
  );

/** The cells act as records, so that they are grouped, ordered and labelled as in `pivot`. */
function toPivotInput(
  rows: readonly AnyRecord[],
  options: AggregatesOptions,
  display: Display,
): PivotInput {
  const { locale } = display;
  const specs = valueSpecsOf(options.values);
  // A `given` value is treated like a custom aggregate: it cannot be computed from cells.
  const measures = toMeasures(
    specsOf(options.values).map((spec) =>
      spec.aggregate === 'given' ? { ...spec, aggregate: () => {} } : spec,
    ),
    [],
    display,
  );
  const names = namesOf([...specsOf(options.rows), ...specsOf(options.cols)], specs);
  const keyNames = [...names.keys];
  const fields = (['rows', 'cols'] as const).map((axis) =>
    toPivotFields(options, axis, [], display).map((field) => ({
      ...field,
      name: keyNames.shift()!,
    })),
  ) as [KeyField[], KeyField[]];
  const facts = new Facts(rows, fields);
  const values = specs.map((spec, index) => {
    const name = names.values[index]!;
    // The field may hold a key, or another aggregate.
    const isFieldTaken =
      names.keys.includes(spec.field as string) ||
      specs.some(
        (other) =>
          other.field === spec.field && !isSameAggregate(aggregateOf(other), aggregateOf(spec)),
      );
    const read = valueReader(rows, name, isFieldTaken ? undefined : spec.field);
    return new GivenValue(facts, name, spec, read, locale);
  });
  for (const level of shownLevels(fields, options)) {
    for (const value of values) value.checkLevel(level);
  }

  const aggregated = measures.filter(({ source }) => typeof source === 'function');
  /** Reads a measure from the rows. A bucket is a cell or a total at `level`. */
  const aggregatorAt =
    (level: GroupingLevel) =>
    (measure: Measure): Aggregator =>
    (buckets, count) =>
      values[aggregated.indexOf(measure)]!.inBuckets(buckets, count, level);
  const rankingAt = (level: GroupingLevel): Aggregator => rankingOf(measures, aggregatorAt(level));
  return {
    records: facts.cells.map(({ row }) => row),
    axes: [
      groupCells(facts, fields[0], 0, rankingAt, locale),
      groupCells(facts, fields[1], 1, rankingAt, locale),
    ],
    measures: measures.map((measure) => {
      const spec = specs[aggregated.indexOf(measure)];
      if (!spec) return measure;
      const givesAmounts = measure.givesAmounts || spec.aggregate === 'given';
      return { ...measure, givesAmounts, source: aggregatorAt(facts.cellLevel)(measure) };
    }),
  };
}

function valueReader(rows: readonly AnyRecord[], name: string, field: unknown): Reader {
  const read = [name, field ?? name]
    .map((one) => fieldReader(one, 'A value', rows))
    .find((one) => !rows.length || rows.some((row, at) => one(row, at) !== undefined));
  if (read) return read;
  const near = nearest(name, Object.keys(rows[0]!));
  return fail(
    'unknown-name',
    `No row has the value ${quote(name)}.${near ? ` Did you mean ${quote(near)}?` : ''}`,
  );
}

function shownLevels(
  fields: readonly (readonly KeyField[])[],
  options: AggregatesOptions,
): GroupingLevel[] {
  const totals = readAxisChoice(options.totals, 'totals');
  const [down, across] = fields.map((axis, at) => {
    const levels = fieldsByLevel(axis);
    const hasTotal = (depth: number): unknown => {
      const field = levels[depth - 1];
      if (!field) return at ? totals.col : totals.row;
      return field === levels[depth] ? field.nodeTotals : field.subtotals;
    };
    return [levels.length, ...[...levels.keys()].filter(hasTotal)];
  });
  return down!.flatMap((row) => across!.map((col): GroupingLevel => [row, col]));
}

function groupCells(
  facts: Facts,
  fields: readonly KeyField[],
  axis: 0 | 1,
  rankingAt: (level: GroupingLevel) => Aggregator,
  locale: string,
): Grouping {
  const levels = fieldsByLevel(fields);
  const groupers = fields.map((field): Grouper => {
    const depth = levels.lastIndexOf(field);
    return { ...field, read: (_: unknown, index: number) => facts.cells[index]!.keys[axis][depth] };
  });
  const refine: Refine = (grouper, parents, groups, ids) => {
    const field = fields[groupers.indexOf(grouper)]!;
    // Rows of aggregates have no meaningful order, so ties are broken by key.
    for (const parent of field.top ? parents : []) {
      const sorted = inKeyOrder(childGroupsOf(parent), 'asc', locale);
      parent.children &&= new Map(sorted.map((child) => [identityOf(child.key), child]));
    }
    const depth = levels.lastIndexOf(field) + 1;
    const refineKeys = keyRefiner(rankingAt(axis ? [0, depth] : [depth, 0]));
    return refineKeys(grouper, parents, groups, ids);
  };
  return groupRecords(facts.cells, groupers, refine);
}
