import type { ColSpec } from 'spanwise';

// What the screen and the server share.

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

// On a narrow screen, the columns with a priority move below their row, the highest number first.
export const cols = [
  { name: 'id', label: 'Order', header: true, hideable: false },
  { name: 'customer', filter: 'text', priority: 1 },
  { name: 'status', filter: 'select', priority: 2 },
  { name: 'placed', filter: 'range', priority: 3, format: { dateStyle: 'medium' } },
  { name: 'items', total: 'sum', priority: 4, format: { useGrouping: true } },
  { name: 'amount', filter: 'range', total: 'sum', format: { style: 'currency', currency: 'EUR' } },
] as const satisfies readonly ColSpec<Order>[];

export const groupBy = { field: 'region', order: 'asc' } as const;
