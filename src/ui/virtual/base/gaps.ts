import { JoinedList, toArray } from '../../../core/grid/lists.js';
import type { List, Row } from '../../../core/grid/model.js';

// A table on a source has gaps: lazy lists of placeholders. Iterating over a gap would create all its rows.

const isGap = (part: List<Row>): boolean =>
  !Array.isArray(part) && part.at(0)?.role === 'placeholder';

export const hasGaps = (rows: List<Row>): rows is JoinedList<Row> =>
  rows instanceof JoinedList && rows.parts.some(isGap);

/** The position of the first row outside the gaps that passes a test, or -1. */
export function findLoaded(rows: List<Row>, test: (row: Row, at: number) => boolean): number {
  let start = 0;
  for (const part of hasGaps(rows) ? rows.parts : [rows]) {
    const at = isGap(part) ? -1 : toArray(part).findIndex((row, own) => test(row, start + own));
    if (at >= 0) return start + at;
    start += part.length;
  }
  return -1;
}
