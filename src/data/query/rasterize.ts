import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import { leavesOf } from '../../core/grid/lines.js';
import { toArray } from '../../core/grid/lists.js';
import type { Col, Row } from '../../core/grid/model.js';
import type { FrozenCell, Rule } from '../../core/grid/rule.js';
import { openSheet } from '../../features/rules/open-sheet.js';
import type { CellTarget } from '../../features/rules/sheet.js';

const gridsAtFreeze = new WeakMap<object, Grid>();

/** The grid as it was when `rasterize` froze its values, or undefined if it never did. */
export const frozenAt = ({ frozen }: Grid): Grid | undefined => frozen && gridsAtFreeze.get(frozen);

/** Computes every value now. Rules that only style stay live, and follow what is shown. */
export function rasterize(grid: Grid): Grid {
  const sheet = openSheet(grid);
  // A rule that sets values goes on selecting the cells that it selects now.
  const selections = new Map<Rule, Map<Row, Set<Col>>>();
  const rules = grid.rules?.map((rule): Rule => {
    if (!('value' in rule.sets)) return rule;
    const selected = remember(selections, rule, () => new Map<Row, Set<Col>>());
    const when = ({ address }: CellTarget) => selected.get(address.row)?.has(address.col);
    return { ...rule, at: undefined, when, frozen: true };
  });

  const frozen = new Map<Row, FrozenCell[]>();
  const cols = leavesOf(grid.cols.root);
  for (const row of grid.sections.flatMap(({ rows }) => toArray(rows.all))) {
    for (const col of cols) {
      const cell = sheet.peek(row, col);
      if (!sheet.isView(cell)) continue;
      const { value } = cell;
      for (const rule of cell.candidates.filter((one) => selections.has(one) && cell.passes(one))) {
        remember(selections.get(rule)!, cell.address.row, () => new Set()).add(cell.address.col);
      }
      remember(frozen, row, () => [])[col.index] = { value, revalued: cell.revalued };
    }
  }
  gridsAtFreeze.set(frozen, frozenAt(grid) ?? grid);
  return { ...grid, frozen, rules };
}
