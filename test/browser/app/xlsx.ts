import { fromRecords } from '../../../src/index';
import { toXlsx } from '../../../src/output/export/xlsx';

const records = Array.from({ length: 5000 }, (_, id) => ({ id, name: `Name ${id}` }));
window.saved = toXlsx(fromRecords(records)).then((bytes) =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')),
);
