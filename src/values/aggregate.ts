import { fail, failHere, quote } from '../grid/errors.js';
import { keyComparer, type SortKey, toSortKey } from './compare.js';
import { fromDecimal, Sum, toDecimal } from './decimal.js';
import { identityOf, isMissing, isNumeric, toScalar } from './scalar.js';

/** How values become one. A function gets the values that are not missing, and their records. */
export type Aggregate<Row = unknown> =
  | 'sum'
  | 'mean'
  | 'median'
  | 'min'
  | 'max'
  | 'count'
  | 'countDistinct'
  | ((values: unknown[], records: Row[]) => unknown);

/** Takes values one at a time, so that a stream can keep running totals. */
export interface Accumulator {
  add(value: unknown, record?: unknown): void;
  /** Undefined where there was nothing to aggregate. */
  result(): unknown;
}

interface Reducer {
  add(value: unknown, record: unknown): void;
  result(count: number): unknown;
}

type Refuse = (value: unknown) => never;

function summing(refuse: Refuse, mean: boolean): Reducer {
  const sum = new Sum();
  return {
    add: (value) => sum.add(isNumeric(value) ? value : refuse(value)),
    result: (count) => sum.result(mean ? count : 1),
  };
}

function extreme(refuse: Refuse, sign: number, locale?: string): Reducer {
  const compare = keyComparer(locale, sign);
  let best: SortKey | undefined;
  return {
    add(value) {
      const key = toSortKey(value);
      if (best && best.rank !== key.rank) refuse(best.rank > key.rank ? best.value : value);
      if (!best || compare(key, best) < 0) best = key;
    },
    result() {
      const { rank, value } = best!;
      return rank === 0 && typeof value !== 'number' ? fromDecimal(toDecimal(`${value}`)) : value;
    },
  };
}

function median(refuse: Refuse): Reducer {
  const keys: SortKey[] = [];
  return {
    add: (value) => keys.push(toSortKey(isNumeric(value) ? value : refuse(value))),
    result(count) {
      keys.sort(keyComparer());
      const middle = new Sum();
      for (const index of [(count - 1) >> 1, count >> 1]) middle.add(keys[index]!.value as number);
      return middle.result(2);
    },
  };
}

function distinct(): Reducer {
  const seen = new Set<unknown>();
  return { add: (value) => seen.add(identityOf(value)), result: () => seen.size };
}

function custom(aggregate: (values: unknown[], records: never[]) => unknown): Reducer {
  const values: unknown[] = [];
  const records: never[] = [];
  return {
    add(value, record) {
      values.push(value);
      records.push(record as never);
    },
    result: () => aggregate(values, records),
  };
}

const REDUCERS: Record<string, (refuse: Refuse, locale?: string) => Reducer> = {
  sum: (refuse) => summing(refuse, false),
  mean: (refuse) => summing(refuse, true),
  median,
  min: (refuse, locale) => extreme(refuse, 1, locale),
  max: (refuse, locale) => extreme(refuse, -1, locale),
  count: () => ({ add() {}, result: (count) => count }),
  countDistinct: distinct,
};

export function checkAggregate(aggregate: unknown, place: string): void {
  if (typeof aggregate !== 'function' && !Object.hasOwn(REDUCERS, aggregate as string)) {
    fail(
      'invalid-option',
      `At ${place}: ${quote(aggregate)} is no aggregate. Use ${Object.keys(REDUCERS).join(', ')} or a function.`,
    );
  }
}

/** A count is not in the unit of what it counts, so it does not take that format. */
export const isCount = (aggregate: unknown): boolean =>
  aggregate === 'count' || aggregate === 'countDistinct';

export function accumulate(
  aggregate: Aggregate<never>,
  field?: string,
  locale?: string,
): Accumulator {
  const refuse: Refuse = (value) =>
    failHere(
      'invalid-value',
      `${quote(value)}${field ? ` in the field ${quote(field)}` : ''} is not a number, so it has no ${aggregate}. Pass a parser, as in field: (record) => parse(record[${quote(field ?? 'name')}]), that gives a number or null.`,
    );
  const isCustom = typeof aggregate === 'function';
  const reducer = isCustom ? custom(aggregate) : REDUCERS[aggregate]!(refuse, locale);
  const keepsObjects = isCustom || aggregate === 'count';
  let count = 0;
  return {
    add(value, record) {
      if (isMissing(value)) return;
      count++;
      reducer.add(keepsObjects ? value : toScalar(value), record);
    },
    result: () => (count ? reducer.result(count) : undefined),
  };
}
