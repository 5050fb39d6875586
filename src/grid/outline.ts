import { isEmpty } from '../base/content.js';
import { perObject } from '../base/per-object.js';
import { remember } from '../base/remember.js';
import type { Grid, Settings } from './grid.js';
import { looseLine } from './grow.js';
import { chainOf } from './lines.js';
import { toArray } from './lists.js';
import type { Line, List, Row } from './model.js';

// An outline, and records with children, share one idea: a group's first row stands for the group.

/** Whether a line holds a group's own values: it is the row of a parent record, or a subtotal. */
export const isOwnLineOf = (group: Line, line: Row): boolean =>
  (line.heads ?? line.totalOf) === group;

export const ownLineOf: (group: Line) => Line | undefined = perObject((group) =>
  [...group.children!.values()].find((line) => isOwnLineOf(group, line)),
);

export const isLabelled = (line: Line): boolean => !isEmpty(line.label);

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

/** A row with nothing but a group's label. As a total, it goes with its group and counts for none. */
export const blankHeading = (group: Row): Row => ({
  ...looseLine(':heading', group),
  index: group.index,
  heads: group,
  totalOf: group.totalOf ?? group,
});

export const isBlankHeading = (row: Row): boolean => !!(row.heads && row.totalOf);

/** The labelled groups that a row lies in, outermost first. */
export const labelledGroupsOf = (row: Row): Row[] => chainOf(row.parent!).filter(isLabelled);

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
        arranged.push(present.has(own) || isBlankHeading(own) ? own : blankHeading(group));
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

/** How deep a row stands: in an outline's stub, and among the children of records. */
export function levelsOfRow(row: Row, settings: Settings): [outline: number, nested: number] {
  let [outline, nested] = [0, 0];
  for (let at = (groupHeadedBy(row, settings) ?? row).parent; at?.parent; at = at.parent) {
    if (settings.outline && isLabelled(at)) outline++;
    if (at.nests) nested++;
  }
  return [outline, nested];
}

/** By how many levels the cell at `x` is indented: a label of an outline, or a record's first. */
export function indentAt(row: Row, x: number, stub: number, settings: Settings): number {
  const [outline, nested] = x > stub ? [0, 0] : levelsOfRow(row.detailOf ?? row, settings);
  return x < stub ? outline : nested;
}
