import { withClass } from '../../base/attributes.js';
import { textOf } from '../../base/content.js';
import type { Line, Row } from '../../grid/model.js';
import type { Control, Stage } from '../../interactive/control.js';
import { groupOf } from '../../interactive/headers.js';
import type { Click } from '../../interactive/kit.js';
import { checkbox } from '../../interactive/kit.js';
import type { Lead } from '../../interactive/lead-column.js';
import { createRowIds, isItem, recordsOf } from '../../interactive/row-ids.js';
import { NAMES } from '../../interactive/state.js';
import { cellOf } from '../../layout/plan.js';
import { RowSelection } from './row-selection.js';

export interface SelectionState {
  /** The `rowKey`s of the selected rows. Left out until it is used. */
  selected?: readonly string[];
}

export interface SelectionOptions<Item = never> {
  /** Adds check boxes for rows, groups and all filtered rows. A function says which can be selected. */
  selectable?: boolean | ((record: Item) => unknown);
  /** Lets the box of a record with `childRows` select its descendants too. */
  selectChildren?: boolean;
}

export interface SelectionWords {
  selectAll?: string;
  /** Names a check box for a screen reader, given the title of its row or group. */
  select?(title: string): string;
}

export interface SelectionView<Item> {
  /** The selected records, also those that a filter hides. */
  readonly selected: readonly Item[];
}

interface Selection {
  state: SelectionState;
  options: SelectionOptions;
  words: SelectionWords;
}

export const selection: Control<Selection> = {
  options: { selectable: '', selectChildren: '' },
  state: { selected: { ...NAMES, optional: true } },
  words: { selectAll: 'Select all', select: (title) => `Select ${title}` },
  view: (stage): SelectionView<unknown> => ({
    get selected() {
      const rows = selectionOf(stage);
      return recordsOf(stage.base, (row) => rows.has(row));
    },
  }),
  draw: (stage) => ({ lead: stage.options.selectable ? boxes(stage) : null }),
};

const createSelection = (...inputs: ConstructorParameters<typeof RowSelection>): RowSelection =>
  new RowSelection(...inputs);

function selectionOf({ base, after, state, options, memo }: Stage<Selection>): RowSelection {
  const { selectable, selectChildren } = options;
  return memo(createSelection, base, after.rows, state.selected, memo(createRowIds, base), {
    allows: typeof selectable === 'function' ? selectable : undefined,
    cascades: !!selectChildren,
  });
}

/** Holds the id of the row whose box was clicked last, where a range starts. */
const createAnchor = (): { current?: string } => ({});

function boxes(stage: Stage<Selection>): Lead {
  const { base, update, words, memo } = stage;
  const [rows, anchor] = [selectionOf(stage), memo(createAnchor)];
  const attrsOf = (label: string, enabled: boolean) =>
    enabled ? { 'aria-label': label } : { 'aria-label': label, disabled: true };
  const groupBox = (label: string, group?: Row): unknown =>
    checkbox(stage, attrsOf(label, rows.canToggleGroup(group)), rows.stateOfGroup(group), () =>
      update({ selected: rows.toggleGroup(group) }),
    );
  return {
    head: () => groupBox(words.selectAll),
    cell(row, title) {
      const onClick = ({ shiftKey }: Click): void => {
        update({ selected: rows.toggleRow(row, shiftKey ? anchor.current : undefined) });
        anchor.current = memo(createRowIds, base).of(row);
      };
      const attrs = attrsOf(words.select(title), rows.canToggleRow(row));
      return checkbox(stage, attrs, rows.stateOfRow(row), onClick);
    },
    edit(plan) {
      const done = new Set<Line>();
      return (laid, section) => {
        laid.boxes.forEach((box, index) => {
          const group = box.tag === 'th' && groupOf(cellOf(plan, laid, box), section);
          if (!group || done.has(group)) return;
          done.add(group);
          const content = laid.contents[index];
          laid.contents[index] = [groupBox(words.select(textOf(content)), group), content].flat();
        });
        if (isItem(laid.row) && rows.has(laid.row)) {
          Object.assign(laid, { attrs: withClass(laid.attrs, 'spanwise-selected') });
        }
      };
    },
  };
}
