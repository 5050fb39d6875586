import { pivot, toHtml } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { act, Cell, Col, hydrate, InteractiveTable, Row, renderToString } from '#framework';
import { sketch, slotsOf } from '../../../support/read';
import { start } from '../../../support/start';
import '../../../support/quiet';

// jsdom has no layout, so here each column is 100 pixels wide. The browser tests measure real ones.
let [room, observers] = [0, new Set()];
beforeEach(() => {
  [room, observers] = [1000, new Set()];
  const spies = [
    vi.spyOn(Element.prototype, 'clientWidth', 'get').mockImplementation(() => room),
    vi.spyOn(HTMLElement.prototype, 'offsetWidth', 'get').mockImplementation(function () {
      const cells = [...this.rows[0].cells].filter((cell) => !cell.matches('.spanwise-lead'));
      return 100 * cells.reduce((sum, { colSpan }) => sum + colSpan, 0);
    }),
  ];
  document.defaultView.ResizeObserver = class {
    constructor(callback) {
      observers.add(callback);
    }
    observe() {}
    disconnect() {}
  };
  onTestFinished(() => {
    for (const spy of spies) spy.mockRestore();
    delete document.defaultView.ResizeObserver;
  });
});

function resize(columns) {
  room = 100 * columns;
  for (const callback of observers) act(() => callback());
}

const data = [
  { id: 'a', region: 'N', q1: 1, q2: 2, note: 'Late' },
  { id: 'b', region: 'N', q1: 30, q2: 10, note: '' },
  { id: 'c', region: 'S', q1: 500, q2: null, note: '' },
];
const quarters = ['q1', 'q2'].map((name) => ({ name, field: name, total: 'sum' }));
const cols = [
  'id',
  { name: 'sold', priority: 1, children: quarters },
  { name: 'note', priority: 2 },
];

function narrow(columns, props) {
  const table = start({ data, cols, ...props });
  resize(columns);
  const pairs = (list) =>
    [...list.children].map((pair) => [...pair.children].map((one) => one.textContent).join(': '));
  return {
    ...table,
    head: () => sketch(table.container, 'head'),
    values: () =>
      [...table.container.querySelectorAll('table dl')].map((list) => pairs(list).join(', ')),
  };
}

it('lets columns give way by priority, shrinks their group, and brings them back', () => {
  const table = narrow(4);
  const wide = table.container.querySelector('table').cloneNode(true);
  const seen = [3, 2, 1, 2].map((columns) => {
    resize(columns);
    return [table.head(), table.values()[0]];
  });
  expect(seen).toEqual([
    ['Id(r2) | Sold(c2) / Q1 | Q2', 'Note: Late'],
    ['Id(r2) | Sold / Q1', 'Sold / Q2: 2, Note: Late'],
    ['Id', 'Sold / Q1: 1, Sold / Q2: 2, Note: Late'],
    ['Id(r2) | Sold / Q1', 'Sold / Q2: 2, Note: Late'],
  ]);
  resize(4);
  expect(table.container.querySelector('table').isEqualNode(wide)).toBe(true);
});

it('moves the values of subtotals and totals, and keeps the spans of groups whole', () => {
  const table = narrow(3, { groupBy: 'region', subtotals: true });
  expect(table.values()).toEqual(['2, Note: Late', 10, 12, 12].map((end) => `Sold / Q2: ${end}`));
  expect(table.body()).toMatch(/^N\(r6\) \| a \| 1 \/ Sold \/ Q22NoteLate\(c2\) \/ b \| 30/);
});

it('puts the values before a detail, and behind its button', () => {
  const table = narrow(2, { expandable: true, detail: ({ note }) => note && `About ${note}` });
  expect([table.values(), table.find('Details of c')]).toEqual([['Sold / Q2: 12'], undefined]);
  table.click('Details of a');
  table.click('Details of b');
  expect(table.body()).toBe(
    '| a | 1 / | Sold / Q22NoteLate(c2) / | About Late(c2) / | b | 30 / | Sold / Q210(c2) / | c | 500',
  );
});

it('keeps all columns for exports, filters and sorts', () => {
  const all = [...cols.slice(0, 2), { ...cols[2], filter: 'text' }];
  const table = narrow(1, { cols: all, sortable: true, filterable: true, expandable: true });
  const before = toHtml(start({ data, cols: all, expandable: true }).view().grid);
  expect(toHtml(table.view().grid)).toBe(before);
  expect(toCsv(table.view().grid)).toContain('a,1,2,Late');
  table.click('Q1');
  table.click('Q1');
  expect(table.ids()).toBe('cba');
  table.type('500');
  expect(table.ids()).toBe('c');
  table.type('');
  table.enter(table.container.querySelector('.spanwise-more input'), 'late');
  expect(table.ids()).toBe('a');
});

