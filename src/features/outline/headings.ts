import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import { blankHeading, isLabelled, labelledGroupsOf } from '../../core/grid/headings.js';
import { toArray } from '../../core/grid/lists.js';
import type { List, Row } from '../../core/grid/model.js';
import { groupHeadedBy } from '../indent/levels.js';

export interface OutlineOptions {
  /** Makes the stub one indented column, in which each group has a row above its members. */
  outline?: boolean;
}

/** With `outline`, gives each labelled group a first row: its subtotal, or else a blank one. */
export function withOutline(grid: Grid): Grid {
  if (!grid.settings.outline) return grid;
  const headings = new Map<Row, Row>();
  const arrange = (list: List<Row>): Row[] => {
    const rows = toArray(list);
    const present = new Set(rows.filter((row) => groupHeadedBy(row, grid.settings)));
    for (const row of present) headings.set(groupHeadedBy(row, grid.settings)!, row);
    const arranged: Row[] = [];
    const opened = new Set<Row>();
    let parent: Row | undefined;
    for (const row of rows) {
      for (const group of row.parent === parent ? [] : labelledGroupsOf(row)) {
        if (opened.has(group)) continue;
        opened.add(group);
        const own = remember(headings, group, () => blankHeading(group));
        arranged.push(present.has(own) || own.role === 'heading' ? own : blankHeading(group));
      }
      parent = row.parent;
      if (!present.has(row) || !isLabelled(parent!)) arranged.push(row);
    }
    return arranged;
  };
  const sections = grid.sections.map((section) => {
    if (section.type === 'head') return section;
    const { root, all, shown } = section.rows;
    const arranged = arrange(all);
    const same = shown.length === all.length;
    return { ...section, rows: { root, all: arranged, shown: same ? arranged : arrange(shown) } };
  });
  return { ...grid, sections };
}
