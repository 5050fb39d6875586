import { example } from '../example';

export default { title: 'Interact/Interactive tables' };

export const ShopList = example('shop-list');
export const Sorting = example('sorting');
export const Filtering = example('filtering');
export const Paging = example('paging');
export const Folding = example('folding');
export const FoldingPivot = example('folding-pivot');
export const Hiding = example('hiding');
export const OrderDetails = example('order-details');