it('leaves a hidden column out, and follows the page', () => {
  const table = narrow(2, { pageSize: 1, defaultState: { hiddenCols: ['sold.q1'] } });
  expect([table.head(), table.values()]).toEqual(['Id(r2) | Sold / Q2', ['Note: Late']]);
  resize(1);
  table.click('Next');
  expect(table.values()).toEqual(['Sold / Q2: 10', 'Sold / Q2: 12']);
});

it('keeps one column of a pivot, and its total longest', () => {
  const grid = pivot(data, {
    rows: ['id'],
    cols: ['region'],
    values: [{ field: 'q1', priority: 1 }],
    totals: true,
  });
  const table = narrow(1, { grid, data: undefined, cols: undefined, rowKey: undefined });
  expect(table.head()).toMatch(/\| Total$/);
  expect(table.values()).toEqual(['N: 1', 'N: 30', 'S: 500', 'N: 31, S: 500']);
});

it('shows a value with the format, rules and notes of its cell', () => {
  const table = narrow(1, {
    numberFormat: { minimumFractionDigits: 1 },
    rules: [{ col: 'sold.q2', row: 'b', className: 'low' }],
    notes: [{ row: 'b', col: 'sold.q2', content: 'Estimated' }],
  });
  expect(table.container.querySelector('dd.low').textContent).toBe('10.01');
  expect(table.container.querySelector('.spanwise-note').textContent).toBe('1 Estimated');
});

it('moves a spanning cell only when all its columns are gone, and shows it once', () => {
  const children = [
    <Col key="a" name="a" label="A" />,
    <Col key="b" name="b" label="B" priority={1} />,
    <Col key="c" name="c" label="C" priority={1} />,
    <Row key="x" name="x">
      <Cell col="a">1</Cell>
      <Cell col="b" colSpan={2} rowSpan={2}>
        Shut
      </Cell>
    </Row>,
    <Row key="y" name="y">
      <Cell col="a">2</Cell>
    </Row>,
  ];
  const table = narrow(2, { children, data: undefined, cols: undefined, rowKey: undefined });
  expect([table.body(), table.values()]).toEqual(['1 | Shut(r2) / 2', []]);
  resize(1);
  expect(table.values()).toEqual(['B, C: Shut']);
});

it('shows a merged value once on each page that it reaches', () => {
  const merged = ['id', { name: 'region', merge: true, priority: 1 }];
  expect(narrow(1, { cols: merged }).values()).toEqual(['Region: N', 'Region: S']);
  const second = narrow(1, { cols: merged, pageSize: 1, defaultState: { page: 1 } });
  expect(second.values()).toEqual(['Region: N']);
});

it.each([
  { groupBy: 'region', subtotals: true, outline: true, foldable: true },
  { groupBy: ['region', 'note'], subtotals: true, selectable: true, detail: () => 'More' },
  { groupBy: 'region', subtotals: true, defaultState: { foldedRows: ['N'] }, pageSize: 3 },
  { data: [{ ...data[0], parts: data.slice(1) }], childRows: 'parts', totalRecords: 'leaves' },
  { cols: [{ name: 'region', merge: true }, { name: 'id', header: true }, cols[1]] },
  {
    cols: [{ name: 'id', priority: 3 }, cols[1], { name: 'region', merge: true }],
    linkHeaders: true,
    id: 't',
  },
])('has each number once, and whole spans, at every width: %#', (props) => {
  const table = narrow(9, props);
  const numbers = () =>
    [...table.container.querySelectorAll('td, dd')].flatMap(
      ({ textContent }) => textContent.match(/^\d+$/) ?? [],
    );
  const wide = numbers();
  for (const columns of [4, 3, 2, 1]) {
    resize(columns);
    expect(numbers()).toEqual(wide);
    expect(() => slotsOf(table.container)).not.toThrow();
  }
  expect(table.values().length).toBeGreaterThan(2);
});

it('hydrates what a server sent, and then narrows', () => {
  const element = <InteractiveTable data={data} cols={cols} expandable />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(element);
  room = 100;
  hydrate(element, container);
  expect([sketch(container, 'head'), container.querySelectorAll('button').length]).toEqual([
    'Details | Id',
    3,
  ]);
});

it('has all columns on a server and on paper', () => {
  const all = 'Id(r2) | Sold(c2) | Note(r2) / Q1 | Q2';
  expect(sketch(renderToString(<InteractiveTable data={data} cols={cols} />), 'head')).toBe(all);
  const table = narrow(1);
  act(() => void window.dispatchEvent(new Event('beforeprint')));
  expect([table.head(), table.values()]).toEqual([all, []]);
  act(() => void window.dispatchEvent(new Event('afterprint')));
  expect(table.head()).toBe('Id');
});

it.each([0, -1, '2', true, Number.NaN])('refuses the priority %s', (priority) => {
  const table = <InteractiveTable data={data} cols={[{ name: 'id', priority }]} />;
  expect(() => renderToString(table)).toThrow(/column "?id"?: priority is.* number/);
});
