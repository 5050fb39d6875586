import type { Attributes } from '../../core/base/attributes.js';
import { createTag } from '../../core/base/content.js';
import { locate, quote } from '../../core/base/errors.js';
import type { Kinds } from '../../core/base/options.js';
import { pickOptions } from '../../core/base/options.js';
import type { Direction } from '../../core/grid/grid.js';
import { BY_LABELS, countRows, headRows } from '../../core/grid/grid.js';
import { dottedName } from '../../core/grid/lines.js';
import type { Cell, Col } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import type { Plan } from '../../core/layout/plan.js';
import { cellOf, colOf } from '../../core/layout/plan.js';
import type { RowsEditor } from '../../core/passes/pass.js';
import { eachRow, withAttributes } from '../../core/passes/pass.js';
import { wrapLabel } from './controls-in-labels.js';

/** Makes the column headers links, for pages without JavaScript. */
export interface SortLinks {
  /** The URL that sorts by a column. `sortBy` takes the same name. */
  href(col: string, direction: Direction): string;
  /** The active column. The default is the one that `sortBy` was given. */
  col?: string;
  direction?: Direction;
  /** With fewer body rows there are no links. The default is 2. */
  minRows?: number;
}

export interface SortableOptions {
  /** `false` leaves the column's header without a sort link or button. */
  sortable?: boolean;
}

export interface SortGroupsOptions {
  /** A sort by a column also orders the groups, by their totals. */
  sortGroups?: boolean;
}

const LINKS: Kinds<SortLinks> = {
  href: 'function',
  col: 'string',
  direction: 'string',
  minRows: 'number',
};

/** Column headers that link to the sorted table, and the options `sortable` and `sortGroups`. */
export const sortLinks: FeatureDefinition<'sortLinks'> = {
  name: 'sortLinks',
  options: {
    table: { sortLinks: 'object' },
    settings: { sortGroups: 'boolean' },
    inherited: { sortable: 'boolean' },
  },
  pass: sortLinksPass,
};

/** Wraps the lowest header of each sortable column in a control, and with `sortGroups` the corner. */
export function sortControls(
  plan: Plan,
  active: { col: string; direction: Direction } | undefined,
  wrap: (content: unknown, name: string, attrs: Attributes) => unknown,
  nameOf: (col: Col) => string = dottedName,
): RowsEditor {
  const { grid } = plan.sheet;
  const headers = new Map<Col, Cell>();
  for (const row of headRows(grid)) {
    for (const col of grid.cols.shown) {
      const cell = cellAt(row, col);
      if (cell?.header && cell.col === col && col.sortable !== false) headers.set(col, cell);
    }
  }
  return eachRow((row, section) => {
    if (section.type !== 'head') return;
    const { boxes, contents } = row;
    boxes.forEach((box, index) => {
      const [col, cell] = [colOf(plan, row, box), cellOf(plan, row, box)];
      const name =
        cell?.role === 'corner'
          ? grid.settings.sortGroups && BY_LABELS
          : col && cell && box.colSpan === 1 && headers.get(col) === cell && nameOf(col);
      if (!name || (contents[index] ?? '') === '') return;
      contents[index] = wrapLabel(contents[index], name, (label, attrs) =>
        wrap(label, name, attrs),
      );
      if (active?.col !== name) return;
      const order = active.direction === 'desc' ? 'descending' : 'ascending';
      boxes[index] = withAttributes(box, { className: 'spanwise-sorted', 'aria-sort': order });
    });
  });
}

function sortLinksPass(plan: Plan): RowsEditor | undefined {
  const links = plan.options.sortLinks as SortLinks | undefined;
  if (!links) return undefined;
  // Unknown keys are allowed, since this object often carries the rest of a page's state.
  pickOptions(links, LINKS, 'sortLinks');
  const { grid } = plan.sheet;
  const { sorted } = grid;
  // Count the rows of all pages, since the last page may have a single row.
  const rows = countRows(grid, 'all');
  if (rows < (links.minRows ?? 2)) return undefined;
  const { col = sorted?.name, direction = sorted?.direction ?? 'asc' } = links;
  return sortControls(
    plan,
    col === undefined ? undefined : { col, direction },
    (content, name, attrs) => {
      try {
        const href = links.href(name, name === col && direction === 'asc' ? 'desc' : 'asc');
        return createTag('a', { ...attrs, className: 'spanwise-sort', href }, content);
      } catch (error) {
        throw locate(error, `the sort link of column ${quote(name)}`);
      }
    },
  );
}
