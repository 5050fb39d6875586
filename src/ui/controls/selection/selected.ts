import { isRecord } from '../../../core/base/content.js';
import { fail } from '../../../core/base/errors.js';
import type { Grid } from '../../../core/grid/grid.js';
import { bodyRows } from '../../../core/grid/grid.js';
import type { AnyRecord } from '../../../core/options/types.js';
import type { SourceMatch, SourceSelection } from '../../../server/protocol/protocol.js';
import type { Stage } from '../../interactive/control.js';
import { createRowIds, isItem, recordsOf } from '../../interactive/row-ids.js';
import { NAMES } from '../../interactive/state.js';
import { matchOf } from '../server/match.js';
import { hasStaleCount, isOnServer, recordCountOf } from '../server/server.js';
import { RowSelection } from './row-selection.js';
import type { Selection, SelectionState } from './types.js';

// What is selected: a list of keys, or on a server all rows that match but for some.

type Selecting = Stage<Selection>;

export function readSelectedAll(stored: unknown): SelectionState['selectedAll'] {
  if (!isRecord(stored) || typeof stored.of !== 'string') return undefined;
  // Without its exceptions it would select more than the reader did.
  const except = NAMES.read(stored.except);
  return except && { of: stored.of, except };
}

export function checkKeys({ options, props }: Selecting): void {
  const rowKey = options.source ? options.recordKey : props.rowKey;
  if (options.selectable && (options.source || options.selectsAll) && !rowKey) {
    fail('invalid-option', "To select among a server's rows, add a rowKey that names each record.");
  }
}

/** A server can know neither what a function allows, nor what a parent's box stands for. */
export const selectsAll = ({ options, base }: Selecting): boolean =>
  !!options.selectsAll &&
  isOnServer(options) &&
  typeof options.selectable !== 'function' &&
  !base.settings.isTree;

const matchIn = ({ after, state, props, options }: Selecting): SourceMatch =>
  matchOf(after.columns, state, options.source ? options.groupBy : props.groupBy);

/** Stands for the filters. It is a hash (FNV-1a), to be short in a URL. */
function signatureOf(stage: Selecting): string {
  const { words, search, filters } = matchIn(stage);
  let hash = 0x811c9dc5;
  for (const character of JSON.stringify([words, search, filters, stage.options.sourceKey])) {
    hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

/** The keys that are left out, if all other rows that match are selected. */
export function exceptionsOf(stage: Selecting): readonly string[] | undefined {
  const all = stage.state.selectedAll;
  return all && selectsAll(stage) && all.of === signatureOf(stage) ? all.except : undefined;
}

const idsIn = (base: Grid): string[] =>
  bodyRows(base, 'all').filter(isItem).map(createRowIds(base).of);

function without(ids: readonly string[], others: readonly string[]): string[] {
  const left = new Set(others);
  return ids.filter((id) => !left.has(id));
}

const createSelection = (...inputs: ConstructorParameters<typeof RowSelection>): RowSelection =>
  new RowSelection(...inputs);

/** The selection among the rows that the table has. */
export function selectionOf(stage: Selecting): RowSelection {
  const { base, after, state, options, memo } = stage;
  const { selectable, selectChildren } = options;
  const except = exceptionsOf(stage);
  const selected = except ? without(memo(idsIn, base), except) : state.selected;
  return memo(createSelection, base, after.rows, selected, memo(createRowIds, base), {
    allows: typeof selectable === 'function' ? selectable : undefined,
    cascades: !!selectChildren,
  });
}

/** The change of state that selects just these of the rows that the table has. */
export function changeTo(stage: Selecting, selected: readonly string[]): SelectionState {
  const except = exceptionsOf(stage);
  if (!except) return { selected };
  const left = without([...new Set([...except, ...stage.memo(idsIn, stage.base)])], selected);
  return { selectedAll: { of: signatureOf(stage), except: left } };
}

export const changeAll = (stage: Selecting, selects: boolean): SelectionState => ({
  selected: [],
  selectedAll: selects && { of: signatureOf(stage), except: [] },
});

/** True if all rows that match are selected, false for none, and undefined for some. */
export function stateOfAll(stage: Selecting): boolean | undefined {
  if (exceptionsOf(stage)?.length === 0) return true;
  const isWhole = stage.memo(idsIn, stage.base).length === recordCountOf(stage.options);
  if (isWhole && selectionOf(stage).stateOfGroup()) return true;
  return countSelected(stage) === 0 ? false : undefined;
}

export function selectionFor(stage: Selecting): SourceSelection {
  const except = exceptionsOf(stage);
  if (except) return { match: matchIn(stage), except };
  return { keys: stage.options.selectChildren ? selectionOf(stage).keys : stage.state.selected };
}

export function countSelected(stage: Selecting): number | undefined {
  if (!isOnServer(stage.options)) return selectedRecordsOf(stage).length;
  const [except, count] = [exceptionsOf(stage), recordCountOf(stage.options)];
  if (!except) return stage.state.selected.length;
  return count === undefined || hasStaleCount(stage.options)
    ? undefined
    : Math.max(count - except.length, 0);
}

/** Holds the selected records of other pages, by their keys. */
const createSeen = (): Map<string, AnyRecord> => new Map();

export function selectedRecordsOf(stage: Selecting): AnyRecord[] {
  const { base, state, options, props, memo } = stage;
  const rows = selectionOf(stage);
  if (!isOnServer(options) || !props.rowKey || exceptionsOf(stage)) {
    return recordsOf(base, (row) => rows.has(row));
  }
  const [seen, ids, keys] = [memo(createSeen), memo(createRowIds, base), new Set(state.selected)];
  for (const key of seen.keys()) if (!keys.has(key)) seen.delete(key);
  for (const row of bodyRows(base, 'all').filter((one) => isItem(one) && one.source)) {
    if (rows.has(row)) seen.set(ids.of(row), row.data as AnyRecord);
    else seen.delete(ids.of(row));
  }
  return [...seen.values()];
}
