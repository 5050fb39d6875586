import { table } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { toXlsx } from 'spanwise/xlsx';

const grid = table().addColNames(['a', 'b']).td('r', '', 'plain');
const signature = String.fromCharCode(...(await toXlsx(grid)).slice(0, 2));
console.log(grid.render(), toCsv(grid), signature, import.meta.resolve('spanwise/style.css'));
