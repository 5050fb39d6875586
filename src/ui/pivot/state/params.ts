// A state as URL parameters, as in `rows=region.city&cols=year&values=revenue&in.year=2025.2026&open=region.North`.
// Lists are joined by dots and escaped by asterisks, since a URL leaves both as they are.

import { remember } from '../../../core/base/remember.js';
import type { PivotKeys } from '../../../data/cube/keys.js';
import type { Params } from '../../state/params.js';
import { toSearchParams } from '../../state/params.js';
import type { PivotState } from './state.js';
import { PIVOT_STATE } from './state.js';

/** Starts an item that is written as JSON, which is any but plain text. */
const JSON_MARK = '*_';

const escapeItem = (text: string): string => text.replace(/[*.]/g, '*$&');

const writeList = (items: readonly unknown[]): string =>
  items
    .map((item) =>
      typeof item === 'string' && item
        ? escapeItem(item)
        : JSON_MARK + escapeItem(JSON.stringify(item)),
    )
    .join('.');

/** An item that is no valid JSON is undefined, which the state then drops. */
function readItem(written: string): unknown {
  const isJson = written.startsWith(JSON_MARK);
  const text = written.slice(isJson ? JSON_MARK.length : 0).replace(/\*([*.])/g, '$1');
  try {
    return isJson ? JSON.parse(text) : text;
  } catch {
    return undefined;
  }
}

const parseList = (text: string | null): unknown[] =>
  Array.from(text?.match(/(?:\*[*.]|[^.])+/g) ?? [], readItem);

const flattenKeys = (keys: PivotKeys): unknown[] => Object.entries(keys).flat();

const pairUp = (items: readonly unknown[]): object =>
  Object.fromEntries(items.flatMap((item, at) => (at % 2 ? [] : [[item, items[at + 1]]])));

/** The state of a `PivotTable` as URL parameters. */
export function pivotStateToParams(given: Partial<PivotState>): URLSearchParams {
  const state = { ...PIVOT_STATE.initial, ...PIVOT_STATE.read(given) };
  const params = new URLSearchParams();
  const add = (name: string, items: readonly unknown[]): void =>
    params.append(name, writeList(items));
  // `rows` is written even if it is empty. It tells an empty pivot from a URL without a state.
  add('rows', state.rows);
  for (const part of ['cols', 'values'] as const) if (state[part].length) add(part, state[part]);
  for (const [field, filter] of Object.entries(state.filters)) {
    const parts = Object.entries(filter);
    if (!parts.length) add(`any.${field}`, []);
    for (const [part, value] of parts) add(`${part}.${field}`, [value].flat());
  }
  for (const [value, { as, along }] of Object.entries(state.showAs))
    add(`as.${value}`, along === undefined ? [as] : [as, along]);
  for (const [field, direction] of Object.entries(state.order)) add(`order.${field}`, [direction]);
  if (state.sort)
    add('sort', [state.sort.direction, state.sort.value, ...flattenKeys(state.sort.keys)]);
  for (const group of state.open)
    add('open', typeof group === 'string' ? [group] : flattenKeys(group));
  for (const group of state.closed) add('closed', flattenKeys(group));
  return params;
}

/**
 * Reads the state that `stateToParams` wrote. An invalid part takes its default, and other parameters are
 * ignored. A URL without `rows` holds no state, and gives `fallback`.
 */
export function pivotStateFromParams(
  given: Params | null | undefined,
  fallback: Partial<PivotState> = {},
): PivotState {
  const params = toSearchParams(given);
  if (!params.has('rows')) return { ...PIVOT_STATE.initial, ...PIVOT_STATE.read(fallback) };
  const [filters, showAs, order] = [new Map<string, object>(), new Map(), new Map()];
  for (const [param, text] of params) {
    const [, part, name = ''] = /^(\w+)\.(.*)$/s.exec(param) ?? [];
    const items = parseList(text);
    if (part === 'as') showAs.set(name, { as: items[0], along: items[1] });
    else if (part === 'order') order.set(name, items[0]);
    else if (part && /^(any|in|not|min|max)$/.test(part))
      Object.assign(
        remember(filters, name, () => ({})),
        // `min` and `max` are no lists, so the dot in a hand-written 9.5 must not split them.
        { [part]: /^m/.test(part) ? readItem(text) : items },
      );
  }
  const [direction, value, ...keys] = parseList(params.get('sort'));
  const stored = {
    rows: parseList(params.get('rows')),
    cols: parseList(params.get('cols')),
    values: parseList(params.get('values')),
    filters: Object.fromEntries(filters),
    showAs: Object.fromEntries(showAs),
    order: Object.fromEntries(order),
    sort: { keys: pairUp(keys), value, direction },
    open: params
      .getAll('open')
      .map(parseList)
      .map((items) => (items.length < 2 ? items[0] : pairUp(items))),
    closed: params.getAll('closed').map(parseList).map(pairUp),
  };
  return PIVOT_STATE.read(stored) as PivotState;
}
