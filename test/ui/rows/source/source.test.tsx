import { expect, it } from 'vitest';
import { InteractiveTable, renderToString, requestFor, StrictMode } from '#framework';
import { answer } from '../../../support/backend';
import { after, cols, serve, twelve } from '../../../support/serve';
import { use } from '../../../support/use';
import '../../../support/quiet';

it('keeps a deep link while it loads, and shows the total of all pages', async () => {
  const table = serve({ defaultState: { page: 2, filter: '0' } });
  expect([table.body(), table.status(), table.isBusy()]).toEqual(['Loading…(c2)', 'Page 3', true]);
  await table.settle();
  expect([table.body(), table.foot()]).toEqual(['g | 70 / h | 80 / i | 90', 'Total | 780']);
  expect([table.status(), table.isBusy(), table.calls.length]).toEqual(['Page 3 of 4', false, 1]);
});

it('goes to the last page from a link past the end', async () => {
  const table = serve({ defaultState: { page: 37 } });
  await table.settle();
  expect([table.ids(), table.status(), table.calls.length]).toEqual(['jkl', 'Page 4 of 4', 2]);
});

it('keeps the old rows, cancels what is outdated, and drops a reply that comes late', async () => {
  const table = serve();
  await table.settle();
  table.click('Next');
  table.click('Next');
  const [, second, third] = table.calls;
  expect([table.ids(), table.isBusy(), second.signal.aborted]).toEqual(['abc', true, true]);
  await after(third.reply);
  await after(second.reply);
  expect([table.ids(), table.isBusy()]).toEqual(['ghi', false]);
});

it('sends one request for a word, and none for a new source function', async () => {
  const table = serve({ filterable: true, debounce: 20 });
  await table.settle();
  for (const text of ['1', '11', '110']) table.type(text);
  expect([table.find('Filter').control.value, table.calls.length]).toEqual(['110', 1]);
  await after(undefined, 40);
  await table.settle();
  expect([table.ids(), table.calls.length]).toEqual(['k', 2]);
  expect(table.container.querySelector('.spanwise-filter [role=status]').textContent).toBe('1 row');
});

it('tells of a failure, loses no state, and tries again only when asked', async () => {
  const table = serve({ defaultState: { page: 1, filter: '0' } });
  await after(() => table.calls[0].fail(new Error('down')));
  expect([table.alert(), table.body(), table.isBusy(), table.calls.length]).toEqual([
    'The rows could not be loaded.Try again',
    'The rows could not be loaded.(c2)',
    false,
    1,
  ]);
  table.click('Try again');
  await table.settle();
  expect([table.alert(), table.ids()]).toEqual([undefined, 'def']);
});

it.each([[[]], [{ records: [1] }], [{ records: [], count: -1 }]])(
  'takes %j for a failure',
  async (reply) => {
    const table = serve({ words: { loadFailed: ({ code }) => code, retry: '' } });
    await after(() => table.calls[0].reply(reply));
    expect(table.alert()).toBe('invalid-value');
  },
);

it('reloads, and fetches again for another sourceKey', async () => {
  const all = structuredClone(twelve);
  const table = serve({ all });
  await table.settle();
  all[0].sold = 15;
  await after(() => table.view().reload());
  await table.settle();
  expect([table.body(), table.foot()]).toEqual(['a | 15 / b | 20 / c | 30', 'Total | 785']);
  const again = (sourceKey) =>
    table.rerender(
      <InteractiveTable
        rowKey="id"
        source={(...args) => table.source(...args)}
        {...{ cols, sourceKey }}
        pageSize={3}
      />,
    );
  again(undefined);
  expect(table.calls.length).toBe(2);
  again('other');
  expect(table.calls.length).toBe(3);
});

it('cancels on unmounting, and loads in strict mode', async () => {
  const table = serve({}, (props) =>
    use(
      <StrictMode>
        <InteractiveTable {...props} />
      </StrictMode>,
    ),
  );
  await table.settle();
  expect(table.body()).toBe('a | 10 / b | 20 / c | 30');
  table.click('Next');
  table.rerender(null);
  expect(table.calls.at(-1).signal.aborted).toBe(true);
});

it('renders a first reply on a server, and does not ask for it again', async () => {
  const props = { cols, pageSize: 3, groupBy: 'region', defaultState: { page: 1 } };
  const firstReply = answer(twelve, requestFor(props));
  const html = renderToString(
    <InteractiveTable {...props} source={() => {}} firstReply={firstReply} />,
  );
  expect([html.includes('>150<'), html.includes('aria-busy')]).toEqual([true, false]);
  const table = serve({ ...props, firstReply });
  expect([table.ids(), table.calls.length]).toEqual(['de', 0]);
  expect(serve(props).calls[0].request).toEqual(requestFor(props));
});

