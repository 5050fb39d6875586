import { fail, locate, quote } from '../../../core/base/errors.js';
import { nearest } from '../../../core/base/names.js';
import { remember } from '../../../core/base/remember.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { DAY } from '../../../core/values/dates.js';
import { Display } from '../../../core/values/display.js';
import { Periods } from '../../../core/values/periods.js';
import { fromPlain, isOtherKey, subtreeOf } from '../../../data/aggregates/form.js';
import { periodOfKey } from '../../../data/pivots/period-keys.js';
import { valueToKey } from '../session/expression.js';
import type { SqlValue } from '../syntax/fragment.js';
import { bound } from '../syntax/fragment.js';
import { describeNonPlain, isPlain } from '../syntax/plain.js';
import type { PivotPlan, PlannedKey } from './plan.js';
import { keysOf } from './plan.js';

/** A key of a cell. `null` is the missing one, and a period is its first and its last day. */
export type CellKey = { readonly id: number } & (
  | { readonly value: SqlValue }
  | { readonly days: readonly [first: number, last: number] }
  | { readonly other: true }
);

/** The keys in the order of the plan. A rolled-up key is undefined. */
export type CellKeys = readonly (CellKey | undefined)[];

/** A misspelt or undefined key would count as rolled up, and bring the records of other cells. */
function checkCell(
  cell: unknown,
  names: readonly string[],
  keys: readonly PlannedKey<unknown>[],
): void {
  if (!isPlain(cell)) {
    fail(
      'invalid-value',
      `drill takes the keys of a cell, or cell.records, not ${describeNonPlain(cell)}.`,
    );
  }
  const unknown = Object.keys(cell).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    fail(
      'unknown-name',
      `The pivot has no key ${quote(unknown)}. Did you mean ${quote(nearest(unknown, names))}?`,
    );
  }
  const unset = keys.find(({ name }) => Object.hasOwn(cell, name) && cell[name] === undefined);
  if (unset) {
    fail(
      'invalid-option',
      `The key ${quote(unset.name)} in drill is undefined. Give null for the missing key, or leave it out for a total.`,
    );
  }
}

/** Interns the keys of a field: each distinct key is one object with a unique id. */
function cellKeyReader(
  key: PlannedKey<unknown>,
  timeZone: string,
): (cell: AnyRecord) => CellKey | undefined {
  const periods = key.by && new Periods(key, new Display({ timeZone }));
  const [cache, periodCache] = [new Map<unknown, CellKey>(), new Map<unknown, number>()];
  const other = { id: -1, other: true } as const;
  const read = (given: unknown): CellKey => {
    if (key.top && isOtherKey(given)) return other;
    const value = fromPlain(given) as SqlValue;
    if (!periods || value === null) {
      bound(value);
      return remember(cache, value === null ? null : valueToKey(value), () => ({
        id: cache.size,
        value,
      }));
    }
    const period = remember(periodCache, value, () => periodOfKey(periods, value));
    return remember(cache, period, () => ({
      id: cache.size,
      days: [+periods.startOf(period) / DAY, +periods.startOf(period + 1) / DAY - 1],
    }));
  };
  return (cell) => {
    try {
      return Object.hasOwn(cell, key.name) ? read(cell[key.name]) : undefined;
    } catch (error) {
      throw locate(error, `the key ${quote(key.name)}`);
    }
  };
}

/** Replaces the total of a subtree with a cell for each id in it. */
function withoutSubtree(cell: AnyRecord, { name, hierarchy }: PlannedKey<unknown>): AnyRecord[] {
  const id = subtreeOf(cell[name]);
  if (!hierarchy || id === undefined) return [cell];
  const root = hierarchy.find(fromPlain(id));
  return hierarchy.nodes
    .filter(({ path }) => path.includes(root))
    .flatMap(({ ids }) => ids.map((one) => ({ ...cell, [name]: one })));
}

/** Validates the rows of aggregates that `drill` was given, and returns their distinct cells. */
export function readCells(given: readonly AnyRecord[], plan: PivotPlan<unknown>): CellKeys[] {
  const keys = keysOf(plan);
  const names = [...keys, ...plan.values].map(({ name }) => name);
  const readers = keys.map((key) => cellKeyReader(key, plan.timeZone));
  for (const cell of given) checkCell(cell, names, keys);
  const cells = keys
    .reduce((all, key) => all.flatMap((cell) => withoutSubtree(cell, key)), given)
    .map((cell) => readers.map((read) => read(cell)));
  return [...new Map(cells.map((cell) => [cell.map((key) => key?.id).join(), cell])).values()];
}
