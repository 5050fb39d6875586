import { example } from '../example';

export default { title: 'Build/Existing HTML' };

export const FromHtml = example('from-html');
