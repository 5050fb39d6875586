import { InteractiveTable } from '#interactive';
import { mount, StrictMode } from '#mount';
import { VirtualTable } from '#virtual';

const range = (count) => Array.from({ length: count }, (_, at) => at);

/** Each value names its place: 1_000_000 + 1000 × row + column. */
const recordsOf = (rows, start = 0) =>
  range(rows).map((at) => ({
    shop: `Shop${start + at}`,
    city: `City${Math.floor((start + at) / 9)}`,
    ...Object.fromEntries(range(6).map((x) => [`c${x}`, 1_000_000 + 1000 * (start + at) + x])),
  }));

const cols = [
  { name: 'shop', header: true },
  ...range(2).map((year) => ({
    name: `Year${year}`,
    children: range(3).map((at) => {
      const x = 3 * year + at;
      return { name: `c${x}`, field: `c${x}`, label: `Col${x}`, priority: x + 1 };
    }),
  })),
];

const sourceOf =
  (count) =>
  async ({ start, end }) => ({ records: recordsOf(Math.min(end, count) - start, start), count });

function show({ rows, start, virtual, served, ...props }) {
  const given = served ? { source: sourceOf(rows) } : { data: recordsOf(rows, start) };
  const Table = virtual ? VirtualTable : InteractiveTable;
  const table = { className: 'spanwise', caption: 'Takings', rowKey: 'shop', cols, ...props };
  mount(
    <StrictMode>
      <Table {...given} ref={window.table} {...table} />
    </StrictMode>,
  );
}

const problems = [];
addEventListener('error', ({ message }) => problems.push(message));
console.error = (message) => problems.push(`${message}`);

Object.assign(window, { show, problems, table: { current: null } });
