import { pivot, toHtml } from 'spanwise';
import { medians } from './measure.js';
import { makeSales } from './workload.js';

// The results are whole numbers, as the sums are, so that no case pays for a number format.
const CALCULATED = [
  { name: 'tax', calculate: ({ amount }) => Math.round(amount / 5) },
  { name: 'gross', calculate: ({ amount, tax }) => amount + tax },
  { name: 'rate', calculate: ({ tax, gross }) => Math.round((1000 * tax) / gross) },
];

const RATIO = {
  name: 'rate',
  calculate: ({ tax, gross }) => tax / gross,
  format: { style: 'percent' },
};

/** The pivot benchmark with other values. `allShown` and `sums` have four columns for each week, and the others one. */
export function timeCalculations(rounds) {
  const sales = makeSales(100_000);
  const printing = (values) => () =>
    toHtml(pivot(sales, { rows: ['product'], cols: ['week'], values, totals: true }));
  const all = [{ field: 'amount' }, ...CALCULATED];
  return medians(
    {
      without: printing(['amount']),
      lastShown: printing(all.map((value) => ({ ...value, hidden: value !== all.at(-1) }))),
      formatted: printing([{ field: 'amount', format: RATIO.format }]),
      ratioShown: printing([
        ...all.slice(0, -1).map((value) => ({ ...value, hidden: true })),
        RATIO,
      ]),
      allShown: printing(all),
      sums: printing(all.map(({ name }) => ({ name, field: 'amount' }))),
    },
    rounds,
    { batch: 3 },
  );
}
