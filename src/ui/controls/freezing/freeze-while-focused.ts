import type { Grid } from '../../../core/grid/grid.js';
import { countRows } from '../../../core/grid/grid.js';
import { keyOf } from '../../../core/grid/lines.js';
import { toArray } from '../../../core/grid/lists.js';
import type { List, Row } from '../../../core/grid/model.js';
import { mapBodies } from '../../../data/query/axes.js';
import type { Control } from '../../controller/control.js';
import { memoize } from '../../state/memoize.js';
import { rowOrderOf } from '../../state/state.js';

/** While a field in a row has the focus, new data does not reorder or filter out rows. */
export const freezeWhileFocused: Control<'freezing'> = {
  name: 'freezing',
  create(table) {
    const reorder = memoize(inOrderOf);
    let [hasFocus, isFrozen] = [false, false];
    /** The rows as they were last filtered and sorted, with what they came from. */
    let last: { base: Grid; order: string; sorted: Grid } | undefined;
    return {
      rows(sorted, { rows: { grid: base }, columns, state }) {
        const order = rowOrderOf(state) + JSON.stringify(state.hiddenCols);
        const frozen =
          hasFocus &&
          last?.order === order &&
          last.base !== base &&
          countRows(last.base) === countRows(base)
            ? reorder(last.sorted, columns)
            : undefined;
        isFrozen = !!frozen;
        if (!frozen) last = { base, order, sorted };
        return frozen ?? sorted;
      },
      render: ({ events }) => ({
        attrs: {
          [events.focus]({ target }: FocusEvent) {
            hasFocus = isRowField(target);
          },
          [events.blur]({ relatedTarget }: FocusEvent) {
            hasFocus = isRowField(relatedTarget);
            if (isFrozen && !hasFocus) table.rebuild();
          },
        },
      }),
    };
  },
};

const FIELD = ':is(input:not([type=checkbox]), select, textarea, [contenteditable])';

/** Whether something is a field within a row of a table's body. */
const isRowField = (target: unknown): boolean =>
  target instanceof Element && target.matches(`.spanwise-interactive tbody ${FIELD}`);

/**
 * The rows of `next` in the order that `before` shows them, so that a row stays where it is while
 * it is edited. Undefined if one of those rows is gone.
 */
function inOrderOf(before: Grid, next: Grid): Grid | undefined {
  if (before.sections.length !== next.sections.length) return undefined;
  let hasAllRows = true;
  const reordered = mapBodies(next, (section) => {
    const { root, all } = section.rows;
    const byKey = new Map(toArray(all).map((row) => [keyOf(row), row]));
    const old = before.sections[next.sections.indexOf(section)]!.rows;
    const inNextGrid = (rows: List<Row>): Row[] =>
      toArray(rows).map((row) => {
        hasAllRows &&= byKey.has(keyOf(row));
        return byKey.get(keyOf(row))!;
      });
    return { root, all: inNextGrid(old.all), shown: inNextGrid(old.shown) };
  });
  return hasAllRows ? { ...reordered, hasMatchWithin: before.hasMatchWithin } : undefined;
}
