import { fromRecords } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { expect, it } from 'vitest';
import { InteractiveTable } from '#framework';
import { sketch } from '../../support/read';
import { after, cols, twelve } from '../../support/serve';
import { start } from '../../support/start';
import { use } from '../../support/use';
import '../../support/quiet';

const page = { data: twelve.slice(0, 3), cols, pageSize: 3, rowCount: 12 };

it('shows the totals and the choices that it is given', () => {
  const { container } = start({
    ...page,
    cols: [{ name: 'id', filter: 'select' }, cols[1]],
    groupBy: 'region',
    totals: [{ sold: 780 }, { region: 'North', sold: 150 }],
    choices: { id: ['z', null, 'b'] },
  });
  expect(sketch(container, 'body')).toMatch(/Subtotal \| 150$/);
  expect(sketch(container, 'foot')).toMatch(/\| 780$/);
  expect([...container.querySelectorAll('option')].map(({ text }) => text)).toEqual([
    'All',
    'b',
    'z',
    '(Blank)',
  ]);
});

it('says that a total covers one page, unless that is all there is', () => {
  const footOf = (rowCount) => sketch(start({ ...page, rowCount }).container, 'foot');
  expect([footOf(12), footOf(3)]).toEqual(['Total (this page) | 60', 'Total | 60']);
});

it.each([undefined, 0])('stays on its page while it loads, with a rowCount of %s', (rowCount) => {
  const state = { page: 36, filter: 'x' };
  const table = start({ ...page, data: undefined, rowCount, loading: true, state });
  expect([table.body(), table.status(), table.view().state.page]).toEqual([
    'Loading…(c2)',
    'Page 37',
    36,
  ]);
});

it('takes the filter of a column out of the state when the column is hidden', () => {
  const table = start({
    ...page,
    hideable: true,
    defaultState: { colFilters: { id: 'a', sold: { min: 1 } } },
  });
  table.click('Id');
  expect(table.view().state.colFilters).toEqual({ sold: { min: 1 } });
});

it('selects all that match only if it is told to', () => {
  const [own, all] = [false, true].map((selectsAll) =>
    start({ ...page, selectable: true, selectsAll }),
  );
  own.click('Select all (this page)');
  all.click('Select all');
  expect([own.view().state.selected, all.view().selectedCount]).toEqual([['a', 'b', 'c'], 12]);
});

it('loses no key to a state that comes back late, and gives way to any other change', async () => {
  const sent = [];
  const filtered = ['id', { name: 'region', filter: 'text' }];
  const at = (state) => (
    <InteractiveTable
      {...page}
      cols={filtered}
      filterable
      state={{ filter: '', colFilters: {}, ...state }}
      onStateChange={(next) => sent.push(next)}
    />
  );
  const table = use(at());
  const boxes = () => [table.find('Filter').control.value, table.find('Filter Region').value];
  for (const text of ['o', 'oa', 'oak']) table.type(text);
  table.type('N', 'Filter Region');
  expect(sent.at(-1)).toMatchObject({ filter: 'oak', colFilters: { region: 'N' } });
  for (const state of sent) {
    table.rerender(at(state));
    expect(boxes()).toEqual(['oak', 'N']);
  }
  table.type('oaks');
  table.rerender(at({ filter: 'elm' }));
  await after();
  expect(boxes()).toEqual(['elm', '']);
});

it('calls onScroll for the region around it', () => {
  let calls = 0;
  const { container } = start({ ...page, scroll: true, onScroll: () => calls++ });
  container.querySelector('.spanwise-scroll').dispatchEvent(new Event('scroll'));
  expect(calls).toBe(1);
});

it('says so of a grid too, also in an export, and leaves that grid as it was', () => {
  const grid = fromRecords(page.data, { cols });
  const table = use(
    <InteractiveTable
      grid={grid}
      rowCount={12}
      pageSize={3}
      toolbar={(view) => toCsv(view.grid)}
    />,
  );
  expect(sketch(table.container, 'foot')).toBe('Total (this page) | 60');
  expect(table.container.querySelector('.spanwise-tools').textContent).toMatch(
    'Total (this page),60',
  );
  expect(toCsv(grid)).toMatch('Total,60');
});

it('says so of the subtotals in an outline', () => {
  const table = start({ ...page, groupBy: 'region', outline: true });
  expect(table.body()).toMatch(/^North \(this page\)/);
});

it('takes no subtotal of the old groups for the total while other rows load', () => {
  const totals = [{ sold: 780 }, { region: 'North', sold: 150 }];
  const table = start({ ...page, totals, loading: true });
  expect(sketch(table.container, 'foot')).toBe('Total | 780');
});

it.each([
  [12, 3],
  [null, 0],
])('has the app go back from a page past the end, with a rowCount of %s', (rowCount, last) => {
  const pages = [];
  const at = (loading) => (
    <InteractiveTable
      {...page}
      {...{ loading, rowCount }}
      data={[]}
      state={{ page: 36 }}
      onStateChange={(next) => pages.push(next.page)}
    />
  );
  const table = use(at(false));
  table.rerender(at(true));
  expect(pages).toEqual([]);
  table.rerender(at(false));
  expect(pages).toEqual([last]);
});

it('shows no subtotal as a total that was never given, once the groups are gone', () => {
  const totals = [{ region: 'North', sold: 150 }];
  const table = use(<InteractiveTable {...page} totals={totals} groupBy="region" />);
  table.rerender(<InteractiveTable {...page} totals={totals} loading />);
  expect(sketch(table.container, 'foot')).not.toMatch('150');
});

it('stays on the shown page after a failure, also if loading began in an effect', () => {
  const at = (props?) => <InteractiveTable {...page} {...props} />;
  const table = use(at());
  table.click('Next');
  table.rerender(at({ loading: true }));
  table.rerender(at({ error: new Error() }));
  expect(table.container.querySelector('.spanwise-pager').textContent).toMatch(/^1–3 .*Page 1 of/);
});

it('folds a group without a change to those on other pages', () => {
  const foldedRows = Array.from({ length: 100 }, (_, at) => `Other ${at}`);
  const states = [];
  const table = start({
    ...page,
    groupBy: 'region',
    foldable: true,
    defaultState: { foldedRows },
    onStateChange: (next) => states.push(next.foldedRows),
  });
  table.click('North');
  expect(states).toEqual([[...foldedRows, 'North']]);
});
