import { example } from '../example';

export default { title: 'Integrate/The lean table' };

export const Lean = example('lean');
