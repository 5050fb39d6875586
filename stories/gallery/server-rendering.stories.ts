import { example } from '../example';

export default { title: 'Integrate/Server rendering' };

export const Served = example('served', (params) => ({
  sort: params.get('sort') === 'shop' ? 'shop' : 'sold',
  descending: params.get('direction') !== 'asc',
}));
export const SortLinks = example('sort-links');
