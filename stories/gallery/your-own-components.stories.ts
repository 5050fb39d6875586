import { example } from '../example';

export default { title: 'Integrate/Your own components' };

export const Basket = example('basket');
