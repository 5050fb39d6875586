import { expect, it } from 'vitest';
import { hydrate, renderToString, VirtualTable } from '#framework';
import { use } from '../../support/use';
import '../../support/quiet';

// Without layout every column counts as 80 pixels. test/browser/virtual-wide.test.ts has the real thing.
const data = [{ id: 1 }, { id: 2 }];
const colsOf = (count) =>
  Array.from({ length: count }, (_, at) => ({ name: `c${at}`, field: ({ id }) => id * at }));
const table = (count, props) => (
  <VirtualTable height={100} data={data} cols={colsOf(count)} {...props} />
);
const cellsOf = (element) => [...use(element).container.querySelector('tbody tr').cells];

it('renders the first columns on a server, and hydrates them', () => {
  const container = document.createElement('div');
  container.innerHTML = renderToString(table(500, { notes: [{ content: 'Source' }] }));
  const { rows, ariaColCount } = container.querySelector('table');
  const widths = [...rows].map(({ cells }) =>
    [...cells].reduce((sum, one) => sum + one.colSpan, 0),
  );
  expect([ariaColCount, widths]).toEqual(['500', [25, 25, 25, 25]]);
  expect([...rows[2].cells].slice(-3).map((cell) => [cell.ariaColIndex, cell.textContent])).toEqual(
    [
      ['23', '44'],
      [null, ''],
      [null, ''],
    ],
  );
  const cell = container.querySelector('td');
  hydrate(table(500, { notes: [{ content: 'Source' }] }), container);
  expect(container.querySelector('td')).toBe(cell);
});

it('lets rules see the columns that are not rendered', () => {
  const sum = (cell) => cell.row.cells.slice(1).reduce((all, { value }) => all + value, 0);
  const rules = [
    { col: 'c0', value: sum },
    { col: 'c1', content: (cell) => cell.table.cols.length },
    { section: 'body', at: 'last,*', className: 'last' },
  ];
  const cells = cellsOf(table(500, { rules }));
  expect(cells.slice(0, 2).map((cell) => cell.textContent)).toEqual([`${(499 * 500) / 2}`, '500']);
  expect(cells.filter((cell) => cell.className)).toEqual([]);
});

it('gives the head the rows of a group that is not rendered', () => {
  const cols = [...colsOf(100), { name: 'far', label: 'Far', children: colsOf(50) }];
  expect(use(table(0, { cols })).container.querySelector('thead').rows.length).toBe(2);
});

it('renders all of up to 40 columns, unless it is told otherwise', () => {
  const count = (...given) => cellsOf(table(...given)).length;
  expect([count(40), count(41)]).toEqual([40, 25]);
  expect([count(40, { virtualCols: true }), count(41, { virtualCols: false })]).toEqual([25, 41]);
  expect(renderToString(table(40))).not.toContain('aria-col');
  expect(() => renderToString(table(1, { virtualCols: 'yes' }))).toThrow('true or false');
});

it('renders all columns if a rule may make a span among them', () => {
  expect(cellsOf(table(100, { rules: [{ col: 'c50', colSpan: 3 }] })).length).toBe(98);
});
