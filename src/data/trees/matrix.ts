import { isRecord } from '../../core/base/content.js';
import { fail, quote } from '../../core/base/errors.js';
import { toList } from '../../core/base/list.js';
import type { AxisDraft } from '../../core/draft/axis-draft.js';
import { unknownName } from '../../core/grid/describe.js';
import type { Grid } from '../../core/grid/grid.js';
import { childOf } from '../../core/grid/grow.js';
import { descendantsOf, findLine, treeIds } from '../../core/grid/lines.js';
import type { Line, Source, Writable } from '../../core/grid/model.js';
import type { TreeNode, ValueFormat } from '../../core/options/types.js';
import type { Aggregate } from '../../core/values/aggregate.js';
import type { AxisChoice } from '../axis-choice.js';
import type { DataOptions } from '../start-draft.js';
import { startDraft } from '../start-draft.js';
import { toId } from './forest.js';
import { rollUpMatrix } from './matrix-totals.js';

/** A node's id, or its path where two nodes share a name. */
type Id = string | number | bigint | readonly (string | number)[];

export interface MatrixOptions<RowData = unknown, ColData = unknown>
  extends Omit<DataOptions<RowData>, 'rollUp'> {
  /** If omitted, each row id in `values` makes a row, in order of first mention. */
  rows?: readonly (TreeNode<RowData> | string | number)[];
  /** If omitted, each column id in `values` makes a column. */
  cols?: readonly (TreeNode<ColData> | string | number)[];
  /** `[rowId, colId, value]` for each cell, or a function of two leaves. */
  values?:
    | Iterable<readonly [row: Id, col: Id, value: unknown] | readonly unknown[]>
    | ((row: TreeNode<RowData>, col: TreeNode<ColData>) => unknown);
  format?: ValueFormat;
  /** `false` leaves out the labels of the rows, such as a column of ids. */
  rowHeaders?: boolean;
  /**
   * Gives each inner node a subtotal of itself and its descendants. `{ row: true }` or `{ col: true }` does so on
   * one axis. A value on an inner node is then the node's own, and does not span.
   */
  rollUp?: AxisChoice;
  /** How those subtotals are aggregated. The default is `sum`. */
  total?: Aggregate<RowData>;
}

/** A table with a tree on each axis. A value on an inner node spans that node's leaves. */
export function matrix<RowData, ColData>(options: MatrixOptions<RowData, ColData>): Grid {
  // This `rollUp` covers both axes, so the setting of that name, which is for rows, stays off.
  const draft = startDraft(
    'matrix',
    isRecord(options) ? { ...options, rollUp: undefined } : options,
    {
      total: '',
      rows: '',
      cols: '',
      values: '',
      rowHeaders: 'boolean',
      format: 'object or function',
    },
  );
  const { rows, cols, values = [] } = options;
  const body = draft.section();
  if (rows) body.rows.addTree(rows);
  if (cols) draft.cols.addTree(cols);
  draft.cols.root.format = options.format;

  if (typeof values === 'function') {
    if (!rows || !cols) {
      fail('invalid-option', 'matrix needs both rows and cols when values is a function.');
    }
    const rowNodes = leafNodes(body.rows.root, rows);
    const colNodes = leafNodes(draft.cols.root, cols);
    const source: Source = { read: (row, col) => values(rowNodes.get(row)!, colNodes.get(col)!) };
    for (const row of rowNodes.keys()) Object.assign(row, { source });
  } else {
    toList(values, 'values').forEach((triple, index) => {
      if (!Array.isArray(triple) || triple.length !== 3) {
        fail(
          'invalid-value',
          `values[${index}] is ${quote(triple)}. Each must be [rowId, colId, value].`,
        );
      }
      const row = lineOf(body.rows, triple[0], 'row id', index);
      const col = lineOf(draft.cols, triple[1], 'column id', index);
      body.cells.push({ row, col, value: triple[2] });
    });
  }
  rollUpMatrix(draft, body, options);
  const unlabelled: Writable<Line>[] =
    options.rowHeaders === false ? descendantsOf<Line>(body.rows.root) : [];
  for (const row of unlabelled) row.label = undefined;
  return draft.finish();
}

function leafNodes<Data>(
  parent: Line,
  nodes: readonly (TreeNode<Data> | string | number)[],
  into = new Map<Line, TreeNode<Data>>(),
): Map<Line, TreeNode<Data>> {
  for (const given of nodes) {
    const node = typeof given === 'object' ? given : { name: given };
    const line = childOf(parent, `${node.name}`);
    if (node.children?.length) leafNodes(line, node.children, into);
    else into.set(line, node);
  }
  return into;
}

function lineOf({ root, closed }: AxisDraft<Line>, id: unknown, what: string, index: number): Line {
  const place = `values[${index}]`;
  const path = Array.isArray(id)
    ? id
    : [toId(id) ?? fail('invalid-value', `${place} has no ${what}.`)];
  if (!closed) {
    return path
      .map(String)
      .reduce((parent: Line, name) => Object.assign(childOf(parent, name), { label: name }), root);
  }
  if (!Array.isArray(id) && treeIds.get(root)!.get(path[0]) === null) {
    fail(
      'invalid-tree',
      `Two nodes have the ${what} ${quote(path[0])} of ${place}. Give its path as a list.`,
    );
  }
  // The id of a node in a tree from paths is its whole path.
  const split = (separator: string): Line | undefined =>
    typeof id === 'string' && id.includes(separator)
      ? findLine<Line>(root, id.split(separator).filter(Boolean))
      : undefined;
  return (
    findLine<Line>(root, path) ?? split('.') ?? split('/') ?? unknownName(what, path, [root], place)
  );
}
