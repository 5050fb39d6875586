import type { Grid } from '../../../core/grid/grid.js';
import type { Line } from '../../../core/grid/model.js';
import { ALL_GROUPS, groupIdsOf } from '../../../data/ids/group-ids.js';
import type { Ids } from '../../../data/ids/paths.js';
import { withMember } from '../../state/state.js';
import type { IsFolded } from './fold-grid.js';

/** A longer list of ids is written as `:all` and its exceptions, to keep a URL short. */
const MAX_IDS = 100;

type Stored = readonly string[];

/** Reads and writes the list of one axis's folded groups. */
export class FoldList {
  readonly #ids: Ids;
  readonly #groups: readonly Line[];
  /** The groups that "Fold all" folds. */
  readonly #foldable: ReadonlySet<Line>;
  readonly #hasAllGroups: boolean;
  /** Whether `:all` is the id of a group here, and so cannot stand for all. */
  readonly #isMarkerTaken: boolean;

  /** `hasAllGroups` is false if a server has more groups than these. */
  constructor(
    grid: Grid,
    groups: readonly Line[],
    foldable: readonly Line[],
    hasAllGroups: boolean,
  ) {
    const ids = groupIdsOf(grid, groups);
    const hasGroupNamedAll = groups.some((group) => ids.of(group) === ALL_GROUPS);
    // A server also knows a group by its escaped id.
    const escaped = (line: Line): string => ids.of(line).replace(/^:all$/, '\\:all');
    this.#ids = hasGroupNamedAll && !hasAllGroups ? { of: escaped, read: (stored) => stored } : ids;
    this.#groups = groups;
    this.#foldable = new Set(foldable);
    this.#hasAllGroups = hasAllGroups;
    this.#isMarkerTaken = hasGroupNamedAll && hasAllGroups;
  }

  idOf(group: Line): string {
    return this.#ids.of(group);
  }

  test(stored: Stored): IsFolded {
    const [listed, hasAll] = [new Set(this.#ids.read(stored)), this.#hasAll(stored)];
    return (group) => listed.has(this.idOf(group)) !== (hasAll && this.#foldable.has(group));
  }

  hasOpen(stored: Stored, isFolded: IsFolded): boolean {
    return this.#hasAllGroups ? ![...this.#foldable].every(isFolded) : `${stored}` !== ALL_GROUPS;
  }

  with(stored: Stored, group: Line, isFolded: boolean): Stored {
    const isListed = isFolded !== (this.#hasAll(stored) && this.#foldable.has(group));
    return this.#shortened(withMember(this.#ids.read(stored), this.idOf(group), isListed));
  }

  all(): Stored {
    if (!this.#hasAllGroups) return [ALL_GROUPS];
    return this.#shortened(Array.from(this.#foldable, (group) => this.idOf(group)));
  }

  #hasAll(stored: Stored): boolean {
    return !this.#isMarkerTaken && stored.includes(ALL_GROUPS);
  }

  /** Turns a long list into its complement, if that is shorter. */
  #shortened(list: Stored): Stored {
    if (list.length <= MAX_IDS || !this.#hasAllGroups || this.#isMarkerTaken) return list;
    // The id of a group that is gone would turn into an exception.
    const known = new Set([ALL_GROUPS, ...this.#groups.map((group) => this.idOf(group))]);
    const complement = new Set(list.filter((id) => known.has(id)));
    for (const id of [ALL_GROUPS, ...Array.from(this.#foldable, (group) => this.idOf(group))]) {
      if (!complement.delete(id)) complement.add(id);
    }
    return complement.size < list.length ? [...complement] : list;
  }
}
