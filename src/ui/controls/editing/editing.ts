import type { Grid } from '../../../core/grid/grid.js';
import { countRows } from '../../../core/grid/grid.js';
import { keyOf } from '../../../core/grid/lines.js';
import { toArray } from '../../../core/grid/lists.js';
import type { List, Row } from '../../../core/grid/model.js';
import { mapBodies } from '../../../data/query/axes.js';
import type { Control } from '../../interactive/control.js';
import { isSame } from '../../interactive/steps.js';

interface Hold {
  /** Whether a field in a row has the focus, and whether that has kept the rows from moving. */
  editing?: boolean;
  held?: boolean;
  /** The rows as they were last picked and sorted. */
  shown?: { base: Grid; rowState: unknown; rows: Grid };
}

const createHold = (): Hold => ({});

/** While a field in a row has the focus, new data moves no row. */
export const editing: Control = {
  instead: {
    rows(grid, { base, rowState, memo }, run) {
      const hold = memo(createHold);
      const last = hold.shown;
      const holds =
        hold.editing &&
        last &&
        last.base !== base &&
        countRows(last.base) === countRows(base) &&
        isSame(last.rowState, rowState, 5);
      const held = holds && memo(inOrderOf, last.rows, grid);
      hold.held = !!held;
      if (held) return held;
      hold.shown = { base, rowState, rows: run() };
      return hold.shown.rows;
    },
  },
  draw({ events, memo, redraw }) {
    const hold = memo(createHold);
    return {
      attrs: {
        [events.focus]({ target }: { target: unknown }) {
          hold.editing = isEditor(target);
        },
        [events.blur]({ relatedTarget }: { relatedTarget: unknown }) {
          hold.editing = isEditor(relatedTarget);
          if (hold.held && !hold.editing) redraw();
        },
      },
    };
  },
};

const EDITOR = ':is(input:not([type=checkbox]), select, textarea, [contenteditable])';

/** Whether something is a field within a row of a table's body. */
const isEditor = (target: unknown): boolean =>
  target instanceof Element && target.matches(`.spanwise-interactive tbody ${EDITOR}`);

/**
 * The rows of `next` in the order that `before` shows them, so that a row stays where it is while
 * it is edited. Undefined if one of those rows is gone.
 */
function inOrderOf(before: Grid, next: Grid): Grid | undefined {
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
