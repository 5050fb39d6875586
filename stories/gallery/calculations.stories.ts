import { example } from '../example';

export default { title: 'Build/Calculations' };

export const Margins = example('margins');
