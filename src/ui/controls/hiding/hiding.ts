// Lets the reader hide columns from a list in the toolbar. Hidden columns are removed from the grid
// before the rows are filtered, so the search and the filters ignore them.

import { controls } from '../../../features/controls/controls.js';
import type { Control } from '../../controller/control.js';
import { withoutHidden } from '../../state/filters.js';
import { memoize } from '../../state/memoize.js';
import { columnList } from './column-list.js';
import { dismissList } from './dismiss.js';

/** `hideable`: a list of the columns, with check boxes. */
export const hiding: Control<'hiding' | 'controls'> = {
  name: 'hiding',
  needs: [controls],
  options: { hideable: 'boolean' },
  words: () => ({ columns: 'Columns' }),
  create() {
    const hide = memoize(withoutHidden);
    return {
      columns: (grid, { hiddenCols }) => hide(grid, hiddenCols),
      render: (context) =>
        context.options.hideable
          ? { tools: [columnList(context)], effect: dismissList }
          : { tools: [null] },
    };
  },
};
