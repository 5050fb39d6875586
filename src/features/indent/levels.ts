import type { Settings } from '../../core/grid/grid.js';
import { isLabelled, ownLineOf } from '../../core/grid/headings.js';
import type { Row } from '../../core/grid/model.js';

/** The group that a row stands for, if any. */
export function groupHeadedBy(row: Row, { outline }: Settings): Row | undefined {
  const group = row.totalOf;
  return (
    row.heads ??
    (outline && group && isLabelled(group) && !row.children && ownLineOf(group) === row
      ? group
      : undefined)
  );
}

/** How deep a row stands: in an outline's stub, and among the children of records. */
export function levelsOfRow(row: Row, settings: Settings): [outline: number, nested: number] {
  let [outline, nested] = [0, 0];
  for (let at = (groupHeadedBy(row, settings) ?? row).parent; at?.parent; at = at.parent) {
    if (settings.outline && isLabelled(at)) outline++;
    if (at.role === 'parent') nested++;
  }
  return [outline, nested];
}

/** By how many levels the cell at `x` is indented: a label of an outline, or a record's first. */
export function indentAt(row: Row, x: number, stub: number, settings: Settings): number {
  const [outline, nested] = x > stub ? [0, 0] : levelsOfRow(row.attachedTo ?? row, settings);
  return x < stub ? outline : nested;
}
