// A selection is a list of row keys, or with a server "all rows that match, except these keys".
// `TableSelection` handles both forms, `RowSelection` applies a selection to the loaded rows, groups
// and trees, and `SelectionBoxes` renders the check boxes.

import { fail } from '../../../core/base/errors.js';
import { bodyRows } from '../../../core/grid/grid.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { isItem, rowIdsOf, shownRecords } from '../../../data/ids/row-ids.js';
import type { Control, RenderContext, Snapshot, StepContext } from '../../controller/control.js';
import { memoize } from '../../state/memoize.js';
import type { FullState } from '../../state/state.js';
import { SelectionBoxes } from './boxes.js';
import { MatchTokens } from './match-token.js';
import { RowSelection } from './row-selection.js';
import type { CreateRowSelection } from './table-selection.js';
import { exceptionsOf, TableSelection } from './table-selection.js';

/** `selectable`, `selectChildren` and `selectsAll`: check boxes for rows, groups and all that match. */
export const selection: Control<'selection'> = {
  name: 'selection',
  options: { selectable: 'boolean or function', selectChildren: 'boolean', selectsAll: 'boolean' },
  words: (count) => ({
    selectAll: 'Select all',
    select: (title) => `Select ${title}`,
    selectedStatus: (rows) => (rows === undefined ? 'All selected' : `${count(rows)} selected`),
  }),
  create() {
    const [tokens, boxes] = [new MatchTokens(), new SelectionBoxes()];
    const createRows: CreateRowSelection = memoize((...given) => new RowSelection(...given));
    const selectionIn = (snapshot: Snapshot, state: FullState = snapshot.state): TableSelection =>
      new TableSelection(snapshot, state, tokens, createRows);
    /** The selected records of a server's other pages, by their keys. */
    const seen = new Map<string, AnyRecord>();
    const recordsIn = (snapshot: Snapshot): AnyRecord[] =>
      selectedRecords(snapshot, selectionIn(snapshot), seen);
    /** The `selectedAll` that last fitted the filters. Once they change it has ended, even if they change back. */
    let last: { selectedAll: unknown; hasEnded: boolean } | undefined;
    return {
      correct(context) {
        checkRowKey(context);
        const { selectedAll } = context.state;
        if (!selectedAll) return undefined;
        // Other filters match other rows, which the reader has not chosen.
        const fits = !!exceptionsOf(context, context.state, tokens);
        if (last?.selectedAll === selectedAll) last.hasEnded ||= !fits;
        else last = fits ? { selectedAll, hasEnded: false } : undefined;
        return !last || last.hasEnded ? { selectedAll: false } : undefined;
      },
      view(snapshot) {
        const { hasAllRecords } = snapshot.rows;
        // Cache the selected records while their page is loaded.
        if (!hasAllRecords && snapshot.state.selected.length) recordsIn(snapshot);
        return {
          get selected() {
            return recordsIn(snapshot);
          },
          get selection() {
            return selectionIn(snapshot).toJSON();
          },
          get selectedCount() {
            return hasAllRecords ? recordsIn(snapshot).length : selectionIn(snapshot).remoteCount;
          },
        };
      },
      render(context) {
        const { selectable, selectsAll } = context.options;
        return {
          lead: selectable ? boxes.column(context, (state) => selectionIn(context, state)) : null,
          tools: [selectable && selectsAll ? countStatus(context) : null],
        };
      },
    };
  },
};

function checkRowKey({ options, props, rows }: StepContext): void {
  if (options.selectable && (rows.match || options.selectsAll) && !props.rowKey) {
    fail('invalid-option', "To select among a server's rows, add a rowKey that names each record.");
  }
}

function selectedRecords(
  { rows: { grid, hasAllRecords }, props, state }: Snapshot,
  { rows, except }: TableSelection,
  seen: Map<string, AnyRecord>,
): AnyRecord[] {
  if (hasAllRecords || !props.rowKey || except) return shownRecords(grid, (row) => rows.has(row));
  const [ids, keys] = [rowIdsOf(grid), new Set(state.selected)];
  for (const key of seen.keys()) if (!keys.has(key)) seen.delete(key);
  for (const row of bodyRows(grid, 'all').filter((one) => isItem(one) && one.source)) {
    if (rows.has(row)) seen.set(ids.of(row), row.data as AnyRecord);
    else seen.delete(ids.of(row));
  }
  return [...seen.values()];
}

/** Says how many rows are selected, since most of them are not visible. */
function countStatus({ create, view: { selectedCount }, words }: RenderContext): unknown {
  const text = selectedCount === 0 ? null : words.selectedStatus(selectedCount);
  return create('span', { className: 'spanwise-selected-count', role: 'status' }, text);
}
