import { query } from 'spanwise';
import { expect, it } from 'vitest';
import { createRef, InteractiveTable } from '#framework';
import { after, cols, serve, twelve } from '../../../support/serve';
import { use } from '../../../support/use';
import '../../../support/quiet';

const idsOf = (records) => records.map(({ id }) => id).join('');

async function go(table, label) {
  table.click(label);
  await table.settle();
}

it('keeps the keys and the records of other pages', async () => {
  const table = serve({ selectable: true });
  await table.settle();
  table.click('Select b');
  await go(table, 'Next');
  table.click('Select e');
  const { selection, selected, selectedCount } = table.view();
  expect([selection, idsOf(selected), selectedCount]).toEqual([{ keys: ['b', 'e'] }, 'be', 2]);
  expect(table.box('all')).toBe('-');
});

it('selects all that match, less exceptions', async () => {
  const table = serve({ selectable: true, defaultState: { filter: '1' } });
  await table.settle();
  table.click('Select all');
  table.click('Select j');
  await go(table, 'Next');
  expect([table.box('l'), table.box('all'), table.view().selectedCount]).toEqual(['x', '-', 3]);
  expect(table.view().selection).toEqual({
    match: { words: ['1'], search: ['id', 'sold'], filters: [], locale: 'en-US' },
    except: ['j'],
  });
  const records = table.view().fetchAll({ selected: true });
  await table.settle();
  expect(idsOf(await records)).toBe('akl');
  await go(table, 'Previous');
  table.click('Select j');
  expect(table.box('all')).toBe('x');
});

it('does not carry that over to the rows of another filter, nor back', async () => {
  const table = serve({ selectable: true, defaultState: { filter: '1' } });
  await table.settle();
  table.click('Select all');
  for (const filter of ['', '1']) {
    await after(() => table.view().update({ filter }));
    await table.settle();
    expect([table.view().selection, table.box('a')]).toEqual([{ keys: [] }, '.']);
  }
});

it('fetches the records of stored keys, whatever the filter is', async () => {
  const table = serve({ selectable: true, defaultState: { filter: '1', selected: ['a', 'e'] } });
  await table.settle();
  const records = table.view().fetchAll({ selected: true });
  await table.settle();
  expect(idsOf(await records)).toBe('ae');
});

it('says so where a box covers only the page', async () => {
  const table = serve({ selectable: ({ id }) => id !== 'b', groupBy: 'region' });
  await table.settle();
  table.click('Select all (this page)');
  expect([table.view().selection, table.box('North (this page)')]).toEqual([
    { keys: ['a', 'c'] },
    'x',
  ]);
});

it('shows that a folded group is among all that are selected', async () => {
  const defaultState = { foldedRows: ['North'] };
  const table = serve({ selectable: true, foldable: true, groupBy: 'region', defaultState });
  await table.settle();
  expect([table.box('North'), table.find('Select North').disabled]).toEqual(['.', true]);
  table.click('Select all');
  expect(table.box('North')).toBe('x');
  table.click('Select f');
  expect(table.box('North')).toBe('-');
});

it('offers no box for many rows while it shows those of other filters', async () => {
  const table = serve({ selectable: true, groupBy: 'region', defaultState: { filter: '1' } });
  const disabled = () =>
    ['all', 'North (this page)'].map((name) => table.find(`Select ${name}`).disabled);
  await table.settle();
  await after(() => table.view().update({ filter: '' }));
  expect(disabled()).toEqual([true, true]);
  await after(() => table.calls.at(-1).fail(new Error('down')));
  expect(disabled()).toEqual([true, true]);
  await go(table, 'Try again');
  table.click('Next');
  expect(disabled()).toEqual([false, false]);
});

it('names the filters briefly, and gives no count of other filters for them', async () => {
  const table = serve({ selectable: true });
  await table.settle();
  table.click('Select all');
  const { selectedAll } = table.view().state;
  expect(selectedAll.of).toMatch(/^\w{1,7}$/);
  await after(() => table.view().update({ filter: '1' }));
  await table.settle();
  await after(() => table.view().update({ filter: '', selectedAll }));
  expect(table.view().selectedCount).toBeUndefined();
  await table.settle();
  expect(table.view().selectedCount).toBe(12);
});

const northern = twelve.map((one) => ({ ...one, id: one.id === 'l' ? 'north' : one.id }));

function searchNorth(state) {
  const viewRef = createRef();
  const at = (source, groupBy?) => (
    <InteractiveTable
      {...{ source, cols, groupBy, viewRef }}
      rowKey="id"
      defaultState={{ filter: 'north', ...state }}
      selectable
    />
  );
  const table = serve({ all: northern }, ({ source }) => use(at(source)));
  return {
    ...table,
    view: () => viewRef.current,
    group: (groupBy = 'region') => table.rerender(at(table.source, groupBy)),
  };
}

it('does not grow when grouping makes the search match more', async () => {
  const table = searchNorth({});
  await table.settle();
  table.click('Select all');
  expect(table.view().selectedCount).toBe(1);
  table.group();
  await table.settle();
  expect([table.view().selection, table.view().records.length]).toEqual([{ keys: [] }, 6]);
  // Nor does it come back with the old match.
  table.group(false);
  await table.settle();
  expect(table.view().selectedCount).toBe(0);
});

it('opens a selection of all from version 3, and then ties it to its groups too', async () => {
  const table = searchNorth({ selectedAll: { of: 'jmu134', except: [] } });
  await table.settle();
  expect(table.view().selectedCount).toBe(1);
  table.group();
  await table.settle();
  expect(table.view().selectedCount).toBe(0);
});

it('selects what was requested, also if a transform omits the filtered column', async () => {
  const table = serve({
    cols: [...cols, { name: 'region', filter: 'select' }],
    transform: (grid) => query(grid).select(['id', 'sold']),
    defaultState: { colFilters: { region: 'North' } },
    selectable: true,
  });
  await table.settle();
  table.click('Select all');
  expect(table.view().selection.match.filters).toEqual([{ col: 'region', is: 'North' }]);
});
