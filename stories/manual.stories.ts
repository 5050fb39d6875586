import { example } from './example';

export default { title: 'Manual' };

export const FirstPivot = example('first-pivot');
export const Fruit = example('fruit');
export const OpeningHours = example('opening-hours');
export const ShopSales = example('shop-sales');
export const Quarters = example('quarters');
export const Margins = example('margins');
export const Programme = example('programme');
export const Buyers = example('buyers');
export const Profit = example('profit');
export const Turned = example('turned');
export const ShopList = example('shop-list');
export const Readings = example('readings');
export const Basket = example('basket');
export const OwnColours = example('own-colours');
export const Served = example('served', (params) => ({
  sort: params.get('sort') === 'shop' ? 'shop' : 'sold',
  descending: params.get('direction') !== 'asc',
}));
export const PriceList = example('price-list');
export const FromHtml = example('from-html');
export const Lean = example('lean');
export const Branches = example('branches');
