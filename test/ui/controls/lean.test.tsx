import * as controls from 'spanwise/controls';
import { records, controls as sharedColumns, totals, wrappers } from 'spanwise/features';
import { expect, it } from 'vitest';
import { Cell, createInteractiveTable, InteractiveTable, Row, renderToString } from '#framework';
import { CONTROL_PROPS } from '../../../src/ui/controls/lean';
import { serve } from '../../support/serve';
import { orders } from '../../support/start';
import { use } from '../../support/use';
import '../../support/quiet';

const { fetching, filtering, hiding, paging, sorting } = controls;
const List = createInteractiveTable(records, sorting, filtering, paging);
const list = {
  data: orders.data,
  cols: ['id', { name: 'sold', filter: 'range' }],
  sortable: true,
  filterable: true,
  pageSize: 2,
};

it('sorts, filters and pages with nothing but records', () => {
  const table = use(<List {...list} />);
  table.click('Sold');
  expect(table.body()).toBe('b | 10 / c | 20');
  table.type('20', 'Sold from');
  table.click('Next');
  expect(table.body()).toBe('d | 40');
  table.type('a');
  expect(table.body()).toBe('a | 30');
});

const PROPS = {
  expanding: { expandable: true, detail: ({ note }) => note, defaultState: { expanded: ['0'] } },
  fetching: { rowCount: 9, pageSize: 4 },
  filtering: { filterable: true, clearFilters: true, defaultState: { filter: 'N' } },
  folding: { foldable: true, foldAll: true, defaultState: { foldedRows: ['N'] } },
  hiding: { hideable: true, defaultState: { hiddenCols: ['id'] } },
  narrowing: { cols: ['id', { name: 'sold', priority: 1 }] },
  paging: { pageSizes: [2, 3], defaultState: { page: 1 } },
  printing: { printLimit: 2 },
  scrolling: {},
  selection: { selectable: true, defaultState: { selected: ['1'] } },
  sorting: {
    sortable: true,
    sortGroups: true,
    defaultState: { sort: [{ col: 'sold', direction: 'desc' }] },
  },
};

it.each(Object.entries(controls))('gives with %s alone the full markup', (name, control) => {
  const Lean = createInteractiveTable(records, totals, control);
  const props = { ...orders, groupBy: 'region', ...PROPS[name] };
  expect(renderToString(<Lean {...props} />)).toBe(renderToString(<InteractiveTable {...props} />));
  expect(Object.keys(control.options ?? {}).join(' ')).toBe(CONTROL_PROPS[name] ?? '');
});

it('fetches from a source', async () => {
  const Served = createInteractiveTable(fetching);
  const table = serve({}, (props) => use(<Served {...props} />));
  await table.settle();
  expect([table.body(), table.foot()]).toEqual(['a | 10 / b | 20 / c | 30', 'Total | 780']);
});

it('runs components among the markers only with wrappers', () => {
  const One = () => (
    <Row>
      <Cell col="a">one</Cell>
    </Row>
  );
  const [With, Without] = [
    createInteractiveTable(wrappers, sorting),
    createInteractiveTable(sorting),
  ];
  expect(
    use(
      <With sortable>
        <One />
      </With>,
    ).body(),
  ).toBe('one');
  expect(() =>
    renderToString(
      <Without>
        <One />
      </Without>,
    ),
  ).toThrow('{ wrappers }');
});

it.each([
  [
    { selectable: true },
    "selectable needs a control in createInteractiveTable. Add import { selection } from 'spanwise/controls'",
  ],
  [{ cols: [{ name: 'sold', priority: 1 }] }, "import { narrowing } from 'spanwise/controls'"],
  [{ toolbar: (view) => view.selected }, 'view.selected needs a control'],
  [{ cols: [{ name: 'sold', total: 'sum' }] }, "{ totals } from 'spanwise/features'"],
])('names the import that %j lacks', (props, message) => {
  expect(() => renderToString(<List {...list} {...props} />)).toThrow(message);
});

it('refuses what is neither a feature nor a control', () => {
  expect(() => createInteractiveTable(records, 'sorting')).toThrow(
    'takes features and controls, not "sorting"',
  );
});

it("ignores a column's filter only if the feature controls is given by name", () => {
  const props = { data: orders.data, cols: list.cols };
  const [Hiding, Sharing] = [
    createInteractiveTable(records, hiding),
    createInteractiveTable(records, sharedColumns),
  ];
  expect(() => renderToString(<Hiding {...props} />)).toThrow('{ filtering }');
  expect(renderToString(<Sharing {...props} />)).not.toContain('<input');
});