it('sends no filter of a hidden column, and searches only the shown ones', () => {
  const { calls } = serve({
    cols: [
      { name: 'id', filter: 'text' },
      { name: 'at', filter: 'range' },
      { name: 'sold', filter: 'range' },
    ],
    defaultState: {
      filter: ' a  b ',
      hiddenCols: ['id'],
      colFilters: { id: 'a', at: { max: '2026-01-31' }, sold: { min: '5', max: 'x' } },
    },
  });
  expect(calls[0].request).toEqual({
    ...{ start: 0, end: 3, sort: [], words: ['a', 'b'], search: ['at', 'sold'], locale: 'en-US' },
    filters: [
      { col: 'at', max: '2026-01-31' },
      { col: 'sold', min: 5 },
    ],
  });
});

it('pages without a count, and says what a total covers if the server gives none', async () => {
  const table = serve({ pageSize: 5, change: ({ records }) => ({ records }) });
  const seen = [];
  for (let turn = 0; turn < 3; turn++) {
    await table.settle();
    seen.push(`${table.status()}: ${table.foot()}`);
    table.click('Next');
  }
  expect(seen).toEqual([
    'Page 1: Total (this page) | 150',
    'Page 2: Total (this page) | 400',
    'Page 3 of 3: Total (this page) | 230',
  ]);
});

it('folds a group up to the page where it starts', async () => {
  const table = serve({ groupBy: 'region', foldable: true, defaultState: { page: 3 } });
  await table.settle();
  expect(table.container.querySelector('.spanwise-range')).toBeNull();
  table.click('South');
  await table.settle();
  expect([table.body(), table.status()]).toEqual(['South | Subtotal | 630', 'Page 3 of 3']);
});

it('reads dates, and groups by their periods', async () => {
  const table = serve({ groupBy: { field: 'at', by: 'quarter' }, cols: [...cols, 'at'] });
  await after(() =>
    table.calls[0].reply({
      records: [{ id: 'a', sold: 1, at: { date: '2026-01-05T00:00:00.000Z' } }],
      groups: [
        { keys: ['2026-Q2'], start: 0, size: 1, folded: true },
        { keys: ['2026-Q1'], start: 1, size: 2 },
      ],
      totals: [{ sold: 9 }, { at: '2026-Q1', sold: 1 }, { at: '2026-Q2', sold: 8 }],
      ...{ count: 4, rowCount: 3 },
    }),
  );
  expect(table.body()).toMatch(
    /^Q2 2026 \| Subtotal \| 8 \| \/ Q1 2026\(r2\) \| a \| 1 \| Jan 5, 2026.* \/ Subtotal \| 1/,
  );
});

it('loads the children of a record when it is opened', async () => {
  const all = [
    { id: 'a', sold: 1, parts: true },
    { id: 'b', sold: 2 },
    { id: 'c', sold: 3, parent: 'a', parts: true },
    { id: 'd', sold: 4, parent: 'c' },
  ];
  const table = serve({ all, childRows: 'parts', cols: ['id', 'sold'] });
  await table.settle();
  expect([table.body(), table.find('a').getAttribute('aria-expanded')]).toEqual([
    'a | 1 / b | 2',
    'false',
  ]);
  table.click('a');
  expect(table.body()).toBe('a | 1 / Loading…(c2) / b | 2');
  await table.settle();
  table.click('c');
  await table.settle();
  expect(table.body()).toBe('a | 1 / c | 3 / d | 4 / b | 2');
  table.click('a');
  expect([table.body(), table.view().state.opened]).toEqual(['a | 1 / b | 2', ['c']]);
  table.click('a');
  expect([table.ids(), table.calls.length]).toEqual(['acdb', 3]);

  const tree = table.view().fetchAll();
  await table.settle();
  expect(await tree).toEqual([{ ...all[0], parts: [{ ...all[2], parts: [all[3]] }] }, all[1]]);
});

it('fetches all rows with progress, those of folded groups too, and can be cancelled', async () => {
  const table = serve({ groupBy: 'region', defaultState: { foldedRows: ['North'] } });
  await table.settle();
  const progress = [];
  const all = table.view().fetchAll({ size: 5, onProgress: (...step) => progress.push(`${step}`) });
  await table.settle();
  expect([await all, progress]).toEqual([twelve, ['5,12', '9,12', '12,12']]);

  const stop = new AbortController();
  const stopped = table
    .view()
    .fetchAll({ size: 5, signal: stop.signal })
    .catch(({ name }) => name);
  stop.abort();
  await after(table.calls.at(-1).reply);
  expect([await stopped, table.calls.length]).toEqual(['AbortError', 5]);
});

