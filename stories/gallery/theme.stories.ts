import { example } from '../example';

export default { title: 'Publish/Theme' };

export const OwnColours = example('own-colours');
export const Sticky = example('sticky');
export const Dark = example('dark');
