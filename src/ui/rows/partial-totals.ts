import { hasContent, textOf } from '../../core/base/content.js';
import type { Grid } from '../../core/grid/grid.js';
import { countRows, withSettings } from '../../core/grid/grid.js';
import { cellOf } from '../../core/layout/plan.js';
import type { Pass } from '../../core/passes/pass.js';
import { eachRow } from '../../core/passes/pass.js';
import { countRecords } from '../../data/query/axes.js';
import { withHooks } from './with-hooks.js';

/** Adds `suffix` to the label of each total, unless the grid has all `count` records. */
export function markPartialTotals(grid: Grid, count: number | undefined, suffix: string): Grid {
  if (!countRows(grid) || countRecords(grid) >= (count ?? Infinity)) return grid;
  const features = withHooks(grid.settings.features, 'totals', () => ({
    pass: suffixPass(suffix),
  }));
  return withSettings(grid, { features });
}

const suffixPass =
  (suffix: string): Pass =>
  (plan) =>
    eachRow((laid) => {
      const { row, boxes, contents } = laid;
      if (!row.totalOf || row.role === 'heading') return;
      // In an outline, a subtotal has the label of its group.
      const owners = [row, plan.arrangement.headedBy(row)];
      const at = boxes.findIndex(
        (box, index) =>
          box.tag === 'th' &&
          hasContent(contents[index]) &&
          owners.includes(cellOf(plan, laid, box)?.row),
      );
      if (at < 0) return;
      const label = contents[at];
      const value = `${textOf(label)} ${suffix}`;
      contents[at] = typeof label === 'string' ? value : [label, ` ${suffix}`];
      boxes[at] = { ...boxes[at]!, value };
    });
