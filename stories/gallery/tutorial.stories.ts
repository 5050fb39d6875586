import { example } from '../example';

export default { title: 'Start/Tutorial' };

export const HalfYear = example('half-year');
