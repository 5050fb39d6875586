// All that the reader of a `PivotTable` can change is one plain JSON object. Users store it, so every release
// must read what any earlier one wrote, and survive whatever else it is given.

import { isRecord } from '../../../core/base/content.js';
import type { Direction } from '../../../core/grid/grid.js';
import type { PivotFilter } from '../../../data/cube/filters.js';
import type { PivotKeys } from '../../../data/cube/keys.js';
import { isMemberKey, isPivotKey } from '../../../data/cube/keys.js';
import type { ShowAs } from '../../../data/pivots/show-as.js';
import { SHOW_AS } from '../../../data/pivots/show-as.js';
import { StateFormat } from '../../state/store.js';

/** A way to show a value. A change or a running total goes `along` a field of the rows or the columns. */
export interface PivotShowAs {
  readonly as: ShowAs;
  readonly along?: string;
}

/** The column that the rows are sorted by: a value in a group of columns. The total has no keys. */
export interface PivotSort {
  readonly keys: PivotKeys;
  readonly value: string;
  readonly direction: Direction;
}

/** All that the reader of a `PivotTable` has chosen, as plain JSON. Names that the model no longer has are ignored. */
export interface PivotState {
  /** The names of fields, outermost first. */
  rows: readonly string[];
  cols: readonly string[];
  /** The names of values. Without any, the first of the model is shown. */
  values: readonly string[];
  /** By the name of a field. */
  filters: Readonly<Record<string, PivotFilter>>;
  /** By the name of a value. */
  showAs: Readonly<Record<string, PivotShowAs>>;
  /** By the name of a field, the order of its labels. */
  order: Readonly<Record<string, Direction>>;
  sort: PivotSort | false;
  /** The open groups by their keys. The name of a field stands for all its groups but those in `closed`. */
  open: readonly (string | PivotKeys)[];
  closed: readonly PivotKeys[];
}

type Read<Value> = (stored: unknown) => Value | undefined;

const isName = (stored: unknown): stored is string => typeof stored === 'string';

const isKeys = (stored: unknown): stored is PivotKeys =>
  isRecord(stored) && Object.values(stored).every(isPivotKey);

const listOf =
  <Item>(isValid: (stored: unknown) => stored is Item): Read<Item[]> =>
  (stored) =>
    Array.isArray(stored) ? stored.filter(isValid) : undefined;

const recordOf =
  <Value>(read: Read<Value>): Read<Record<string, Value>> =>
  (stored) =>
    isRecord(stored)
      ? Object.fromEntries(
          Object.entries(stored).flatMap(([name, part]) => {
            const value = read(part);
            return value === undefined ? [] : [[name, value]];
          }),
        )
      : undefined;

const readDirection: Read<Direction> = (stored) =>
  stored === 'asc' || stored === 'desc' ? stored : undefined;

/** An app may give a Date or a BigInt, which is stored as the text that names it. */
function toStorable(key: unknown): unknown {
  if (key instanceof Date) return key.toJSON() ?? undefined;
  return typeof key === 'bigint' ? `${key}` : key;
}

const readFilter: Read<PivotFilter> = (stored) => {
  if (!isRecord(stored)) return undefined;
  const parts = Object.entries(stored).flatMap(([part, given]) => {
    if (part === 'in' || part === 'not')
      return Array.isArray(given) ? [[part, given.map(toStorable).filter(isMemberKey)]] : [];
    const bound = toStorable(given);
    return /^(min|max)$/.test(part) && (isName(bound) || Number.isFinite(bound))
      ? [[part, bound]]
      : [];
  });
  return Object.fromEntries(parts);
};

const readShowAs: Read<PivotShowAs> = (stored) => {
  if (!isRecord(stored) || !SHOW_AS.includes(stored.as as ShowAs)) return undefined;
  return { as: stored.as as ShowAs, ...(isName(stored.along) && { along: stored.along }) };
};

const readPivotSort: Read<PivotSort> = (stored) => {
  if (!isRecord(stored)) return undefined;
  const { keys = {}, value } = stored;
  const direction = readDirection(stored.direction ?? 'asc');
  return direction && isKeys(keys) && isName(value) ? { keys, value, direction } : undefined;
};

export const PIVOT_STATE: StateFormat<PivotState> = /* @__PURE__ */ new StateFormat<PivotState>({
  rows: { initial: [], read: listOf(isName) },
  cols: { initial: [], read: listOf(isName) },
  values: { initial: [], read: listOf(isName) },
  filters: { initial: {}, read: recordOf(readFilter) },
  showAs: { initial: {}, read: recordOf(readShowAs) },
  order: { initial: {}, read: recordOf(readDirection) },
  sort: { initial: false, read: readPivotSort },
  open: { initial: [], read: listOf((stored) => isName(stored) || isKeys(stored)) },
  closed: { initial: [], read: listOf(isKeys) },
});
