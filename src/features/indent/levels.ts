import type { Settings } from '../../core/grid/grid.js';
import { isLabelled, ownLineOf } from '../../core/grid/headings.js';
import type { Row } from '../../core/grid/model.js';

/** The group that a row is the heading of, if any. */
export function groupHeadedBy(row: Row, { outline }: Settings): Row | undefined {
  const group = row.totalOf;
  return (
    row.heads ??
    (outline && group && isLabelled(group) && !row.children && ownLineOf(group) === row
      ? group
      : undefined)
  );
}

/** A row's nesting depth: in an outline's stub, and in a tree of `childRows`. */
export function levelsOfRow(row: Row, settings: Settings): [outline: number, nested: number] {
  let [outline, nested] = [0, 0];
  for (let at = (groupHeadedBy(row, settings) ?? row).parent; at?.parent; at = at.parent) {
    if (settings.outline && isLabelled(at)) outline++;
    if (at.role === 'parent') nested++;
  }
  return [outline, nested];
}

/** The indent level of the cell at `x`. Only an outline's label and a record's first cell are indented. */
export function indentAt(row: Row, x: number, stub: number, settings: Settings): number {
  const [outline, nested] = x > stub ? [0, 0] : levelsOfRow(row.attachedTo ?? row, settings);
  return x < stub ? outline : nested;
}
