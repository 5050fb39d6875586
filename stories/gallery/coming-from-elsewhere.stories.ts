import { example } from '../example';

export default { title: 'Start/Coming from elsewhere' };

export const Branches = example('branches');
