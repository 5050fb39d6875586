import { expect, it } from 'vitest';
import { act, InteractiveTable, renderToString } from '#framework';
import { sketch } from '../../../support/read';
import { accounts, orders, start, startOrders } from '../../../support/start';
import { use } from '../../../support/use';
import '../../../support/quiet';

const tell = (type) => act(() => void window.dispatchEvent(new Event(type)));

/** What a table says of its part, and its body, during a print. Afterwards it must be as it was. */
function print({ container }) {
  const markup = () => container.innerHTML.replaceAll(' style=""', '');
  const before = markup();
  tell('beforeprint');
  const printed = [
    container.querySelector('.spanwise-part')?.textContent,
    sketch(container, 'body'),
  ];
  tell('afterprint');
  expect(markup()).toBe(before);
  return printed;
}

it('prints the filtered rows of all pages in their order, and changes no state', () => {
  const changes = [];
  const table = startOrders({
    pageSize: 1,
    defaultState: { page: 1, filter: '0', sort: [{ col: 'sold', direction: 'desc' }] },
    onStateChange: (state) => changes.push(state),
  });
  expect([print(table), changes]).toEqual([[undefined, 'd | 40 / a | 30 / c | 20 / b | 10'], []]);
});

it('prints from the current page on past its limit, and says so', () => {
  const onPage = (page) => print(startOrders({ pageSize: 1, printLimit: 2, state: { page } }));
  expect([0, 1, 3].map(onPage)).toEqual([
    ['Rows 1 to 2 of 4', 'a | 30 / b | 10'],
    ['Rows 2 to 3 of 4', 'b | 10 / c | 20'],
    ['Rows 3 to 4 of 4', 'c | 20 / d | 40'],
  ]);
});

it('counts no subtotal as a row, and repeats the parents in a tree', () => {
  const props = { pageSize: 2, printLimit: 2, state: { page: 1 } };
  expect(print(startOrders({ ...props, groupBy: 'region', subtotals: true }))[0]).toBe(
    'Rows 3 to 3 of 4',
  );
  expect(print(start({ ...accounts, ...props }))[1]).toMatch(/^Assets.*Stock.*Debts/);
});

it('prints all of a table without pages, whatever the limit', () => {
  expect(print(startOrders({ printLimit: 1 }))).toEqual([
    undefined,
    'a | 30 / b | 10 / c | 20 / d | 40',
  ]);
});

it("names a server's page, in the table's words", () => {
  const words = { printedRows: (first, last, total) => `Zeilen ${first}–${last} von ${total}` };
  const said = (rowCount, page) =>
    print(startOrders({ rowCount, pageSize: 4, state: { page }, words }))[0];
  expect([said(90, 2), said(4, 0)]).toEqual(['Zeilen 9–12 von 90', undefined]);
});

it('names the page that it still shows while the next loads, and needs no count', () => {
  const at = (page, loading) => (
    <InteractiveTable {...orders} rowCount={null} pageSize={4} state={{ page }} loading={loading} />
  );
  const table = use(at(1, false));
  table.rerender(at(2, true));
  expect(print(table)[0]).toBe('Rows 5 to 8');
});

it('says that filters leave rows out, with pages or without', () => {
  const said = (props) => print(startOrders({ state: { filter: '30' }, ...props }))[0];
  expect([{}, { pageSize: 1 }, { rowCount: 4 }].map(said)).toEqual([
    'Filtered: 1 of 4 rows',
    'Filtered: 1 of 4 rows',
    'Filtered: 4 rows',
  ]);
  const printedFilter = (rows, total) => `Gefiltert: ${rows} von ${total}`;
  expect(said({ words: { printedFilter } })).toBe('Gefiltert: 1 von 4');
  expect(said({ words: { filter: 'Filtre' } })).toBe('Filtre: 1 / 4');
});

it.each([0, 1.5, '5'])('refuses the limit %s', (limit) => {
  expect(() => renderToString(<InteractiveTable data={[]} printLimit={limit} />)).toThrow(
    'printLimit',
  );
});
