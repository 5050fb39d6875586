import { example } from './example';

export default { title: 'Data' };

export const Records = example('records');
export const Formats = example('formats');
export const Merge = example('merge');
export const Lists = example('lists');
export const Trees = example('trees');
export const LinkedHeaders = example('linked-headers');
export const NoRecords = example('no-records');
export const ChildRows = example('child-rows');
