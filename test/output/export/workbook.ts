import ExcelJS from 'exceljs';
import { toXlsx } from 'spanwise/xlsx';

export const load = async (bytes) => (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets[0];

/** A table's sheet, as another library reads it back. */
export const read = async (source, options) => load(await toXlsx(source, options));
