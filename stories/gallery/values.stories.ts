import { example } from '../example';

export default { title: 'Build/Values' };

export const Formats = example('formats');
