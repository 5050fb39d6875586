import { createTag, hasContent } from '../../../core/base/content.js';
import type { Row } from '../../../core/grid/model.js';
import { detailOf, withOnlyDetails } from '../../../features/details/details.js';
import type { Control, Stage } from '../../interactive/control.js';
import { arrow, rowButton } from '../../interactive/kit.js';
import type { Lead } from '../../interactive/lead-column.js';
import type { Names } from '../../interactive/names.js';
import { createRowIds } from '../../interactive/row-ids.js';
import { NAMES, toggle } from '../../interactive/state.js';
import { movedValuesOf } from '../narrowing/narrowing.js';

export interface ExpandingState {
  /** The `rowKey`s of the rows whose detail is open. Left out until it is used. */
  expanded?: readonly string[];
}

export interface ExpandingOptions {
  /** Shows each record's `detail` only once the reader has opened it. */
  expandable?: boolean;
}

export interface ExpandingWords {
  /** The header of the column of buttons that open details. */
  details?: string;
  /** Names a button for a screen reader, given the title of its row. */
  detailsOf?(title: string): string;
}

interface Expanding {
  state: ExpandingState;
  options: ExpandingOptions;
  words: ExpandingWords;
}

type IsOpen = (row: Row) => boolean;

export const expanding: Control<Expanding> = {
  options: { expandable: 'boolean' },
  state: { expanded: { ...NAMES, optional: true } },
  words: { details: 'Details', detailsOf: (title) => `Details of ${title}` },
  // This is no step, since the rows and their totals are kept when a detail opens.
  view: (stage) =>
    stage.options.expandable
      ? { grid: stage.memo(withOnlyDetails, stage.after.rows, openTestOf(stage)) }
      : {},
  draw: (stage) =>
    stage.options.expandable
      ? { plan: { hasDetail: openTestOf(stage) }, lead: buttons(stage) }
      : { lead: null },
};

const openTestOf = ({ base, state, memo }: Stage<Expanding>): IsOpen =>
  memo(toOpenTest, state.expanded, memo(createRowIds, base));

function toOpenTest(stored: readonly string[], ids: Names): IsOpen {
  const open = new Set(ids.read(stored));
  return (row) => open.size > 0 && open.has(ids.of(row));
}

function buttons(stage: Stage<Expanding>): Lead {
  const { base, state, update, words, memo } = stage;
  const [ids, isOpen] = [memo(createRowIds, base), openTestOf(stage)];
  const moved = movedValuesOf(stage);
  return {
    head: () => createTag('span', { className: 'spanwise-unseen' }, words.details),
    cell: (row, title) =>
      (moved?.has(row) || hasContent(detailOf(row))) &&
      rowButton(
        stage,
        {
          className: 'spanwise-fold',
          'aria-expanded': `${isOpen(row)}`,
          'aria-label': words.detailsOf(title),
        },
        () => update({ expanded: toggle(ids.read(state.expanded), ids.of(row)) }),
        arrow(stage, isOpen(row) ? 'down' : 'right'),
      ),
  };
}
