import { toCsv } from 'spanwise/csv';
import { describe, expect, it, vi } from 'vitest';
import { act, createRef, InteractiveTable, renderToString, useState } from '#framework';
import { rowsOf, sketch, textsOf } from '../support/read';
import { use } from '../support/use';
import '../support/quiet';

const data = [
  { id: 'a', region: 'N', sold: 30, at: new Date('2026-01-31T23:30Z'), note: 'Fragile' },
  { id: 'b', region: 'N', sold: 10, at: new Date('2026-01-15T12:00Z'), note: '' },
  { id: 'c', region: 'S', sold: 20, at: null, note: 'Late' },
  { id: 'd', region: 'S', sold: 40, at: new Date('2026-02-02T12:00Z'), note: '' },
];
const cols = ['id', { name: 'sold', total: 'sum' }];

function start(props) {
  const viewRef = createRef();
  const table = use(
    <InteractiveTable data={data} cols={cols} rowKey="id" viewRef={viewRef} {...props} />,
  );
  return {
    ...table,
    view: () => viewRef.current,
    ids: () => viewRef.current.records.map(({ id }) => id).join(''),
  };
}

it('gives a toolbar and a pager the view, with all pages of what is seen', () => {
  const exported = [];
  const table = start({
    sortable: true,
    filterable: true,
    pageSize: 1,
    toolbar: ({ grid }) => (
      <button type="button" onClick={() => exported.push(toCsv(grid))}>
        Export
      </button>
    ),
    pager: ({ state, update, pages }) => (
      <button
        type="button"
        onClick={() => update({ page: pages - 1 })}
      >{`Last ${state.page}`}</button>
    ),
  });
  table.click('Sold');
  table.type('0');
  table.click('Last 0');
  table.click('Export');
  expect([table.body(), table.ids(), table.find('Next')]).toEqual(['d | 40', 'bcad', undefined]);
  expect(exported).toEqual(['Id,Sold\r\nb,10\r\nc,20\r\na,30\r\nd,40\r\nTotal,100\r\n']);
});

it("draws its controls with the user's components", () => {
  const mark =
    (Tag) =>
    ({ indeterminate, ...props }) => <Tag {...props} data-own />;
  const components = {
    button: mark('button'),
    input: mark('input'),
    select: mark('select'),
    checkbox: ({ indeterminate, ...props }) => <input type="checkbox" data-own {...props} />,
  };
  const table = start({
    components,
    sortable: true,
    filterable: true,
    selectable: true,
    hideable: true,
    pageSizes: [1, 2],
  });
  table.click('Select a');
  expect([
    table.container.querySelectorAll(':is(button, input, select):not([data-own])').length,
    table.view().state.selected,
  ]).toEqual([0, ['a']]);
});

describe('selectable', () => {
  it('keeps the selection by rowKey through sorts, filters and pages', () => {
    const table = start({ selectable: true, sortable: true, filterable: true, pageSize: 2 });
    table.click('Select b');
    table.click('Sold');
    table.click('Next');
    table.click('Select a', { shiftKey: true });
    expect([table.view().state.selected, table.find('Select all').indeterminate]).toEqual([
      ['b', 'c', 'a'],
      true,
    ]);
    table.type('40');
    expect(table.find('Select all')).toMatchObject({ checked: false, indeterminate: false });
    table.click('Select all');
    table.type('10');
    table.click('Select all');
    expect(table.view().selected.map(({ id }) => id)).toEqual(['a', 'c', 'd']);
  });

  it('selects a group, folded or not, in a whole grid, and fires no click of the row', () => {
    const onClick = vi.fn();
    const table = start({
      selectable: true,
      foldable: true,
      groupBy: 'region',
      rowProps: () => ({ onClick }),
      notes: [{ content: 'Source' }],
    });
    table.click('Select a');
    expect(table.find('Select N').indeterminate).toBe(true);
    table.click('S');
    table.click('Select S');
    expect([
      table.view().state.selected,
      onClick.mock.calls.length,
      textsOf(table.container)[0].length,
    ]).toEqual([['a', 'c', 'd'], 0, 4]);
  });

  it('names rows by their paths where two groups share a key', () => {
    const table = start({ selectable: true, groupBy: 'region', rowKey: (_, index) => index % 2 });
    table.click('Select c');
    expect([table.view().state.selected, table.find('Select a').checked]).toEqual([['S.0'], false]);
  });
});

