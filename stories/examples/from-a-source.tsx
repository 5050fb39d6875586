import { InteractiveTable, type SourceRequest } from 'spanwise/preact/interactive';
import 'spanwise/style.css';

const sales = ['Oslo', 'Umeå', 'Lisbon', 'Naples'].flatMap((city, y) =>
  ['Chairs', 'Desks', 'Lamps'].map((product, x) => ({
    city,
    product,
    units: 20 + 37 * x + 11 * y,
  })),
);

/** Stands for a server. Yours would `fetch`, and pass the signal on. */
async function source({ start, end, words, sort: [key] }: SourceRequest) {
  await new Promise((done) => setTimeout(done, 200));
  const text = (sale: object) => Object.values(sale).join(' ').toLowerCase();
  const found = sales
    .map((sale, id) => ({ id, ...sale }))
    .filter(({ id, ...sale }) => words.every((word) => text(sale).includes(word.toLowerCase())));
  if (key) {
    const [col, sign] = [key.col as 'city', key.direction === 'asc' ? 1 : -1];
    found.sort((a, b) => sign * `${a[col]}`.localeCompare(b[col], 'en', { numeric: true }));
  }
  const units = found.reduce((sum, sale) => sum + sale.units, 0);
  return { records: found.slice(start, end), count: found.length, totals: [{ units }] };
}

export default function FromASource() {
  return (
    <InteractiveTable
      source={source}
      rowKey="id"
      cols={['city', 'product', { name: 'units', format: {}, total: 'sum' }]}
      pageSize={5}
      sortable
      filterable
      selectable
      className="spanwise"
      style={{ width: '100%' }}
    />
  );
}
