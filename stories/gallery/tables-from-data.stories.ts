import { example } from '../example';

export default { title: 'Build/Tables from data' };

export const ShopSales = example('shop-sales');
export const FirstPivot = example('first-pivot');
export const Records = example('records');
export const Merge = example('merge');
export const Lists = example('lists');
export const Trees = example('trees');
export const LinkedHeaders = example('linked-headers');
export const NoRecords = example('no-records');
