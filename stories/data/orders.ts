export interface Order {
  id: number;
  customer: string;
  placed: string;
  status: string;
  amount: number;
  remark: string;
}

const CUSTOMERS = ['Harbour Café', 'Hotel Lumen', 'Northgate School', 'Studio Vela', 'The Mill'];
const STATUSES = ['Open', 'Paid', 'Paid', 'Shipped', 'Shipped', 'Returned'];
const REMARKS = ['', 'Deliver before 9.', '', 'Two of the lamps follow in May.', ''];

const scatter = (seed: number, below: number): number =>
  (Math.imul(seed + 1, 2_654_435_761) >>> 9) % below;

/** Made-up orders, the same each time. */
export const makeOrders = (count: number): Order[] =>
  Array.from({ length: count }, (_, index) => ({
    id: 1001 + index,
    customer: CUSTOMERS[scatter(index, CUSTOMERS.length)]!,
    placed: new Date(Date.UTC(2026, 0, 1 + (index * 365) / count)).toISOString().slice(0, 10),
    status: STATUSES[scatter(index * 3, STATUSES.length)]!,
    amount: 20 + scatter(index * 7, 150_000) / 100,
    remark: REMARKS[scatter(index * 11, REMARKS.length)]!,
  }));
