import { example } from './example';

export default { title: 'Theme' };

export const Sticky = example('sticky');
export const Dark = example('dark');
export const RightToLeft = example('right-to-left');
