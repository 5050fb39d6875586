import { example } from '../example';

export default { title: 'Build/Tables from a database' };

export const Buyers = example('buyers');
