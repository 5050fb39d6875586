import { heatMap, pivot } from 'spanwise';
import { Rule, Table } from 'spanwise/preact';
import 'spanwise/style.css';
import { sales } from '../data/sales';

const units = pivot(sales, { rows: ['product'], cols: ['city'], values: ['units'], totals: true });

export default function HeatMap() {
  return (
    <Table grid={units} caption="Units sold" className="spanwise" scroll>
      <Rule {...heatMap()} />
    </Table>
  );
}
