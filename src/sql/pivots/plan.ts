import { fail, quote } from '../../base/errors.js';
import { aggregateOf, namesOf, specsOf, valueSpecsOf } from '../../data/aggregates/form.js';
import type { AggregatesOptions } from '../../data/aggregates/from-aggregates.js';
import { FROM_CELLS } from '../../data/aggregates/given.js';
import type { AnyRecord } from '../../options/types.js';
import { createIntl } from '../../values/locale.js';
import type { Period } from '../../values/periods.js';
import type { Sql } from '../fragment.js';
import { verbatim } from '../fragment.js';

/** A field of the rows or the columns. */
export interface Key {
  /** Its place in a row of aggregates. */
  readonly name: string;
  readonly field: string;
  readonly by?: Period;
  readonly yearStart: number;
  readonly top?: number;
  /** Its column in the statement. */
  readonly alias: string;
}

export interface Value {
  readonly name: string;
  readonly field?: string;
  readonly aggregate: string;
  /** The aggregate, where the source names one in SQL. */
  readonly expression?: Sql;
  readonly alias: string;
}

/** What a pivot asks of a database. */
export interface Plan {
  readonly rows: readonly Key[];
  readonly cols: readonly Key[];
  readonly keys: readonly Key[];
  /** Each once, though the table may show it in several ways. */
  readonly values: readonly Value[];
  readonly slotsPerCell: number;
  /** False if the table needs no totals, or can work them all out from its cells. */
  readonly hasTotals: boolean;
  readonly timeZone: string;
}

/** A column that the statement makes for a key or a value, such as `sw_k0_other`. */
export const columnOf = ({ alias }: Key | Value, part?: string): Sql =>
  verbatim(part ? `${alias}_${part}` : alias);

/** The columns that tell one group from another. "Other" has a null key, as the missing one does. */
export const groupColumnsOf = (keys: readonly Key[]): Sql[] =>
  keys.flatMap((key) => (key.top ? [columnOf(key), columnOf(key, 'other')] : columnOf(key)));

function refuseFunctions(spec: AnyRecord, option: string): void {
  for (const part of ['field', 'aggregate', 'parse']) {
    if (typeof spec[part] !== 'function') continue;
    fail(
      'invalid-option',
      `In ${option}, ${part} is a function, which a database cannot run. Name an SQL expression in the ${part === 'aggregate' ? 'values' : 'fields'} of sqlSource.`,
    );
  }
}

function toKey(spec: AnyRecord, name: string, index: number, isNested: boolean): Key {
  const { field, by, yearStart = 1, top, keepEmpty } = spec as Partial<Key> & AnyRecord;
  if (isNested && by && top && keepEmpty) {
    fail(
      'invalid-option',
      `The inner field ${quote(field)} has both top and keepEmpty, but the first and last periods may lie in "Other", which a database does not list. Leave one out.`,
    );
  }
  return { name, field: `${field}`, by, yearStart, top, alias: `sw_k${index}` };
}

function toValue(
  spec: AnyRecord,
  name: string,
  index: number,
  expressions: ReadonlyMap<string, Sql>,
): Value {
  const field = spec.field === undefined ? undefined : `${spec.field}`;
  const aggregate = `${aggregateOf(spec)}`;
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
  return { name, field, aggregate, expression, alias: `sw_v${index}` };
}

/** The options must have passed the checks of a pivot. `expressions` are the source's `values`. */
export function toPlan(options: AggregatesOptions, expressions: ReadonlyMap<string, Sql>): Plan {
  const [rows, cols, specs] = [
    specsOf(options.rows),
    specsOf(options.cols),
    valueSpecsOf(options.values),
  ];
  for (const [option, list] of Object.entries({ rows, cols, values: specs })) {
    for (const spec of list) refuseFunctions(spec, option);
  }
  const names = namesOf([...rows, ...cols], specs);
  const keys = [...rows, ...cols].map((spec, index) =>
    toKey(spec, names.keys[index]!, index, index !== 0 && index !== rows.length),
  );
  const values = specs.flatMap((spec, index) => {
    const name = names.values[index]!;
    return names.values.indexOf(name) === index ? toValue(spec, name, index, expressions) : [];
  });
  const usesTotals =
    options.totals ||
    options.subtotals ||
    options.sortGroups ||
    keys.some(({ top }) => top) ||
    specs.some(({ showAs }) => showAs);
  return {
    rows: keys.slice(0, rows.length),
    cols: keys.slice(rows.length),
    keys,
    values,
    slotsPerCell: specs.length,
    hasTotals: !!usesTotals && values.some(({ aggregate }) => !FROM_CELLS.has(aggregate)),
    // A database may not take another case, or an old name.
    timeZone: createIntl(Intl.DateTimeFormat, 'en', {
      timeZone: options.timeZone ?? 'UTC',
    }).resolvedOptions().timeZone,
  };
}
