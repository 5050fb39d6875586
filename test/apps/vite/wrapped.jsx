import * as Menu from '@radix-ui/react-context-menu';
import { motion } from 'motion/react';
import { useState } from 'react';
import { Table } from 'spanwise/react';

const SALES = [
  { id: 1, shop: 'Oslo', fruit: 'Fig', sold: 20 },
  { id: 2, shop: 'Oslo', fruit: 'Pear', sold: 5 },
  { id: 3, shop: 'Rome', fruit: 'Date', sold: 7 },
];

/** Rows that Motion moves, each with a context menu of Radix that removes it. */
export function Wrapped() {
  const [sales, setSales] = useState(SALES);
  const wrapRow = (row, sale) => (
    <Menu.Root>
      <Menu.Trigger asChild>
        {sale.id === 1 ? row : <motion.tr {...row.props} layout />}
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content>
          <Menu.Item onSelect={() => setSales(sales.filter((other) => other !== sale))}>
            Remove {sale.fruit}
          </Menu.Item>
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
  return (
    <Table
      id="wrapped"
      data={sales}
      rowKey="id"
      groupBy="shop"
      cols={['fruit', { name: 'sold', total: 'sum' }]}
      wrapRow={wrapRow}
    />
  );
}
