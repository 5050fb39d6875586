import type { Grid } from '../../../core/grid/grid.js';
import type { Line } from '../../../core/grid/model.js';
import type { Stage } from '../../interactive/control.js';
import type { Names } from '../../interactive/names.js';
import {
  distinctNames,
  groupsIn,
  isTricky,
  pathNamings,
  plainNames,
  rowGroupsOf,
} from '../../interactive/names.js';
import { parentsOfMatches } from '../filtering/filtering.js';
import type { Filtering } from '../filtering/types.js';
import type { Server } from '../server/server.js';
import type { Folding, FoldingState } from './types.js';

/** In `foldedRows`, it folds all groups of a source, seen or not. The other names are then the open ones. */
export const ALL_GROUPS = ':all';

export const hasServedGroups = ({ options, base }: Stage<Server>): boolean =>
  !!options.source && !!options.groupBy && !base.settings.isTree;

export type IsFolded = (group: Line) => boolean;

/** The folded groups of one axis. */
export interface Folds {
  /** Undefined if none is folded. */
  readonly isFolded: IsFolded | undefined;
  /** The change of state that opens a folded group, or folds an open one. */
  toggle(group: Line): Partial<FoldingState>;
  /** The change of state that folds these groups, and no others. */
  only(groups: readonly Line[]): Partial<FoldingState>;
}

const namesOf = (base: Grid, groups: readonly Line[]): Names =>
  groups.some(isTricky)
    ? distinctNames(groups, pathNamings(base))
    : plainNames(pathNamings(base).short);

// Each axis has its own functions, since a function is the key of its memo.
const rowNames = (base: Grid): Names => namesOf(base, rowGroupsOf(base));
const colNames = (base: Grid): Names => namesOf(base, groupsIn(base.cols.root));

function colTest(names: Names, stored: readonly string[]): IsFolded {
  const folded = new Set(names.read(stored));
  return (group) => folded.has(names.of(group));
}

function openTest(names: Names, stored: readonly string[]): IsFolded {
  const isOpen = colTest(names, stored);
  return (group) => !isOpen(group);
}

/** A parent with a match within is open, whatever is stored, until the reader folds it again. */
function rowTest(
  names: Names,
  stored: readonly string[],
  holdsMatch: IsFolded,
  refolded: readonly string[],
): IsFolded {
  const isStored = colTest(names, stored);
  return (group) => isStored(group) && (!holdsMatch(group) || refolded.includes(names.of(group)));
}

/** Holds what the reader has folded under one filter, and so is made anew for the next. */
const createRefolded = (..._filters: unknown[]): { names: readonly string[] } => ({ names: [] });

function withFold(names: Names, stored: readonly string[], group: Line, folds: boolean): string[] {
  const [list, name] = [names.read(stored), names.of(group)];
  return folds ? [...new Set([...list, name])] : list.filter((other) => other !== name);
}

export function rowFolds(stage: Stage<Folding & Filtering & Server>): Folds {
  const { base, state, memo } = stage;
  const stored = state.foldedRows;
  const refolded = memo(createRefolded, state.filter, state.colFilters);
  const listsOpen = hasServedGroups(stage) && stored.includes(ALL_GROUPS);
  const isFolded = listsOpen
    ? memo(openTest, memo(rowNames, base), stored)
    : stored.length
      ? memo(rowTest, memo(rowNames, base), stored, parentsOfMatches(stage), refolded.names)
      : undefined;
  return {
    isFolded,
    toggle(group) {
      const [names, folds] = [memo(rowNames, base), !isFolded?.(group)];
      refolded.names = withFold(names, refolded.names, group, folds);
      return { foldedRows: withFold(names, stored, group, folds !== listsOpen) };
    },
    only(groups) {
      if (groups.length && hasServedGroups(stage)) return { foldedRows: [ALL_GROUPS] };
      refolded.names = groups.map(memo(rowNames, base).of);
      return { foldedRows: refolded.names };
    },
  };
}

export function colFolds({ base, state, memo }: Stage<Folding>): Folds {
  const stored = state.foldedCols;
  const isFolded = stored.length ? memo(colTest, memo(colNames, base), stored) : undefined;
  return {
    isFolded,
    toggle: (group) => ({
      foldedCols: withFold(memo(colNames, base), stored, group, !isFolded?.(group)),
    }),
    only: (groups) => ({ foldedCols: groups.map(memo(colNames, base).of) }),
  };
}
