import { expect, it } from 'vitest';
import { InteractiveTable } from '#framework';
import { sketch } from '../../../test/support/read';
import { shops } from '../../../test/support/start';
import { use } from '../../../test/support/use';
import '../../../test/support/quiet';

const { data, cols } = shops;

it('hides columns, but never the last', () => {
  const table = use(<InteractiveTable data={data.slice(0, 1)} cols={cols} hideable />);
  table.click('Shop');
  expect([sketch(table.container), table.find('Sold').control.disabled]).toEqual([
    '| Sold / | 2,000 / Total | 2,000',
    true,
  ]);
});
