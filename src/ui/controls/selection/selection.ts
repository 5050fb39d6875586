import { withClass } from '../../../core/base/attributes.js';
import { textOf } from '../../../core/base/content.js';
import type { Line, Row } from '../../../core/grid/model.js';
import { cellOf } from '../../../core/layout/plan.js';
import { countRecords } from '../../../data/query/axes.js';
import type { Control, Stage } from '../../interactive/control.js';
import { groupOf } from '../../interactive/headers.js';
import type { Click } from '../../interactive/kit.js';
import { checkbox } from '../../interactive/kit.js';
import type { Lead } from '../../interactive/lead-column.js';
import { createRowIds, isItem } from '../../interactive/row-ids.js';
import { NAMES } from '../../interactive/state.js';
import { hasStaleCount, isOnServer, partWordOf, recordCountOf } from '../server/server.js';
import {
  changeAll,
  changeTo,
  checkKeys,
  countSelected,
  exceptionsOf,
  readSelectedAll,
  selectedRecordsOf,
  selectionFor,
  selectionOf,
  selectsAll,
  stateOfAll,
} from './selected.js';
import type { OwnSelection, Selection, SelectionView } from './types.js';

export const selection: Control<OwnSelection, Selection> = {
  options: { selectable: 'boolean or function', selectChildren: 'boolean', selectsAll: 'boolean' },
  state: {
    selected: { ...NAMES, optional: true },
    selectedAll: { initial: false, read: readSelectedAll, optional: true },
  },
  words: (count) => ({
    selectAll: 'Select all',
    select: (title) => `Select ${title}`,
    selectedStatus: (rows) => (rows === undefined ? 'All selected' : `${count(rows)} selected`),
  }),
  steps: {
    // Other filters match other rows, which the reader has not chosen.
    folds(grid, stage) {
      checkKeys(stage);
      if (stage.state.selectedAll && !exceptionsOf(stage)) stage.correct({ selectedAll: false });
      return grid;
    },
  },
  view: (stage): SelectionView<unknown> => ({
    get selected() {
      return selectedRecordsOf(stage);
    },
    get selection() {
      return selectionFor(stage);
    },
    get selectedCount() {
      return countSelected(stage);
    },
  }),
  draw(stage) {
    const { options } = stage;
    // This notes the selected records while they are here.
    if (isOnServer(options) && stage.state.selected.length) selectedRecordsOf(stage);
    return {
      lead: options.selectable ? boxes(stage) : null,
      tool: options.selectable && options.selectsAll ? status(stage) : null,
    };
  },
};

/** Says how many rows are selected, since most of them are out of sight. */
function status(stage: Stage<Selection>): unknown {
  const count = countSelected(stage);
  const text = count === 0 ? null : stage.words.selectedStatus(count);
  return stage.create('span', { className: 'spanwise-selected-count', role: 'status' }, text);
}

/** Holds the id of the row whose box was clicked last, where a range starts. */
const createAnchor = (): { current?: string } => ({});

function boxes(stage: Stage<Selection>): Lead {
  const { base, options, update, words, memo } = stage;
  const [rows, anchor] = [selectionOf(stage), memo(createAnchor)];
  const attrsOf = (label: string, enabled: boolean) =>
    enabled ? { 'aria-label': label } : { 'aria-label': label, disabled: true };
  const isPart = isOnServer(options) && countRecords(base) < (recordCountOf(options) ?? Infinity);
  const groupBox = (name: string, group?: Row): unknown => {
    if (group && isOnServer(options) && !rows.hasItemsIn(group)) {
      // Its records are on the server, as when it is folded. Any exception may be one of them.
      const except = exceptionsOf(stage);
      const checked = except ? !except.length || undefined : false;
      return checkbox(stage, attrsOf(name, false), checked, () => {});
    }
    const label = isPart ? `${name} ${partWordOf(options, words)}` : name;
    return checkbox(
      stage,
      attrsOf(label, !options.isStale && rows.canToggleGroup(group)),
      rows.stateOfGroup(group),
      () => update(changeTo(stage, rows.toggleGroup(group))),
    );
  };
  const allBox = (): unknown => {
    const checked = stateOfAll(stage);
    // It would select the rows of the new filters, while the reader sees those of the old.
    const attrs = attrsOf(words.selectAll, !hasStaleCount(options) && recordCountOf(options) !== 0);
    return checkbox(stage, attrs, checked, () => update(changeAll(stage, !checked)));
  };
  return {
    head: () => (selectsAll(stage) ? allBox() : groupBox(words.selectAll)),
    cell(row, title) {
      const onClick = ({ shiftKey }: Click): void => {
        update(changeTo(stage, rows.toggleRow(row, shiftKey ? anchor.current : undefined)));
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
