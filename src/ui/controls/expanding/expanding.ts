import { createTag, hasContent } from '../../../core/base/content.js';
import type { Grid } from '../../../core/grid/grid.js';
import type { Row } from '../../../core/grid/model.js';
import { rowIdsOf } from '../../../data/ids/row-ids.js';
import { detailOf, details, withOnlyDetails } from '../../../features/details/details.js';
import type { Control, RenderContext, Snapshot } from '../../controller/control.js';
import { memoize } from '../../state/memoize.js';
import { withMember } from '../../state/state.js';
import type { LeadColumn } from '../../widgets/lead-column.js';
import { leadColumn } from '../../widgets/lead-column.js';
import { arrowIcon, rowButton } from '../../widgets/widgets.js';

type IsOpen = (row: Row) => boolean;

/** `expandable`: a button that opens each record's `detail`. */
export const expanding: Control<'expanding' | 'details' | 'records'> = {
  name: 'expanding',
  needs: [details],
  options: { expandable: 'boolean' },
  words: () => ({ details: 'Details', detailsOf: (title) => `Details of ${title}` }),
  create() {
    const [testOf, withOpen] = [memoize(openTest), memoize(withOnlyDetails)];
    const isOpenIn = ({ rows, state }: Snapshot): IsOpen => testOf(rows.grid, state.expanded);
    // Not a `rows` step, so that the rows and their totals stay cached when a detail opens.
    return {
      view: (snapshot) =>
        snapshot.options.expandable ? { grid: withOpen(snapshot.matches, isOpenIn(snapshot)) } : {},
      render(context) {
        if (!context.options.expandable) return { lead: null };
        const isOpen = isOpenIn(context);
        return { grid: (grid) => withOnlyDetails(grid, isOpen), lead: buttons(context, isOpen) };
      },
    };
  },
};

function openTest(base: Grid, stored: readonly string[]): IsOpen {
  const ids = rowIdsOf(base);
  const open = new Set(ids.read(stored));
  return (row) => open.size > 0 && open.has(ids.of(row));
}

function buttons(context: RenderContext, isOpen: IsOpen): LeadColumn {
  const { rows, shared, view, words } = context;
  const ids = rowIdsOf(rows.grid);
  const toggle = (id: string): void =>
    view.update(({ expanded }) => {
      const open = ids.read(expanded);
      return { expanded: withMember(open, id, !open.includes(id)) };
    });
  return leadColumn({
    head: () => createTag('span', { className: 'spanwise-unseen' }, words.details),
    cell: (row, title) =>
      (shared.narrowed?.rowsWithValues.has(row) || hasContent(detailOf(row))) &&
      rowButton(
        context,
        {
          className: 'spanwise-fold',
          'aria-expanded': `${isOpen(row)}`,
          'aria-label': words.detailsOf(title),
        },
        () => toggle(ids.of(row)),
        arrowIcon(context, isOpen(row) ? 'down' : 'right'),
      ),
  });
}
