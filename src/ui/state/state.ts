// All that a reader can change in a table is one plain JSON object. Users store it, so every release
// must read what any earlier one wrote, and survive whatever else it is given.

import { isObject, isRecord, isTextOrNumber } from '../../core/base/content.js';
import { mapValues, pickBy } from '../../core/base/objects.js';
import type { Direction } from '../../core/grid/grid.js';
import { StateFormat } from './store.js';

/** A column's filter: a text, the chosen value of a list, or the ends of a range. */
export type ColumnFilter =
  string | { readonly min?: string | number; readonly max?: string | number };

/** All that a reader has changed, as plain JSON. Names that the table no longer has are ignored. */
export interface TableState {
  /** The keys of the sort, the main one first. */
  sort: readonly { col: string; direction: Direction }[];
  filter: string;
  /** From 0. */
  page: number;
  /** If the list contains `:all`, all groups are folded except the others that it lists. */
  foldedRows: readonly string[];
  foldedCols: readonly string[];
  hiddenCols: readonly string[];

  // The other parts are left out until they are used.
  /** By the name of the column. */
  colFilters?: Readonly<Record<string, ColumnFilter>>;
  /** The reader's choice among `pageSizes`. 0 stands for the `pageSize` prop. */
  pageSize?: number;
  /** The `rowKey`s of the selected rows. */
  selected?: readonly string[];
  /**
   * With a server: all rows that match are selected, except these keys. This applies only under the
   * filters that the token `of` identifies.
   */
  selectedAll?: { readonly of: string; readonly except: readonly string[] } | false;
  /** The `rowKey`s of the rows whose detail is open. */
  expanded?: readonly string[];
  /** The `rowKey`s of the open records whose children come from a `source`. */
  opened?: readonly string[];
}

/** The state with the defaults of its unused parts. */
export type FullState = Required<TableState>;

const isText = (value: unknown): value is string => typeof value === 'string';

/** Numbers are converted to strings, as a `rowKey` is. */
function readNames(stored: unknown): readonly string[] | undefined {
  if (!Array.isArray(stored)) return undefined;
  if (stored.every(isText)) return stored;
  return stored.filter(isTextOrNumber).map(String);
}

/** A URL gives a number as text. */
function readCount(stored: unknown): number | undefined {
  const count = isTextOrNumber(stored) ? Math.trunc(Number(stored)) : Number.NaN;
  return count > 0 ? count : undefined;
}

function readSort(stored: unknown): TableState['sort'] | undefined {
  if (!Array.isArray(stored)) return undefined;
  return stored.flatMap((key) => {
    if (!isObject(key)) return [];
    const { col, direction = 'asc' } = key;
    return isText(col) && (direction === 'asc' || direction === 'desc') ? { col, direction } : [];
  });
}

/** Drops each filter that is neither a text nor a range, and each invalid bound of a range. */
function readFilters(stored: unknown): TableState['colFilters'] {
  if (!isRecord(stored)) return undefined;
  const isEnd = (value: unknown, end: string): boolean =>
    /^(min|max)$/.test(end) && (isTextOrNumber(value) || value instanceof Date);
  const filters = mapValues(stored, (filter) =>
    isRecord(filter) ? pickBy(filter, isEnd) : filter,
  );
  return pickBy(
    filters,
    (filter) => isText(filter) || (isRecord(filter) && Object.keys(filter).length),
  ) as TableState['colFilters'];
}

function readSelectedAll(stored: unknown): TableState['selectedAll'] {
  if (!isRecord(stored) || !isText(stored.of)) return undefined;
  // Without its exceptions it would select more than the reader did.
  const except = readNames(stored.except);
  return except && { of: stored.of, except };
}

export const TABLE_STATE: StateFormat<TableState> = /* @__PURE__ */ new StateFormat<TableState>({
  filter: { initial: '', read: (stored) => (isText(stored) ? stored : undefined) },
  sort: { initial: [], read: readSort },
  page: { initial: 0, read: readCount },
  foldedRows: { initial: [], read: readNames },
  foldedCols: { initial: [], read: readNames },
  hiddenCols: { initial: [], read: readNames },
  colFilters: { initial: {}, read: readFilters, isOptional: true },
  pageSize: { initial: 0, read: readCount, isOptional: true },
  selected: { initial: [], read: readNames, isOptional: true },
  selectedAll: { initial: false, read: readSelectedAll, isOptional: true },
  expanded: { initial: [], read: readNames, isOptional: true },
  opened: { initial: [], read: readNames, isOptional: true },
});

/** A key that changes whenever the sort or the filters do. */
export const rowOrderOf = ({ sort, filter, colFilters }: FullState): string =>
  JSON.stringify([sort, filter, colFilters]);

/** A list of ids with one of them added or taken out. */
export const withMember = (ids: readonly string[], id: string, isMember: boolean): string[] =>
  isMember ? [...new Set([...ids, id])] : ids.filter((other) => other !== id);
