import { example } from '../example';

export default { title: 'Showcase' };

export const ShopReview = example('shop-review');
export const Conference = example('conference');
export const IncomeStatement = example('income-statement');
export const PivotTable = example('pivot-table');
export const PeriodicTable = example('periodic-table');
export const OrderScreen = example('order-screen');
export const PenguinPivot = example('penguin-pivot');
export const CarComparison = example('car-comparison');
export const BirdStrikes = example('bird-strikes');
export const BalanceSheet = example('balance-sheet');
export const SalesReport = example('sales-report');
export const Bookings = example('bookings');