it.each([
  [{ cols: undefined }, /needs cols/],
  [{ data: [] }, /Give only one/],
  [{ selectable: true }, /add a rowKey/],
  [{ childRows: 'parts' }, /needs a rowKey/],
  [{ groupBy: () => 1 }, /name a field/],
])('refuses %j', (props, message) => {
  expect(() =>
    renderToString(<InteractiveTable source={() => {}} cols={cols} {...props} />),
  ).toThrow(message);
});

it('folds all groups, those that it has not seen too, and opens one of them', async () => {
  const table = serve({ groupBy: 'region', foldable: true, foldAll: true });
  const go = async (label) => {
    table.click(label);
    await table.settle();
  };
  const folded = 'North | Subtotal | 150 / South | Subtotal | 630';
  await table.settle();
  await go('Fold all');
  expect(table.body()).toBe(folded);
  const all = table.view().fetchAll();
  await table.settle();
  expect(await all).toEqual(twelve);
  for (const label of ['South', 'Next']) await go(label);
  expect(table.ids()).toBe('hij');
  await go('South');
  expect(table.body()).toBe(folded);
  await go('Unfold all');
  expect(table.ids()).toBe('abc');
});

it('keeps the focus on a group that is folded from its middle', async () => {
  const table = serve({ groupBy: 'region', foldable: true, defaultState: { page: 3 } });
  await table.settle();
  table.click('South');
  await table.settle();
  expect(document.activeElement).toBe(table.find('South'));
});

it('takes a key that comes twice in a reply for a failure', async () => {
  const table = serve({ words: { loadFailed: ({ message }) => message } });
  await after(() => table.calls[0].reply({ records: [twelve[0], twelve[0]], count: 2 }));
  expect(table.alert()).toMatch(/Two records of a reply have the rowKey "a"/);
});

it('names the rows that it shows after a page has failed', async () => {
  const table = serve();
  await table.settle();
  table.click('Next');
  await after(() => table.calls[1].fail(new Error('down')));
  expect(table.container.querySelector('.spanwise-range').textContent).toBe('1–3 of 12');
});

it('keeps the fields of a number filter whose end is a day', async () => {
  const table = serve({
    cols: ['id', { name: 'sold', filter: 'range' }],
    defaultState: { colFilters: { sold: { min: '2025-01-01' } } },
  });
  await after(() => table.calls[0].reply({ records: twelve.slice(0, 3), count: 12 }));
  expect(table.container.querySelector('.spanwise-filters input').type).toBe('text');
});

it('offers to fold all while only the groups of this page are folded', async () => {
  const defaultState = { foldedRows: ['North'] };
  const table = serve({ groupBy: 'region', foldAll: true, pageSize: 1, defaultState });
  await table.settle();
  table.click('Fold all');
  await table.settle();
  expect(table.status()).toBe('Page 1 of 2');
});

it('stays on the page that it shows after a failed turn, and lets that look stale', async () => {
  const table = serve();
  const isFaded = () => !!table.container.querySelector('.spanwise-outdated');
  await table.settle();
  table.click('Next');
  await after(() => table.calls[1].fail(new Error('down')));
  expect([table.status(), table.ids(), isFaded()]).toEqual(['Page 1 of 4', 'abc', true]);
  table.click('Next');
  await table.settle();
  expect([table.status(), table.ids(), isFaded()]).toEqual(['Page 2 of 4', 'def', false]);
});

it('says "Loading…" only after a long wait', async () => {
  const table = serve();
  const message = () => table.container.querySelector('.spanwise-loading')?.textContent;
  await table.settle();
  table.click('Next');
  expect(message()).toBeUndefined();
  await after(undefined, 800);
  expect(message()).toBe('Loading…');
  await table.settle();
  expect(message()).toBeUndefined();
});

it('says what to do about a request that the server refuses, and offers no retry', async () => {
  const table = serve();
  await after(() => table.calls[0].fail({ code: 'invalid-request' }));
  expect(table.alert()).toBe('The rows could not be loaded. Change the search or the filters.');
});

it('closes and opens the records whose children are on the server with "Fold all"', async () => {
  const all = [
    { id: 'a', sold: 1, parts: true },
    { id: 'c', sold: 3, parent: 'a' },
  ];
  const table = serve({ all, childRows: 'parts', cols: ['id'], foldAll: true });
  await table.settle();
  table.click('Unfold all');
  await table.settle();
  expect(table.body()).toBe('a / c');
  table.click('Fold all');
  expect([table.body(), table.view().state.opened]).toEqual(['a', []]);
});
