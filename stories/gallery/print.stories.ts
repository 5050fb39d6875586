import { example } from '../example';

export default { title: 'Publish/Print' };

export const PrintPreview = example('print-preview');
export const Paginate = example('paginate');
