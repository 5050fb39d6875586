import { example } from '../example';

export default { title: 'Publish/Languages' };

export const InGerman = example('in-german');
export const RightToLeft = example('right-to-left');
