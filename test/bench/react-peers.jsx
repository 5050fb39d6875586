import rcTable from '@rc-component/table';
import { renderToString } from 'react-dom/server';
import pivotTable from 'react-pivottable/PivotTable';
import { aggregatorTemplates } from 'react-pivottable/Utilities';
import { pivot, toHtml } from 'spanwise';
import { cellTexts, checkEqual, medians } from './measure.js';
import { GROUPS, makeSales } from './workload.js';

const columns = GROUPS.map(({ label, keys }) => ({
  title: label,
  children: keys.map((key) => ({ title: key, dataIndex: key })),
}));

// Both are CommonJS, whose default export a bundler may wrap once more.
const RcTable = rcTable.default ?? rcTable;
const PivotTable = pivotTable.default ?? pivotTable;

export const peers = {
  'rc-table': ({ records }) => <RcTable columns={columns} data={records} rowKey="id" />,
};

export function timePivot(rounds) {
  const sales = makeSales(100_000);
  const aggregators = { Sum: aggregatorTemplates.sum((value) => value ?? '') };
  const cases = {
    pivot: () =>
      toHtml(pivot(sales, { rows: ['product'], cols: ['week'], values: ['amount'], totals: true })),
    peer: () =>
      renderToString(
        <PivotTable
          data={sales}
          rows={['product']}
          cols={['week']}
          vals={['amount']}
          aggregators={aggregators}
          aggregatorName="Sum"
        />,
      ),
  };
  checkEqual('pivot', cellTexts(cases.pivot()), cellTexts(cases.peer()));
  return medians(cases, rounds, { batch: 3 });
}
