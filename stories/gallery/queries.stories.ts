import { example } from '../example';

export default { title: 'Build/Queries' };

export const Turned = example('turned');
export const FilterAndSort = example('filter-and-sort');
export const Pages = example('pages');
export const Select = example('select');
export const Transpose = example('transpose');
export const JoinAndUnion = example('join-and-union');
