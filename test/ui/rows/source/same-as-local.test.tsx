import fc from 'fast-check';
import { expect, it } from 'vitest';
import { act } from '#framework';
import { serve } from '../../../support/serve';
import { start } from '../../../support/start';
import '../../../support/quiet';

const all = Array.from({ length: 23 }, (_, id) => ({
  id,
  region: ['North', 'St. Ann', null][(id * id + (id >> 2)) % 3],
  kind: ['oak', 'elm'][(id % 5) % 2],
  note: ['red', 'dark red', 'blue', null][id % 4],
  sold: id % 7 ? ((id * 37) % 11) + 1 : null,
  rank: id % 3,
}));

const cols = [
  'id',
  { name: 'note', filter: 'select' },
  { name: 'sold', total: 'sum', filter: 'range' },
  { name: 'rank', total: 'median', filter: 'text' },
];

const states = fc.record({
  page: fc.nat(6),
  filter: fc.constantFrom('', '', 'red', 'RED dark', '1', 'nothing'),
  sort: fc.uniqueArray(
    fc.record({
      col: fc.constantFrom('note', 'sold', 'gone'),
      direction: fc.constantFrom('asc', 'desc'),
    }),
    { selector: ({ col }) => col },
  ),
  colFilters: fc.constantFrom(
    {},
    {},
    { note: ' ' },
    { note: 'red' },
    { sold: { min: '3', max: 9 }, rank: '1' },
  ),
  hiddenCols: fc.subarray(['note', 'sold']),
  foldedRows: fc.subarray(['North', 'St. Ann.oak', '(missing).elm', 'North.elm']),
});

const tables = fc.record({
  groupBy: fc.constantFrom(undefined, 'region', ['region', 'kind']),
  outline: fc.boolean(),
  subtotals: fc.boolean(),
  pageSize: fc.integer({ min: 1, max: 9 }),
});

/** The markup, with its attributes in order, and without the ids that each table makes up. */
const markupOf = ({ container }) =>
  container
    .querySelector('table')
    .outerHTML.replace(/ (id|headers)="[^"]*"/g, '')
    .replace(/( [\w-]+="[^"]*")+/g, (attrs) =>
      attrs
        .match(/ [\w-]+="[^"]*"/g)
        .sort()
        .join(''),
    )
    .replaceAll('</tr>', '\n');

it('shows what the same table shows with all records in memory', async () => {
  await fc.assert(
    fc.asyncProperty(tables, states, states, async (table, first, second) => {
      const props = { ...table, cols, foldable: true, defaultState: first };
      const [local, served] = [start({ ...props, data: all }), serve({ ...props, all })];
      const compare = async () => {
        await served.settle();
        expect(markupOf(served)).toBe(markupOf(local));
        expect(served.view().pages).toBe(local.view().pages);
      };
      await compare();
      for (const { view } of [local, served]) act(() => view().update(second));
      await compare();
      for (const { rerender } of [local, served]) rerender(null);
    }),
    { seed: 23, numRuns: Number(process.env.RUNS ?? 40) },
  );
}, 120_000);
