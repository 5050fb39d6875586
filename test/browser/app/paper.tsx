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

/** `count` columns in groups of twelve, with values as in `recordsOf`. */
const wideOf = (rows, count) => ({
  data: range(rows).map((y) => ({
    shop: `Shop${y}`,
    city: `City${Math.floor(y / 9)}`,
    ...Object.fromEntries(range(count).map((x) => [`c${x}`, 1_000_000 + 1000 * y + x])),
  })),
  cols: [
    { name: 'shop', header: true },
    ...range(count / 12).map((year) => ({
      name: `Year${year}`,
      children: range(12).map((at) => {
        const x = 12 * year + at;
        return { name: `c${x}`, field: `c${x}`, label: `Col${x}` };
      }),
    })),
  ],
});

const sourceOf =
  (count) =>
  async ({ start, end }) => ({ records: recordsOf(Math.min(end, count) - start, start), count });

function show({ rows, start, virtual, served, wide, ...props }) {
  const given = served ? { source: sourceOf(rows) } : { data: recordsOf(rows, start) };
  const Table = virtual ? VirtualTable : InteractiveTable;
  const table = {
    className: 'spanwise',
    caption: 'Takings',
    rowKey: 'shop',
    cols,
    ...(wide && wideOf(rows, wide)),
    ...props,
  };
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
