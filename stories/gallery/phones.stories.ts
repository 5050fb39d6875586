import { example } from '../example';

export default { title: 'Interact/Phones' };

export const Phone = example('phone');
export const PhonePivot = example('phone-pivot');