it('filters by a text, a list and ranges of numbers and of days', () => {
  const filtered = [
    { name: 'note', filter: 'text' },
    { name: 'region', filter: 'select' },
    { name: 'sold', filter: 'range', total: 'sum' },
    { name: 'at', filter: 'range' },
  ];
  const table = start({ cols: filtered, sortable: true, timeZone: 'Europe/Berlin' });
  const only = (label, text) => {
    table.type(text, label);
    const ids = table.ids();
    table.type('', label);
    return ids;
  };
  expect([
    only('Filter Note', 'LAT'),
    only('Filter Region', 'N'),
    only('Sold from', '30'),
    only('At to', '2026-01-31'),
    only('At from', '2026-02-01'),
  ]).toEqual(['c', 'ab', 'ad', 'b', 'ad']);
  expect([
    table.view().state.colFilters,
    table.container.querySelector('th :is(input, select)'),
  ]).toEqual([{}, null]);
  table.type('S', 'Filter Region');
  table.type('25', 'Sold to');
  expect([sketch(table.container, 'foot'), table.find('Filter Region').textContent]).toEqual([
    'Total(c2) | 20 |',
    'AllNS',
  ]);
  expect(table.view().state.colFilters).toEqual({ region: 'S', sold: { max: '25' } });
});

it('opens the detail of a record that has one', () => {
  const table = start({ expandable: true, detail: ({ note }) => note, pageSize: 2 });
  table.click('Details of a');
  expect([table.body(), table.find('Details of b'), table.view().state.expanded]).toEqual([
    '| a | 30 / | Fragile(c2) / | b | 10',
    undefined,
    ['a'],
  ]);
});

it('jumps to a page, and keeps the first row in sight when the size changes', () => {
  const table = start({ pageSizes: [1, 2] });
  table.type('4', 'Go to page');
  table.type('9', 'Go to page');
  expect(table.body()).toBe('d | 40');
  table.type('2', 'Rows per page');
  expect([table.body(), table.status()]).toEqual(['c | 20 / d | 40', 'Page 2 of 2']);
});

it('keeps a control in a label out of the sort button and the column list', () => {
  const label = (
    <>
      Sold
      <select aria-label="Unit">
        <option>kg</option>
      </select>
    </>
  );
  const table = start({
    cols: [
      { name: 'id', hideable: false },
      { name: 'sold', label },
    ],
    sortable: true,
    hideable: true,
    defaultState: { hiddenCols: ['id'] },
  });
  const { container } = table;
  expect([
    container.querySelector('button select'),
    container.querySelector('details div').textContent,
  ]).toEqual([null, 'Sold']);
  act(() => container.querySelectorAll('th button')[1].click());
  expect(table.body()).toMatch(/^b \| 10/);
});

it('holds a row in place while it is edited, and then sorts it', () => {
  function Editor() {
    const [records, setRecords] = useState(data);
    const render = (sold, _, index) => (
      <input
        value={sold}
        onChange={({ target }) =>
          setRecords(records.with(index, { ...records[index], sold: +target.value }))
        }
      />
    );
    return (
      <InteractiveTable
        data={records}
        rowKey="id"
        cols={['id', { name: 'sold', total: 'sum', render }]}
        defaultState={{ sort: [{ col: 'sold', direction: 'asc' }] }}
      />
    );
  }
  const table = use(<Editor />);
  const order = () =>
    rowsOf(table.container, 'body')
      .map((row) => row.textContent)
      .join('');
  const field = table.container.querySelector('input');
  act(() => field.focus());
  for (const text of ['9', '99']) table.enter(field, text);
  expect([order(), sketch(table.container, 'foot'), document.activeElement]).toEqual([
    'bcad',
    'Total | 189',
    field,
  ]);
  act(() => field.blur());
  expect(order()).toBe('cadb');
});

it('opens a state that the first release stored', () => {
  const stored =
    '{"sort":[{"col":"sold","direction":"desc"}],"filter":"0","page":1,"foldedRows":["N"],"foldedCols":[],"hiddenCols":["id"]}';
  const element = (
    <InteractiveTable
      data={data}
      cols={cols}
      groupBy="region"
      pageSize={2}
      selectable
      defaultState={JSON.parse(stored)}
    />
  );
  expect(sketch(renderToString(element), 'body')).toBe('| S(r2) | | 20 / | Subtotal | 60');
});
