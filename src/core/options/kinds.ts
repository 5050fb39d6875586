// The allowed types of the core's options. JSX, the builder and the data functions validate their input
// against these lists at the API boundary, so that all code further in gets typed options.

import type { Name } from '../base/names.js';
import type { Kinds } from '../base/options.js';
import type {
  CoreCellOptions,
  CoreColOptions,
  CoreTableOptions,
  LineOptions,
  RowOptions,
} from './types.js';

export const TABLE: Kinds<CoreTableOptions> = {
  caption: '',
  subtitle: '',
  captionProps: 'object',
  corner: '',
  empty: '',
  locale: 'string or object',
  timeZone: 'string',
  words: 'object',
  linkHeaders: 'boolean',
  scroll: 'boolean or string',

  numberFormat: 'object or function',
  missing: '',
};

const LINE: Kinds<LineOptions> = { label: '', labelProps: 'object', hidden: 'boolean', data: '' };

export const ROW: Kinds<RowOptions & { name?: Name }> = {
  name: '',
  ...LINE,
  format: 'object or function',
  total: 'boolean',
};

/** The options of a column that are about the attributes of its cells. */
export type ColStyle = Pick<CoreColOptions<unknown>, 'name' | 'className' | 'cellProps'> & {
  class?: string;
};

export const COL_STYLE: Kinds<ColStyle> = {
  name: '',
  class: '',
  className: 'string',
  cellProps: 'object or function',
};

/** The options that columns inherit from their group. */
export const INHERITED = {
  header: 'boolean',
  format: 'object or function',
  excelFormat: 'string',
  align: 'string',
  kind: 'string',
  merge: 'boolean',
  parse: 'function',
  compare: 'function',
} as const;

export const COL: Kinds<CoreColOptions<unknown> & ColStyle & { children?: unknown }> = {
  ...INHERITED,
  ...COL_STYLE,
  ...LINE,
  width: 'string or number',

  children: '',
};

/** The options of a cell, with its address as it was written, and HTML's spelling of spans. */
export type WrittenCell = CoreCellOptions & {
  row?: Name;
  col?: Name;
  rowspan?: number;
  colspan?: number;
};

export const CELL: Kinds<WrittenCell> = {
  row: '',
  col: '',
  header: 'boolean',
  openEnd: 'boolean',
  value: '',
  format: 'object or function',
  kind: 'string',
  rowSpan: '',
  colSpan: '',
  rowspan: '',
  colspan: '',
  rowThrough: '',
  colThrough: '',
};
