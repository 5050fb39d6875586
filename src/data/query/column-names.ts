import { perObject } from '../../core/base/per-object.js';
import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import { descendantsOf, dottedName, pathOf, rootOf } from '../../core/grid/lines.js';
import type { Col } from '../../core/grid/model.js';

const escapedName = (col: Col): string =>
  pathOf(col)
    .map((name) => name.replace(/[.\\]/g, '\\$&'))
    .join('.');

/** For each dotted name below a root, the escaped names of the columns that it may mean. */
const candidatesIn = perObject((root: Col) => {
  const candidates = new Map<string, Set<string>>();
  for (const col of descendantsOf(root))
    remember(candidates, dottedName(col), () => new Set()).add(escapedName(col));
  return candidates;
});

/** A column's name in table state. If "1.5" and the path 1 → 5 collide, the former becomes `1\.5`. */
export function columnName(col: Col): string {
  const name = dottedName(col);
  return (candidatesIn(rootOf(col)).get(name)?.size ?? 0) > 1 ? escapedName(col) : name;
}

/** Finds a column by a dotted name, as from a URL, whose segments may contain dots themselves. */
export function findColumn({ cols }: Grid, name: string): Col | undefined {
  const lines = descendantsOf(cols.root);
  return (
    lines.find((col) => columnName(col) === name) ??
    lines.find((col) => dottedName(col) === name || escapedName(col) === name)
  );
}
