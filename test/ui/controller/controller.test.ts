import { pivot, stateFromParams, stateToParams } from 'spanwise';
import { expect, it } from 'vitest';
import { headless } from '../../support/controller';

const data = Array.from({ length: 8 }, (_, id) => ({ id, region: id < 3 ? 'N' : 'S', sold: id }));
const cols = ['id', { name: 'sold', total: 'sum', filter: 'range' }];
const folded = { filter: '1', foldedRows: ['N'], colFilters: { sold: { min: 1 } } };

it('runs without a DOM', () => {
  expect(typeof document).toBe('undefined');
  const table = headless({ data, cols, pageSize: 3, defaultState: { page: 9 } });
  expect([table.rows(), table.view.state.page]).toEqual([
    [
      ['6', '6'],
      ['7', '7'],
    ],
    2,
  ]);
});

it.each(['defaultState', 'state'])('loses none of several changes of a %s', (prop) => {
  const states = [];
  const onStateChange = (next) => states.push(next);
  const { view } = headless({ data, cols, groupBy: 'region', [prop]: folded, onStateChange });
  view.clearFilters();
  view.unfoldAll();
  view.update(({ sort }) => ({ sort: [...sort, { col: 'id', direction: 'desc' }] }));
  expect(states.at(-1)).toMatchObject({ filter: '', colFilters: {}, foldedRows: [] });
  expect(states.at(-1).sort).toHaveLength(1);
});

it('applies a change through an old view to the current state', () => {
  const table = headless({ data, cols });
  const old = table.view;
  old.update({ filter: '1' });
  table.render();
  old.update({ hiddenCols: ['sold'] });
  expect(table.render().view.state).toMatchObject({ filter: '1', hiddenCols: ['sold'] });
});

it('lets a parent refuse a change', () => {
  const table = headless({ data, cols, state: { filter: '1' } });
  table.view.update({ filter: '2' });
  table.render().view.update({ page: 0 });
  expect(table.render().rows()).toEqual([['1', '1']]);
});

const many = Array.from({ length: 3000 }, (_, id) => ({ id, group: `Group ${id}`, sold: 1 }));

it('writes :all in place of more than 100 ids, and reads it back from a URL', () => {
  const table = headless({ data: many, cols, groupBy: 'group', pageSize: 2 });
  table.view.foldAll();
  const url = `${stateToParams(table.render().view.state)}`;
  expect(url).toBe('fold=%3Aall');
  const again = table.render({ state: stateFromParams(`${url}&fold=Group+1`) });
  expect(again.rows().map(String)).toEqual(['Group 0,Subtotal,1', 'Group 1,1,1']);
});

it('lists up to 100 folded groups by name', () => {
  const table = headless({ data: many.slice(0, 100), cols, groupBy: 'group' });
  table.view.foldAll();
  expect(table.render().view.state.foldedRows).toHaveLength(100);
});

it('folds both axes of a pivot by :all', () => {
  const records = many.slice(0, 240).map(({ id }) => ({ a: id >> 1, b: id % 2, n: 1 }));
  const grid = pivot(records, {
    rows: ['a', 'b'],
    cols: ['a', 'b'],
    values: ['n'],
    subtotals: true,
  });
  const table = headless({ grid, rowKey: undefined, pageSize: 1 });
  table.view.foldAll();
  expect(table.render().view.state).toMatchObject({ foldedRows: [':all'], foldedCols: [':all'] });
  expect([table.view.pages, table.rows()[0].length]).toEqual([120, 2 + 120]);
});

it('takes a stored :all for the group of that name, where there is one', () => {
  const named = data.map((one) => ({ ...one, region: one.id ? 'S' : ':all' }));
  const table = headless({ data: named, cols, groupBy: 'region', state: { foldedRows: [':all'] } });
  expect(table.rows()).toHaveLength(1 + 7 + 1);
});

it('takes nothing from a render that was discarded', () => {
  const states = [];
  const table = headless({
    data,
    state: { filter: '1' },
    onStateChange: (one) => states.push(one),
  });
  table.discard({ state: { filter: '2' }, onStateChange: undefined });
  table.view.update({ hiddenCols: ['sold'] });
  expect(states).toMatchObject([{ filter: '1', hiddenCols: ['sold'] }]);
});

it('folds the groups of all pages that an app fetches', () => {
  const page = (start) => ({ data: many.slice(start, start + 1) });
  const table = headless({ ...page(0), cols, groupBy: 'group', rowCount: 3000, pageSize: 1 });
  table.view.foldAll();
  expect(table.render(page(9)).rows().map(String)).toEqual(['Group 9,Subtotal (this page),1']);
});
