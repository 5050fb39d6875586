/** Four groups of five columns: short strings and numbers under a two-level header. */
export const GROUPS = ['A', 'B', 'C', 'D'].map((label) => ({
  label,
  keys: [1, 2, 3, 4, 5].map((n) => `${label.toLowerCase()}${n}`),
}));
export const KEYS = GROUPS.flatMap(({ keys }) => keys);

export const COLS = GROUPS.map(({ label, keys }) => ({
  name: label,
  label,
  children: keys.map((key) => ({ name: key, label: key, field: key })),
}));

const scatter = (n) => Math.imul(n + 1, 2654435761) >>> 12;

function valueAt(y, x) {
  const n = scatter(y * 20 + x);
  if (x % 2) return n % 10_000;
  return n % 50 ? `item ${n % 1000}` : `R&D <${n % 10}>`;
}

/** Parsed from JSON, as records from a server are, so that their strings are flat. */
export function makeRecords(count) {
  const records = Array.from({ length: count }, (_, y) => ({
    id: y,
    ...Object.fromEntries(KEYS.map((key, x) => [key, valueAt(y, x)])),
  }));
  return JSON.parse(JSON.stringify(records));
}

/** Records that pivot to 200 × 50. */
export function makeSales(count) {
  const sales = Array.from({ length: count }, (_, n) => ({
    product: `product ${scatter(n) % 200}`,
    week: `week ${scatter(n * 7 + 3) % 50}`,
    amount: scatter(n + 11) % 1000,
  }));
  return JSON.parse(JSON.stringify(sales));
}

/** Ten columns, in regions of 500 records and cities of 50. */
export const SHORT_KEYS = KEYS.slice(0, 10);

export const GROUPED = {
  cols: SHORT_KEYS.map((name, x) => ({ name, total: x % 2 ? 'sum' : undefined })),
  groupBy: ['region', 'city'],
  rowKey: 'id',
};

export function makeShortRecords(count) {
  const some = makeRecords(1000).map((record) =>
    Object.fromEntries(SHORT_KEYS.map((key) => [key, record[key]])),
  );
  return Array.from({ length: count }, (_, id) => ({
    ...some[id % 1000],
    id,
    region: Math.floor(id / 500),
    city: Math.floor(id / 50),
  }));
}

/** Records whose first column holds text that no other has. */
export const makeNamedRecords = (count) =>
  JSON.parse(
    JSON.stringify(
      makeRecords(count).map((record, y) => ({
        ...record,
        a1: `${['oak', 'elm', 'ash', 'pine'][y % 4]} ${(y * 7919) % 1_000_003}`,
      })),
    ),
  );
