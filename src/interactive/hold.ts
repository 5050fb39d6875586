import type { Grid } from '../grid/grid.js';
import { keyOf } from '../grid/lines.js';
import { toArray } from '../grid/lists.js';
import type { List, Row } from '../grid/model.js';
import { mapBodies } from '../query/axes.js';

const EDITOR = ':is(input:not([type=checkbox]), select, textarea, [contenteditable])';

/** Whether something is a field within a row of a table's body. */
export const isEditor = (target: unknown): boolean =>
  target instanceof Element && target.matches(`.spanwise-interactive tbody ${EDITOR}`);

/**
 * The rows of `next` in the order that `before` shows them, so that a row stays where it is while
 * it is edited. Undefined if one of those rows is gone.
 */
export function inOrderOf(before: Grid, next: Grid): Grid | undefined {
  if (before.sections.length !== next.sections.length) return undefined;
  let isWhole = true;
  const held = mapBodies(next, (section) => {
    const { root, all } = section.rows;
    const byKey = new Map(toArray(all).map((row) => [keyOf(row), row]));
    const old = before.sections[next.sections.indexOf(section)]!.rows;
    const again = (rows: List<Row>): Row[] =>
      toArray(rows).map((row) => {
        isWhole &&= byKey.has(keyOf(row));
        return byKey.get(keyOf(row))!;
      });
    return { root, all: again(old.all), shown: again(old.shown) };
  });
  return isWhole ? held : undefined;
}
