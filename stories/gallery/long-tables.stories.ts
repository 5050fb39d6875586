import { example } from '../example';

export default { title: 'Interact/Long tables' };

export const Readings = example('readings');
export const Virtual = example('virtual');
export const Rota = example('rota');
