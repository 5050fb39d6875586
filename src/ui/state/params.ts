import { isObject, isTextOrNumber } from '../../core/base/content.js';
import type { ColumnFilter, TableState } from './state.js';
import { TABLE_STATE } from './state.js';

/** A query string or a hash, or its parameters as a router gives them. */
export type Params =
  | string
  | Iterable<readonly [string, string]>
  | Readonly<Record<string, string | readonly string[] | undefined>>;

/** The parameter that is repeated for each name in a list. */
const LISTS = {
  hiddenCols: 'hide',
  foldedRows: 'fold',
  foldedCols: 'foldCol',
  expanded: 'expand',
  opened: 'open',
  selected: 'select',
} as const;

const LIST_PARTS = Object.keys(LISTS) as (keyof typeof LISTS)[];

/** What differs from the defaults, as in `q=oak&sort=-price&min.price=10&page=3`. */
export function stateToParams(given: Partial<TableState>): URLSearchParams {
  const state = { ...TABLE_STATE.defaults, ...TABLE_STATE.read(given) };
  const params = new URLSearchParams();
  const add = (name: string, value: unknown): void =>
    params.append(name, value instanceof Date ? value.toISOString() : `${value}`);
  if (state.filter) add('q', state.filter);
  for (const { col, direction } of state.sort) {
    add('sort', (direction === 'desc' ? '-' : /^[+-]/.test(col) ? '+' : '') + col);
  }
  for (const [col, filter] of Object.entries(state.colFilters)) {
    if (typeof filter === 'string') add(`f.${col}`, filter);
    else for (const [end, value] of Object.entries(filter)) add(`${end}.${col}`, value);
  }
  if (state.page) add('page', state.page + 1);
  if (state.pageSize) add('size', state.pageSize);
  for (const part of LIST_PARTS) for (const name of state[part]) add(LISTS[part], name);
  if (state.selectedAll) {
    add('all', state.selectedAll.of);
    for (const key of state.selectedAll.except) add('except', key);
  }
  return params;
}

/**
 * Reads the state that `stateToParams` wrote. An invalid part takes its default, and other parameters
 * are ignored. The result has a selection only if the URL does, so that you can keep selections out
 * of your URLs.
 */
export function stateFromParams(given: Params | null | undefined): TableState {
  const params = toSearchParams(given);
  const lists = LIST_PARTS.map((part) => [part, params.getAll(LISTS[part])]);
  const state = TABLE_STATE.read({
    ...Object.fromEntries(lists),
    filter: params.get('q') ?? '',
    sort: sortIn(params),
    colFilters: filtersIn(params),
    page: countIn(params.get('page')) - 1,
    pageSize: countIn(params.get('size')),
    selected: params.has('select') ? params.getAll('select') : undefined,
    selectedAll: params.has('all')
      ? { of: params.get('all'), except: params.getAll('except') }
      : undefined,
  });
  return state as TableState;
}

const countIn = (text: string | null): number => (/^\d{1,9}$/.test(text ?? '') ? Number(text) : 0);

/** A key is `-price`, or `price` with a `direction` in the same place, as sort links write it. */
function sortIn(params: URLSearchParams): TableState['sort'] {
  const directions = params.getAll('direction');
  return params.getAll('sort').flatMap((key, at) => {
    const isDescending = /^[+-]/.test(key) ? key[0] === '-' : /^desc$/i.test(directions[at] ?? '');
    return key ? { col: key.replace(/^[+-]/, ''), direction: isDescending ? 'desc' : 'asc' } : [];
  });
}

function filtersIn(params: URLSearchParams): Record<string, ColumnFilter> {
  const filters = new Map<string, ColumnFilter>();
  for (const [name, text] of params) {
    const [, kind, col = ''] = /^(f|min|max)\.(.*)$/s.exec(name) ?? [];
    if (!kind || !text) continue;
    const other = filters.get(col);
    const end = Number.isFinite(Number(text)) && `${Number(text)}` === text ? Number(text) : text;
    filters.set(col, kind === 'f' ? text : { ...(isObject(other) && other), [kind]: end });
  }
  return Object.fromEntries(filters);
}

export function toSearchParams(given: Params | null | undefined): URLSearchParams {
  if (!isObject(given))
    return new URLSearchParams(typeof given === 'string' ? given.replace(/^#/, '') : '');
  const entries =
    Symbol.iterator in given ? [...(given as Iterable<[string, unknown]>)] : Object.entries(given);
  return new URLSearchParams(
    entries.flatMap(([name, values]) =>
      [values].flat().flatMap((one) => (isTextOrNumber(one) ? [[name, `${one}`]] : [])),
    ),
  );
}
