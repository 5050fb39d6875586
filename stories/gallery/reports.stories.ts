import { example } from '../example';

export default { title: 'Build/Reports' };

export const Quarters = example('quarters');
export const ChildRows = example('child-rows');
