import { perObject } from '../../core/base/per-object.js';
import type { Grid } from '../../core/grid/grid.js';
import { isBody } from '../../core/grid/grid.js';
import type { Line } from '../../core/grid/model.js';
import type { Ids } from './paths.js';
import { distinctIds, needsEscaping, pathIdsOf, plainIds } from './paths.js';

/** In a list of folded groups, this stands for all of them. The other ids are then the open ones. */
export const ALL_GROUPS = ':all';

/** The groups below a line. A run holds only leaves, so no record is looked at. */
export const groupsIn = (line: Line): Line[] =>
  [...(line.children?.values() ?? [])].flatMap((child) =>
    child.children ? [child, ...groupsIn(child)] : [],
  );

export const rowGroupsOf: (grid: Grid) => Line[] = /* @__PURE__ */ perObject((grid) =>
  grid.sections.filter(isBody).flatMap(({ rows }) => groupsIn(rows.root)),
);

export const groupIdsOf = (grid: Grid, groups: readonly Line[]): Ids =>
  groups.some(needsEscaping)
    ? distinctIds(groups, pathIdsOf(grid))
    : plainIds(pathIdsOf(grid).short);
