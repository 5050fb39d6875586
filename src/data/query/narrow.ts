import { perObject } from '../../core/base/per-object.js';
import type { Grid } from '../../core/grid/grid.js';
import { toArray } from '../../core/grid/lists.js';
import type { Axis, Line } from '../../core/grid/model.js';

/** How the lines of a table are tied to those of a result. */
interface Ties {
  readonly copies: ReadonlyMap<Line, Line>;
  readonly result: Grid;
}

const axesOf = ({ cols, sections }: Grid): Axis[] => [cols, ...sections.map(({ rows }) => rows)];

/** Each line that no filter has dropped, with its place on its axis. */
const placesIn = perObject((grid: Grid) => {
  const places = new Map<Line, number>();
  for (const { all } of axesOf(grid))
    for (const line of toArray(all)) places.set(line, places.size);
  return places;
});

/** The axes that `narrow` put in another order, so that the tables behind them do the same. */
const reordered = new WeakSet<Axis>();

/** The lines that a sort has put in order since `result` was made. A `select` is no sort. */
const sortedIn = perObject((grid: Grid) =>
  perObject((result: Grid) => {
    const before = placesIn(result);
    const sorted = axesOf(grid).filter((axis) => {
      if (axis === grid.cols) return reordered.has(axis);
      const places = toArray(axis.all).flatMap((line) => before.get(line) ?? []);
      return (
        grid.sorted || reordered.has(axis) || places.some((place, at) => place < places[at - 1]!)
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
    // Reading `all` would make the hidden columns of a transposed page.
    (later.cols === result.cols || later.cols.all === result.cols.all) &&
    now.length === before.length &&
    now.every((rows, at) => rows === before[at])
  );
}

/** Does to a table what filters and sorts did to its copies, which are now in `later`. */
export function narrow(own: Grid, { copies, result }: Ties, later: Grid): Grid {
  if (hasSameLines(later, result)) return own;
  const places = placesIn(later);
  const sorted = sortedIn(later)(result);
  const follow = <A extends Axis>(axis: A): A => {
    const isLeft = (line: Line): boolean => !copies.has(line) || places.has(copies.get(line)!);
    const all = toArray(axis.all).filter(isLeft);
    const shown = toArray(axis.shown).filter(isLeft);
    const followed = { ...axis, all, shown };
    const moving = all.filter((line) => sorted.has(copies.get(line)!));
    if (!moving.length) return followed;
    moving.sort((a, b) => places.get(copies.get(a)!)! - places.get(copies.get(b)!)!);
    // Lines whose copies no sort reaches, such as row headers that became the head, stay in place.
    let next = 0;
    followed.all = all.map((line) => (sorted.has(copies.get(line)!) ? moving[next++]! : line));
    const visible = new Set(shown);
    followed.shown = followed.all.filter((line) => visible.has(line));
    reordered.add(followed);
    return followed;
  };
  return {
    ...own,
    totals: undefined,
    cols: follow(own.cols),
    sections: own.sections.map((section) => ({ ...section, rows: follow(section.rows) })),
  };
}
