import {
  fromRecords,
  query,
  streamRecords,
  table,
  toHtml,
  toHtmlChunks,
  toHtmlRows,
} from 'spanwise';
import { medians } from './measure.js';
import { COLS, GROUPED, KEYS, makeRecords, makeShortRecords } from './workload.js';

const totalled = KEYS.map((name, x) => ({ name, total: x % 2 ? 'sum' : undefined }));

export const SHAPES = {
  'plain records': (records) => fromRecords(records, { cols: COLS }),
  'spans and open ends'(records) {
    const builder = table().addColNames(KEYS);
    records.forEach((record, y) => {
      const row = [y >> 2, y];
      builder
        .tdOpenEnd(row, 'a2', record.a2)
        .td(row, 'b2', record.b2, { colSpan: 3 })
        .tdOpenEnd(row, 'c1', record.c1);
      if (y % 4 === 0) builder.th(y >> 2, 'a1', record.a1);
    });
    return builder;
  },
  'rules and a running total': (records) =>
    fromRecords(records, {
      cols: [...KEYS, 'running'],
      rules: [
        { at: 'even,odd', className: 'shade' },
        { col: 'a2', when: (cell) => cell.value > 5000, className: 'high' },
        {
          col: 'running',
          value: ({ row }) => row.value('a2') + (row.previous?.value('running') ?? 0),
        },
      ],
    }),
  'groups and totals': (records) =>
    fromRecords(records, { cols: totalled, groupBy: ({ id }) => id >> 4 }),
};

export function timeShape(shape, rows, rounds) {
  const [few, many] = [makeRecords(rows), makeRecords(rows * 10)];
  return medians(
    {
      few: { run: () => toHtml(SHAPES[shape](few)), runs: 10 },
      many: () => toHtml(SHAPES[shape](many)),
    },
    rounds,
    { warmUp: 1 },
  );
}

/** Forty rows from ever new places. The first call, which adds the totals up, is in the warm-up. */
export function timeRows(rounds) {
  const reader = (count) => {
    const grid = fromRecords(makeShortRecords(count), GROUPED);
    let start = 0;
    return () => {
      start = (start + 7919) % (count - 40);
      return toHtmlRows(grid, start, 40);
    };
  };
  return medians({ few: reader(1000), many: reader(1_000_000) }, rounds, { batch: 50 });
}

export function timeOutline(rounds) {
  const records = makeShortRecords(10_000);
  const print = (outline) => () => toHtml(fromRecords(records, { ...GROUPED, outline }));
  return medians({ outline: print(true), spanning: print(false) }, rounds, { batch: 3 });
}

/** Each case starts from a new grid with groups and totals, and prints one page of it. */
export function timeTranspose(rounds) {
  const records = makeShortRecords(100_000);
  const printing = (ask) => {
    let grid;
    return {
      prepare() {
        grid = fromRecords(records, GROUPED);
      },
      run: () => toHtml(ask(query(grid))),
    };
  };
  return medians(
    {
      transpose: printing((all) => all.limit(0, 20).transpose()),
      sort: printing((all) => all.sortBy('a2').limit(0, 20)),
    },
    rounds,
    { warmUp: 1 },
  );
}

/** The most live heap, above that of the records, when the grid is made and as its HTML grows. */
export function peakHeap(shape, rows) {
  const live = () => {
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const records = makeRecords(rows);
  const before = live();
  const source = SHAPES[shape](records);
  const chunks = toHtmlChunks(source);
  let peak = live();
  let html = '';
  let count = 0;
  for (const chunk of chunks) {
    html += chunk;
    if (chunk.endsWith('</table>') || ++count % 200 === 0) peak = Math.max(peak, live());
  }
  if (!html || !records.length) throw new Error('Nothing was rendered');
  return peak - before;
}

/** Streams rows with running totals, and gives the length of the HTML. */
export async function streamRows(rows) {
  const records = makeRecords(1000);
  async function* cursor() {
    for (let n = 0; n < rows; n++) yield { ...records[n % 1000] };
  }
  let length = 0;
  for await (const chunk of streamRecords(cursor(), { cols: totalled }))
    length += Buffer.byteLength(chunk);
  return length;
}
