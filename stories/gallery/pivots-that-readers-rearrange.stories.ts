import { example } from '../example';

export default { title: 'Interact/Pivots that readers rearrange' };

export const Explore = example('explore');
