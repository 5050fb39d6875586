import { bisect } from '../../../core/base/bisect.js';
import { isEmpty } from '../../../core/base/content.js';
import { perObject } from '../../../core/base/per-object.js';
import { remember } from '../../../core/base/remember.js';
import type { Grid } from '../../../core/grid/grid.js';
import { chainOf } from '../../../core/grid/lines.js';
import type { Col } from '../../../core/grid/model.js';

/** A header, with the first and the last column below it. */
interface Header {
  readonly line: Col;
  readonly first: number;
  last: number;
}

/** The headers by kind, in column order. Headers of one kind share a row and have the same controls. */
const headersByKind: (grid: Grid) => Header[][] = perObject((grid) => {
  const kinds = new Map<string, Header[]>();
  grid.cols.shown.forEach((col, at) => {
    const lines = chainOf(col).filter((line) => line === col || !isEmpty(line.label));
    lines.forEach((line, depth) => {
      const kind = `${depth} ${line === col} ${line.size > 1 && !line.totalOf}`;
      const headers = remember(kinds, kind, (): Header[] => []);
      const before = headers.at(-1);
      if (before?.line === line) before.last = at;
      else headers.push({ line, first: at, last: at });
    });
  });
  return [...kinds.values()];
});

/**
 * The columns that Tab may reach from column `at`: for each kind of header, the neighbours and both ends of
 * the row. A group includes its first and last column, so that its header has the right width.
 */
export const tabStopsAround = (grid: Grid, at: number): number[] =>
  headersByKind(grid).flatMap((headers) => {
    const own = bisect(0, headers.length, (index) => headers[index]!.last >= at);
    return [0, own - 1, own, own + 1, headers.length - 1].flatMap((index) => {
      const header = headers[index];
      return header ? [header.first, header.last] : [];
    });
  });
