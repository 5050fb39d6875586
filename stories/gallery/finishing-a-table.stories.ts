import { example } from '../example';

export default { title: 'Publish/Finishing a table' };

export const Plans = example('plans');
