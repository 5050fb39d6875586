import { fromHtml } from 'spanwise/html';
import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';

const html = `<table>
  <tr><th>Range<th>Peak<th>Metres
  <tr><td rowspan=2>Alps<td>Mont Blanc<td>4806
  <tr><td>Matterhorn<td>4478
  <tr><td>Caucasus<td>Elbrus<td>5642
</table>`;

const peaks = fromHtml(html, { cols: [{ name: 'Metres', format: {} }] });

export default function FromHtml() {
  return (
    <InteractiveTable
      grid={peaks}
      defaultState={{ sort: [{ col: 'Metres', direction: 'desc' }] }}
      className="spanwise"
      sortable
    />
  );
}
