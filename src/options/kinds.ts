import type { Name } from '../base/names.js';
import type { Kinds } from '../base/options.js';
import type { RecordColOptions, RecordRowOptions } from './records.js';
import type { CellOptions, ColOptions, LineOptions, RowOptions, TableOptions } from './types.js';

// The border of the library. JSX, the builder and the data functions check their options against
// these lists, and all code further in gets typed options.

export const TABLE: Kinds<TableOptions> = {
  caption: '',
  captionProps: 'object',
  corner: '',
  empty: '',
  locale: 'string or object',
  timeZone: 'string',
  linkHeaders: '',
  scroll: '',
  totalLabel: '',
  subtotalLabel: '',
  subtotals: '',
  outline: '',
  sortGroups: '',
  numberFormat: 'object or function',
  missing: '',
  notes: 'list',
};

export const RECORD_ROWS: Kinds<RecordRowOptions<never>> = {
  rowKey: '',
  groupBy: '',
  rowHeaders: '',
  stripes: '',
  rowProps: 'function',
  detail: 'function',
  childRows: '',
  totalRecords: '',
};

export const RECORDS: Kinds<RecordRowOptions<never> & RecordColOptions<never>> = {
  cols: '',
  labels: 'list, object or function',
  ...RECORD_ROWS,
};

const LINE: Kinds<LineOptions> = { label: '', labelProps: 'object', hidden: '', data: '' };

export const ROW: Kinds<RowOptions & { name?: Name }> = { name: '', ...LINE, total: '' };

/** The options of a column that are about the attributes of its cells. */
export type ColStyle = Pick<ColOptions<never>, 'name' | 'className' | 'cellProps'> & {
  class?: string;
};

export const COL_STYLE: Kinds<ColStyle> = {
  name: '',
  class: '',
  className: '',
  cellProps: 'object or function',
};

export const COL: Kinds<ColOptions<never> & ColStyle & { children?: unknown }> = {
  header: '',
  format: 'object or function',
  kind: '',
  merge: '',
  sortable: '',
  filter: 'string',
  hideable: '',
  render: 'function',
  alignDecimals: '',
  parse: 'function',
  compare: 'function',
  ...COL_STYLE,
  ...LINE,
  width: '',
  field: '',
  total: '',
  children: '',
};

export const CELL: Kinds<
  CellOptions & { row?: Name; col?: Name; rowspan?: number; colspan?: number }
> = {
  row: '',
  col: '',
  header: '',
  openEnd: '',
  value: '',
  kind: '',
  rowSpan: '',
  colSpan: '',
  rowspan: '',
  colspan: '',
};
