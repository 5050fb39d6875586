import { pivot, toHtml } from 'spanwise';
import { medians } from './measure.js';
import { makeSales } from './workload.js';

// The results are whole numbers, as the sums are, so that no case pays for a number format.
const CALCULATED = [
  { name: 'tax', calculate: ({ amount }) => Math.round(amount / 5) },
  { name: 'gross', calculate: ({ amount, tax }) => amount + tax },
  { name: 'rate', calculate: ({ tax, gross }) => Math.round((1000 * tax) / gross) },
];

/** The pivot benchmark with other values. The first two cases have one column for each week, and the others four. */
export function timeCalculations(rounds) {
  const sales = makeSales(100_000);
  const printing = (values) => () =>
    toHtml(pivot(sales, { rows: ['product'], cols: ['week'], values, totals: true }));
  const all = [{ field: 'amount' }, ...CALCULATED];
  return medians(
    {
      without: printing(['amount']),
      lastShown: printing(all.map((value) => ({ ...value, hidden: value !== all.at(-1) }))),
      allShown: printing(all),
      sums: printing(all.map(({ name }) => ({ name, field: 'amount' }))),
    },
    rounds,
    { batch: 3 },
  );
}
