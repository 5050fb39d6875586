import { example } from './example';

export default { title: 'Showcase' };

export const PeriodicTable = example('periodic-table');
export const Timetable = example('timetable');
export const IncomeStatement = example('income-statement');
export const CarComparison = example('car-comparison');
export const PenguinPivot = example('penguin-pivot');
export const SalesReport = example('sales-report');
export const Downloads = example('downloads');
export const BalanceSheet = example('balance-sheet');
export const BirdStrikes = example('bird-strikes');
export const OrderDetails = example('order-details');
