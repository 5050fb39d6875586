import { perObject } from '../../core/base/per-object.js';
import type { Grid } from '../../core/grid/grid.js';
import { toArray } from '../../core/grid/lists.js';
import type { Axis, Line } from '../../core/grid/model.js';

/** How the lines of an operand map to those of a result. */
interface CopyMapping {
  readonly copies: ReadonlyMap<Line, Line>;
  readonly result: Grid;
}

const axesOf = ({ cols, sections }: Grid): Axis[] => [cols, ...sections.map(({ rows }) => rows)];

/** The position of each line that no filter has dropped. */
const positionsIn = perObject((grid: Grid) => {
  const positions = new Map<Line, number>();
  for (const { all } of axesOf(grid))
    for (const line of toArray(all)) positions.set(line, positions.size);
  return positions;
});

/** The axes that `narrow` reordered, so that nested operands are reordered too. */
const reordered = new WeakSet<Axis>();

/** The lines that were sorted since `result` was made. A `select` does not count as a sort. */
const sortedIn = perObject((grid: Grid) =>
  perObject((result: Grid) => {
    const before = positionsIn(result);
    const sorted = axesOf(grid).filter((axis) => {
      if (axis === grid.cols) return reordered.has(axis);
      const positions = toArray(axis.all).flatMap((line) => before.get(line) ?? []);
      return (
        grid.sorted ||
        reordered.has(axis) ||
        positions.some((position, at) => position < positions[at - 1]!)
      );
    });
    return new Set(sorted.flatMap(({ all }) => toArray(all)));
  }),
);

/** Whether no filter or sort came between two grids, as is usual. */
function hasSameLines(later: Grid, result: Grid): boolean {
  // Layout adds an empty head to a table that has none.
  const rowsOf = ({ sections }: Grid) =>
    sections.map(({ rows }) => rows.all).filter(({ length }) => length);
  const [now, before] = [rowsOf(later), rowsOf(result)];
  return (
    !later.sorted &&
    // Reading `all` would materialize the hidden columns of a transposed page.
    (later.cols === result.cols || later.cols.all === result.cols.all) &&
    now.length === before.length &&
    now.every((rows, at) => rows === before[at])
  );
}

/** Applies to an operand the filters and sorts that were applied to its copies, which are in `later`. */
export function narrow(own: Grid, { copies, result }: CopyMapping, later: Grid): Grid {
  if (hasSameLines(later, result)) return own;
  const positions = positionsIn(later);
  const sorted = sortedIn(later)(result);
  const narrowAxis = <A extends Axis>(axis: A): A => {
    const remains = (line: Line): boolean => !copies.has(line) || positions.has(copies.get(line)!);
    const all = toArray(axis.all).filter(remains);
    const shown = toArray(axis.shown).filter(remains);
    const narrowed = { ...axis, all, shown };
    const moving = all.filter((line) => sorted.has(copies.get(line)!));
    if (!moving.length) return narrowed;
    moving.sort((a, b) => positions.get(copies.get(a)!)! - positions.get(copies.get(b)!)!);
    // Lines whose copies no sort reaches, such as row headers that became the head, stay in place.
    let next = 0;
    narrowed.all = all.map((line) => (sorted.has(copies.get(line)!) ? moving[next++]! : line));
    const visible = new Set(shown);
    narrowed.shown = narrowed.all.filter((line) => visible.has(line));
    reordered.add(narrowed);
    return narrowed;
  };
  return {
    ...own,
    totals: undefined,
    cols: narrowAxis(own.cols),
    sections: own.sections.map((section) => ({ ...section, rows: narrowAxis(section.rows) })),
  };
}
