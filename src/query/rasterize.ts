import type { Frozen, Grid, Line, Rule } from '../grid/grid.js';
import { leavesOf } from '../grid/lines.js';
import { remember } from '../grid/remember.js';
import { Sheet } from '../sheet/sheet.js';

/** Computes every value now. Rules that only style stay live, and follow what is shown. */
export function rasterize(grid: Grid): Grid {
  const sheet = new Sheet(grid);
  const frozenRules = new Map<Rule, Rule>();
  for (const rule of grid.rules) {
    if ('value' in rule.sets) frozenRules.set(rule, { ...rule, at: undefined, frozen: true });
  }

  const frozen = new Map<Line, Frozen[]>();
  const cols = leavesOf(grid.cols.root);
  for (const row of grid.sections.flatMap(({ rows }) => rows.all)) {
    for (const col of cols) {
      const cell = sheet.peek(row, col);
      if (!sheet.isCell(cell)) continue;
      const { value } = cell;
      const rules = cell.candidates.flatMap((rule) =>
        frozenRules.has(rule) && cell.passes(rule) ? frozenRules.get(rule)! : [],
      );
      remember(frozen, row, () => [])[col.index] = { value, revalued: cell.revalued, rules };
    }
  }
  return { ...grid, frozen, rules: grid.rules.map((rule) => frozenRules.get(rule) ?? rule) };
}
