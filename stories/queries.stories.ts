import { example } from './example';

export default { title: 'Queries' };

export const FilterAndSort = example('filter-and-sort');
export const Pages = example('pages');
export const Select = example('select');
export const Transpose = example('transpose');
export const JoinAndUnion = example('join-and-union');
export const SortLinks = example('sort-links');
