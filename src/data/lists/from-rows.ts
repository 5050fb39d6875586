import type { Grid } from '../../grid/grid.js';
import type { RowHeaders } from '../../options/records.js';
import type { ColSpec } from '../../options/types.js';
import { addRowHeaders } from '../row-headers.js';
import type { DataOptions } from '../start-draft.js';
import { startDraft } from '../start-draft.js';
import type { Matrix } from './add-lists.js';
import { addLists, toMatrix } from './add-lists.js';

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
  /** A kind for each column, or a matrix of kinds. One larger than the values adds cells. */
  kinds?: readonly Kind[] | readonly (readonly Kind[])[];
}

/** A table from a value, a list (one row) or a list of lists, which may be ragged. */
export function fromRows(data: unknown, options: RowsOptions = {}): Grid {
  const draft = startDraft('fromRows', options, {
    head: '',
    foot: '',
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

  if (options.cols) draft.cols.addSpecs(options.cols);
  const body = draft.section();
  addLists(draft, body, values, template);
  if (head) {
    addLists(
      draft,
      draft.section('head'),
      typeof head === 'number' ? lists.slice(0, start) : toMatrix(head),
    );
  }
  if (foot) {
    addLists(
      draft,
      draft.section('foot'),
      typeof foot === 'number' ? lists.slice(end) : toMatrix(foot),
    );
  }
  addRowHeaders(draft, body, options.rowHeaders);
  return draft.finish();
}
