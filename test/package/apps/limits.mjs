import { fromRecords, pivot, table } from 'spanwise';
import { toXlsx } from 'spanwise/xlsx';

const cols = [...'abcdefghij'];
function* generate(count, make) {
  for (let n = 0; n < count; n++) yield make(n);
}
const wide = () => generate(5e6, (n) => Object.fromEntries(cols.map((col) => [col, n])));

for (const run of [
  () =>
    pivot([...generate(5e5, (n) => ({ a: `a${n}`, b: `b${n}` }))], { rows: ['a'], cols: ['b'] }),
  () => fromRecords(wide(), { cols }),
  () => table().body(wide()).cols(cols).grid(),
  () =>
    toXlsx(
      fromRecords(
        generate(6e5, (n) => ({ a: n, b: n })),
        { detail: ({ a }) => `About ${a}` },
      ),
    ),
]) {
  try {
    await run();
  } catch (error) {
    console.log(error.code);
  }
}
