import { example } from '../example';

export default { title: 'Interact/Rows from a server' };

export const FromASource = example('from-a-source');
export const OnAServer = example('on-a-server');
