import { pivot } from 'spanwise';
import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';
import { makeOrders } from '../data/orders';

const grid = pivot(makeOrders(3000), {
  rows: ['customer', 'status'],
  cols: [
    { field: 'placed', by: 'quarter' },
    { field: 'placed', by: 'month' },
  ],
  values: [{ field: 'amount', aggregate: 'sum', format: { maximumFractionDigits: 0 } }],
  totals: true,
  subtotals: true,
  sortGroups: true,
});

export default function FoldingPivot() {
  return (
    <InteractiveTable
      grid={grid}
      className="spanwise spanwise-sticky-head spanwise-sticky-foot spanwise-sticky-stub"
      style={{ '--spanwise-max-height': '28rem' }}
      scroll="Sales by customer and month"
      sortable
      foldable
      foldAll
      hideable
    />
  );
}
