import { streamRecords } from 'spanwise';

async function* cursor() {
  for (let n = 1; n <= 1e6; n++) yield { name: `row ${n}`, n };
}

let last = '';
for await (last of streamRecords(cursor(), { cols: ['name', { name: 'n', total: 'sum' }] }));
console.log(last);
