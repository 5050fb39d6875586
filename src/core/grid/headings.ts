import { isEmpty } from '../base/content.js';
import { perObject } from '../base/per-object.js';
import { detachedLine } from './grow.js';
import { chainOf } from './lines.js';
import type { Line, Row } from './model.js';

// The first row of a group may stand for the group, as a parent record or a subtotal does.

/** Whether a line holds a group's own values: it is the row of a parent record, or a subtotal. */
export const isOwnLineOf = (group: Line, line: Row): boolean =>
  (line.heads ?? line.totalOf) === group;

export const ownLineOf: (group: Line) => Line | undefined = perObject((group) =>
  [...group.children!.values()].find((line) => isOwnLineOf(group, line)),
);

export const isLabelled = (line: Line): boolean => !isEmpty(line.label);

/** A row with only a group's label. It is marked as a total, so it stays with its group and is not counted. */
export const blankHeading = (group: Row): Row => ({
  ...detachedLine(':heading', group),
  role: 'heading',
  index: group.index,
  heads: group,
  totalOf: group.totalOf ?? group,
});

/** The labelled groups that a row lies in, outermost first. */
export const labelledGroupsOf = (row: Row): Row[] => chainOf(row.parent!).filter(isLabelled);
