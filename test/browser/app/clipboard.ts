import { fromRecords } from '../../../src/index';
import { copyTable } from '../../../src/output/export/clipboard';

const grid = fromRecords(
  [
    { region: 'North', note: '=1+1', sold: -5 },
    { region: 'North', note: '<b>"two"\nlines', sold: 1200 },
  ],
  {
    groupBy: 'region',
    cols: ['note', { name: 'sold', total: 'sum', format: { style: 'currency', currency: 'EUR' } }],
  },
);

const button = document.querySelector('button');
button.onclick = async () => {
  await copyTable(grid);
  button.disabled = true;
};

window.copyDetailed = (options) =>
  copyTable(fromRecords([{ n: 1 }], { detail: () => 'More' }), options);
