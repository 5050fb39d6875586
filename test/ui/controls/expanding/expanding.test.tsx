import { query, toHtml } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { expect, it } from 'vitest';
import { sketch } from '../../../support/read';
import { start, startOrders } from '../../../support/start';
import '../../../support/quiet';

it('opens the detail of a record that has one', () => {
  const table = startOrders({ expandable: true, detail: ({ note }) => note, pageSize: 2 });
  table.click('Details of a');
  expect([table.body(), table.find('Details of b'), table.view().state.expanded]).toEqual([
    '| a | 30 / | Fragile(c2) / | b | 10',
    undefined,
    ['a'],
  ]);
});

const props = { data: [{ id: 'a' }, { id: 'b' }], detail: ({ id }) => `About ${id}` };

it("leaves closed details out of the view's grid", () => {
  const table = start({ ...props, expandable: true });
  expect(toCsv(table.view().grid)).toBe('Id\r\na\r\nb\r\n');
  table.click('Details of b');
  const { grid } = table.view();
  expect([toCsv(grid), sketch(toHtml(query(grid).sortBy('id', 'desc')), 'body')]).toEqual([
    'Id\r\na\r\nb\r\nAbout b\r\n',
    'b / About b / a',
  ]);
});

it('keeps all details where all are shown', () => {
  expect(toCsv(start(props).view().grid)).toBe('Id\r\na\r\nAbout a\r\nb\r\nAbout b\r\n');
});
