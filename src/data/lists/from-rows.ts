// Makes tables from lists of values, in which position decides the column. Each row keeps its list as `data`,
// and each column reads from it by `listIndex`. The builder shares this code through add-lists.ts.

import type { Grid } from '../../core/grid/grid.js';
import type { ColSpec } from '../../features/options.js';
import type { RowHeaders } from '../../features/records/options.js';
import { addRowHeaders } from '../../features/records/row-headers.js';
import type { DataOptions } from '../start-draft.js';
import { startDraft } from '../start-draft.js';
import type { Matrix } from './add-lists.js';
import { addLists, noteRowHeaders, toMatrix } from './add-lists.js';

type Values = readonly unknown[];
type Kind = string | null | undefined;

export interface RowsOptions extends DataOptions<Values> {
  /** A header row, a list of them, or how many of the first rows are headers. */
  head?: Values | number;
  /** A foot row, a list of them, or how many of the last rows are the foot. */
  foot?: Values | number;
  rowHeaders?: RowHeaders<Values>;
  /** Names and options for the columns, by position. The default names are 0, 1, 2… */
  cols?: readonly ColSpec<Values>[];
  /** A kind for each column, or a matrix of kinds. A matrix larger than the values adds cells. */
  kinds?: readonly Kind[] | readonly (readonly Kind[])[];
}

/** A table from a value, a list (one row) or a list of lists, which may be ragged. */
export function fromRows(data: unknown, options: RowsOptions = {}): Grid {
  const draft = startDraft('fromRows', options, {
    head: 'list or number',
    foot: 'list or number',
    rowHeaders: '',
    cols: '',
    kinds: 'list',
  });
  const { head, foot, kinds = [] } = options;
  const lists = toMatrix(data);
  const start = typeof head === 'number' ? head : 0;
  const end = Math.max(start, lists.length - (typeof foot === 'number' ? foot : 0));
  const values = lists.slice(start, end);
  const template: Matrix = kinds.some(Array.isArray)
    ? toMatrix(kinds)
    : kinds.length
      ? values.map(() => kinds)
      : [];
  // A matrix of kinds as tall as the data also covers the head and foot rows taken from the data.
  const coversAll = template.length === lists.length;

  if (options.cols) draft.cols.addSpecs(options.cols);
  const body = draft.section();
  addLists(draft, body, values, coversAll ? template.slice(start, end) : template);
  for (const [type, given, from, to] of [
    ['head', head, 0, start],
    ['foot', foot, end, Infinity],
  ] as const) {
    if (!given) continue;
    if (typeof given !== 'number') addLists(draft, draft.section(type), toMatrix(given));
    else
      addLists(
        draft,
        draft.section(type),
        lists.slice(from, to),
        coversAll ? template.slice(from, to) : [],
      );
  }
  noteRowHeaders(draft, options.rowHeaders);
  addRowHeaders(draft, body, options.rowHeaders);
  return draft.finish();
}
