import { failHere, locate } from '../../core/base/errors.js';
import { describe } from '../../core/grid/describe.js';
import type { Feature } from '../../core/grid/features.js';
import type { Col, Row } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import type { Wrap } from '../../core/layout/plan.js';

/** Gives what to render in place of an element: as a rule, that element within your components. */
export type Wrapper<Element, Result, Item> = (element: Element, record: Item) => Result;

type AnyWrapper = Wrapper<unknown, unknown, unknown>;

declare module '../../core/grid/model.js' {
  interface Row {
    readonly wrapRow?: AnyWrapper;
  }
  interface Col {
    readonly wrapCell?: AnyWrapper;
  }
}

const OF_ROW = { wrapRow: 'function' };

/** `wrapRow` and `wrapCell`, which put your components around the element of a row or a cell. */
export const wrapping: Feature<'wrapping'> = {
  name: 'wrapping',
  options: { section: OF_ROW, row: OF_ROW, inherited: { wrapCell: 'function' } },
  read: {
    row(_, row, { wrapRow }) {
      if (wrapRow) row.wrapRow = wrapRow as AnyWrapper;
    },
  },
  close(plan) {
    const cols = plan.sheet.grid.cols.shown;
    const wrapped = cols.some((col) => col.wrapCell) ? cols : undefined;
    return { ...plan, wrapOf: ({ row }) => wrapOf(row, wrapped, plan.stub) };
  },
};

export const wrapperOf = (row: Row): AnyWrapper | undefined =>
  row.wrapRow ?? (row.source?.options?.wrapRow as AnyWrapper | undefined);

function wrapOf(row: Row, cols: readonly Col[] | undefined, stub: number): Wrap | undefined {
  const ofRow = wrapperOf(row);
  if (!ofRow && !cols) return undefined;
  return (element, box) => {
    if (!box) return ofRow ? call(ofRow, element, row, 'wrapRow') : element;
    const col = cols?.[box.x - stub];
    // In a join, the cells of one row have several records.
    const home = (col && cellAt(row, col)?.home) ?? row;
    return col?.wrapCell && home.ordinal !== undefined
      ? call(col.wrapCell, element, home, 'wrapCell')
      : element;
  };
}

function call(wrapper: AnyWrapper, element: unknown, row: Row, name: string): unknown {
  try {
    // A gap would move other cells under the wrong headers.
    return wrapper(element, row.data) || failHere('invalid-value', 'it must return an element.');
  } catch (error) {
    throw locate(error, `the ${name} of row ${describe(row)}`);
  }
}
