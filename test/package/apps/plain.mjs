import { table } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { toXlsx } from 'spanwise/xlsx';

const grid = table().addColNames(['a', 'b']).td('r', '', 'plain');
const refusal = await toXlsx(grid).catch((error) => `${error.code}: ${error.message}`);
console.log(grid.render(), toCsv(grid), refusal, import.meta.resolve('spanwise/style.css'));
