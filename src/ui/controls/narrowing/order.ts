import { fail, quote } from '../../../core/base/errors.js';
import { describeLine } from '../../../core/grid/describe.js';
import type { Grid } from '../../../core/grid/grid.js';
import type { Col } from '../../../core/grid/model.js';

export const hasPriorities = ({ cols }: Grid): boolean =>
  cols.shown.some(({ priority }) => priority !== undefined);

/** The columns that may collapse, in the order in which they do. */
export function narrowingOrder({ cols: { shown }, rules, settings }: Grid): Col[] {
  shown.forEach(checkPriority);
  // A rule's `colSpan` counts adjacent columns, so after a collapse it would cover a column that remains.
  if (rules?.some(({ sets }) => sets.colSpan)) return [];
  // The first column of a tree holds its indents and buttons.
  const ranked = shown.filter((col, x) => col.priority && !(settings.isTree && !x));
  // At equal priority the last column collapses first, but totals last, since they summarize the others.
  const order = ranked
    .reverse()
    .sort((a, b) => b.priority! - a.priority! || Number(!!a.totalOf) - Number(!!b.totalOf));
  return order.slice(0, shown.length - 1);
}

function checkPriority(col: Col): void {
  const { priority } = col;
  // As for every option, null and false turn it off.
  if ((priority ?? false) !== false && !(typeof priority === 'number' && priority >= 1)) {
    fail(
      'invalid-option',
      `At the column ${describeLine(col)}: priority is a number from 1, not ${quote(priority)}. Leave it out to keep the column always.`,
    );
  }
}
