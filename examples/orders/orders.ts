import type { ColSpec } from 'spanwise';
import type { PivotModel } from 'spanwise/pivot';

// What the screens and the server share.

export interface Order {
  id: number;
  customer: string;
  region: string;
  status: string;
  placed: string;
  items: number;
  /** A decimal comes as text, so that no cent is lost. It is missing until an order is priced. */
  amount: string | null;
  remark: string | null;
}

const euros = { style: 'currency', currency: 'EUR' } as const;

// On a narrow screen, the columns with a priority move below their row, the highest number first.
export const cols = [
  { name: 'id', label: 'Order', header: true, hideable: false },
  { name: 'customer', filter: 'text', priority: 1 },
  { name: 'status', filter: 'select', priority: 2 },
  { name: 'placed', filter: 'range', priority: 3, format: { dateStyle: 'medium' } },
  { name: 'items', total: 'sum', priority: 4, format: { useGrouping: true } },
  { name: 'amount', filter: 'range', total: 'sum', format: euros },
] as const satisfies readonly ColSpec<Order>[];

export const groupBy = { field: 'region', order: 'asc' } as const;

export const model = {
  fields: [
    'region',
    'customer',
    'status',
    { name: 'year', field: 'placed', by: 'year' },
    { name: 'month', field: 'placed', by: 'month' },
    { name: 'order', field: 'id' },
  ],
  values: [
    { field: 'amount', format: euros },
    { name: 'orders', format: { useGrouping: true } },
    { field: 'items', format: { useGrouping: true } },
    { name: 'median', field: 'amount', aggregate: 'median', label: 'Median order', format: euros },
    { name: 'customers', field: 'customer', aggregate: 'countDistinct', label: 'Customers' },
    { name: 'itemsPerOrder', calculate: ({ items, orders }) => items / orders },
  ],
  include: ['id'],
} satisfies PivotModel<Order, 'items' | 'orders'>;
