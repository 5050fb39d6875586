import { bisect } from '../../../core/base/bisect.js';
import { createTag } from '../../../core/base/content.js';
import { remember } from '../../../core/base/remember.js';
import { fullWidthRow } from '../../../core/grid/full-width.js';
import type { Grid } from '../../../core/grid/grid.js';
import { isBody } from '../../../core/grid/grid.js';
import { isWithin } from '../../../core/grid/lines.js';
import { JoinedList, sliceOf, toArray } from '../../../core/grid/lists.js';
import type { List, Row } from '../../../core/grid/model.js';
import { mapBodies } from '../../../data/query/axes.js';
import type { RowRange } from './query.js';

const CELL = { className: 'spanwise-placeholder' };

export function placeholder({ cols }: Grid, parent: Row, name: string, loadingText: string): Row {
  const row = fullWidthRow(name, parent, cols.root, createTag('span', {}, loadingText), CELL);
  row.role = 'placeholder';
  return row;
}

/** Placeholder rows that are created on first access, so that a million cost nothing. */
function lazyRows(length: number, make: (at: number) => Row): List<Row> {
  const made = new Map<number, Row>();
  const rowList: List<Row> = {
    length,
    at: (at) => (at < length ? remember(made, at, () => make(at)) : undefined),
    slice: (start, end) => sliceOf(rowList, start, end),
  };
  return rowList;
}

export interface FilledGrid {
  readonly grid: Grid;
  /** The position on the server of the shown row at an index, or of the nearest one above it. */
  positionAt(index: number): number;
}

/** Puts placeholders wherever one of the `count` rows lies outside the `loaded` ranges. */
export function fillGaps(
  grid: Grid,
  loaded: readonly RowRange[],
  count: number,
  positionOf: (row: Row) => number | undefined,
  loadingText: string,
): FilledGrid {
  const list = new JoinedList<Row>();
  /** Where each part of the list starts, in the list and on the server. */
  const segments: { index: number; position: number; length: number }[] = [];
  const body = grid.sections.find(isBody);
  let pending: Row[] = [];
  let next = 0;
  let last: Row | undefined;

  const fillTo = (end: number, row: Row | undefined): void => {
    if (next >= end) return;
    let parent = last?.parent ?? body!.rows.root;
    while (parent.parent && !(row && isWithin(row, parent))) parent = parent.parent;
    for (const range of [...loaded, { start: end, end }]) {
      const [position, length] = [next, Math.min(range.start, end) - next];
      if (length > 0) {
        list.add(pending);
        pending = [];
        segments.push({ index: list.length, position, length });
        list.add(
          lazyRows(length, (at) => placeholder(grid, parent, `${position + at}`, loadingText)),
        );
      }
      next = Math.max(next, Math.min(range.end, end));
    }
  };
  for (const row of body ? toArray(body.rows.shown) : []) {
    const position = positionOf(row);
    if (position !== undefined) {
      fillTo(position, row);
      segments.push({ index: list.length + pending.length, position, length: 1 });
      next = Math.max(next, position + 1);
    }
    pending.push(row);
    last = row;
  }
  if (body) fillTo(count, undefined);
  list.add(pending);

  return {
    grid: mapBodies(grid, ({ rows }) => (rows === body!.rows ? { ...rows, shown: list } : rows)),
    positionAt(index) {
      const segment = segments[bisect(0, segments.length, (at) => segments[at]!.index > index) - 1];
      return segment ? segment.position + Math.min(index - segment.index, segment.length - 1) : 0;
    },
  };
}
