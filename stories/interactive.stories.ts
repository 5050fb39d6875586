import { example } from './example';

export default { title: 'Interactive' };

export const Sorting = example('sorting');
export const Filtering = example('filtering');
export const Paging = example('paging');
export const Folding = example('folding');
export const FoldingPivot = example('folding-pivot');
export const Hiding = example('hiding');
export const OnAServer = example('on-a-server');
export const FromASource = example('from-a-source');
export const OrderScreen = example('order-screen');
export const Virtual = example('virtual');
export const Rota = example('rota');
export const Phone = example('phone');
export const PhonePivot = example('phone-pivot');
export const PivotTable = example('pivot-table');
