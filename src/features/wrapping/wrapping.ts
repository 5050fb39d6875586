import { failUnlocated, locate } from '../../core/base/errors.js';
import { describeLine } from '../../core/grid/describe.js';
import type { Col, Row, Wrapper } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import type { Wrap } from '../../core/layout/plan.js';

const ROW_OPTIONS = { wrapRow: 'function' };

/** `wrapRow` and `wrapCell`, which put your components around the element of a row or a cell. */
export const wrapping: FeatureDefinition<'wrapping'> = {
  name: 'wrapping',
  options: { section: ROW_OPTIONS, row: ROW_OPTIONS, inherited: { wrapCell: 'function' } },
  read: {
    row(_, row, { wrapRow }) {
      if (wrapRow) row.wrapRow = wrapRow as Wrapper;
    },
  },
  close(plan) {
    const cols = plan.sheet.grid.cols.shown;
    const wrapped = cols.some((col) => col.wrapCell) ? cols : undefined;
    return { ...plan, wrapOf: ({ row }) => wrapOf(row, wrapped, plan.stub) };
  },
};

export const wrapperOf = (row: Row): Wrapper | undefined =>
  row.wrapRow ?? (row.source?.options?.wrapRow as Wrapper | undefined);

function wrapOf(row: Row, cols: readonly Col[] | undefined, stub: number): Wrap | undefined {
  const rowWrapper = wrapperOf(row);
  if (!rowWrapper && !cols) return undefined;
  return (element, box) => {
    if (!box) return rowWrapper ? call(rowWrapper, element, row, 'wrapRow') : element;
    const col = cols?.[box.x - stub];
    // In a join, the cells of one row have several records.
    const home = (col && cellAt(row, col)?.home) ?? row;
    return col?.wrapCell && home.ordinal !== undefined
      ? call(col.wrapCell, element, home, 'wrapCell')
      : element;
  };
}

function call(wrapper: Wrapper, element: unknown, row: Row, name: string): unknown {
  try {
    // A missing element would shift other cells under the wrong headers.
    return (
      wrapper(element, row.data) || failUnlocated('invalid-value', 'it must return an element.')
    );
  } catch (error) {
    throw locate(error, `the ${name} of row ${describeLine(row)}`);
  }
}
