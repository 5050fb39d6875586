import { InteractiveTable } from '#interactive';
import { sales } from '../../../stories/data/sales';

const cols = [
  'city',
  'product',
  {
    name: 'sold',
    total: 'sum',
    children: [
      { name: 'units', field: 'units' },
      { name: 'revenue', field: 'revenue', format: {} },
    ],
  },
];

export const App = () => (
  <InteractiveTable
    id="sales"
    caption="Sales"
    className="spanwise"
    data={sales}
    cols={cols}
    groupBy="region"
    defaultState={{ sort: [{ col: 'product', direction: 'desc' }] }}
    pageSize={10}
    linkHeaders
    sortable
    filterable
    foldable
    hideable
  />
);
