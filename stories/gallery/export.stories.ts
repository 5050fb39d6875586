import { example } from '../example';

export default { title: 'Publish/Export' };

export const PriceList = example('price-list');
export const Downloads = example('downloads');
