import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import { leavesOf } from '../../core/grid/lines.js';
import { toArray } from '../../core/grid/lists.js';
import type { Row } from '../../core/grid/model.js';
import type { Frozen, Rule } from '../../core/grid/rule.js';
import { openSheet } from '../../features/rules/open-sheet.js';

const moments = new WeakMap<object, Grid>();

/** A grid as it was when its values were frozen, if they were. */
export const frozenAt = ({ frozen }: Grid): Grid | undefined => frozen && moments.get(frozen);

/** Computes every value now. Rules that only style stay live, and follow what is shown. */
export function rasterize(grid: Grid): Grid {
  const sheet = openSheet(grid);
  const frozenRules = new Map<Rule, Rule>();
  for (const rule of grid.rules) {
    if ('value' in rule.sets) frozenRules.set(rule, { ...rule, at: undefined, frozen: true });
  }

  const frozen = new Map<Row, Frozen[]>();
  const cols = leavesOf(grid.cols.root);
  for (const row of grid.sections.flatMap(({ rows }) => toArray(rows.all))) {
    for (const col of cols) {
      const cell = sheet.peek(row, col);
      if (!sheet.isView(cell)) continue;
      const { value } = cell;
      const rules = cell.candidates.flatMap((rule) =>
        frozenRules.has(rule) && cell.passes(rule) ? frozenRules.get(rule)! : [],
      );
      remember(frozen, row, () => [])[col.index] = { value, revalued: cell.revalued, rules };
    }
  }
  moments.set(frozen, frozenAt(grid) ?? grid);
  return { ...grid, frozen, rules: grid.rules.map((rule) => frozenRules.get(rule) ?? rule) };
}
