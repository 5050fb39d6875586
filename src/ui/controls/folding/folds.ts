import type { Grid } from '../../../core/grid/grid.js';
import { ownLineOf } from '../../../core/grid/headings.js';
import type { Line } from '../../../core/grid/model.js';
import { groupsIn, rowGroupsOf } from '../../../data/ids/group-ids.js';
import type { RemoteFolds } from '../../rows/row-model.js';
import type { FullState, TableState } from '../../state/state.js';
import { withMember } from '../../state/state.js';
import type { IsFolded } from './fold-grid.js';
import { colNamed } from './fold-grid.js';
import { FoldList } from './fold-list.js';

export type FoldState = Pick<FullState, 'foldedRows' | 'foldedCols' | 'opened'>;

type Change = Partial<TableState>;

/** Which groups of one grid are folded in a state, and the changes that fold and unfold them. */
export class Folds {
  readonly foldTo: string | undefined;
  /** The ids of the parents that a filter's match opened, and that the reader has folded again. */
  readonly refolded: Set<string>;
  readonly #grid: Grid;
  readonly #remote: RemoteFolds | undefined;
  readonly #rows: FoldList;
  readonly #cols: FoldList;

  constructor(
    grid: Grid,
    hasAllRecords: boolean,
    remote: RemoteFolds | undefined,
    foldTo: string | undefined,
    refolded: Set<string>,
  ) {
    const [rows, cols] = [rowGroupsOf(grid), groupsIn(grid.cols.root)];
    this.#grid = grid;
    this.#remote = remote;
    this.foldTo = foldTo;
    this.refolded = refolded;
    this.#rows = new FoldList(
      grid,
      rows,
      rows.filter(
        (one) => !one.totalOf && one.role !== 'split' && remote?.lazyKeyOf(one) === undefined,
      ),
      hasAllRecords,
    );
    // A group of columns without a total is left open: its first column would be mistaken for its total.
    const hasTotal = (group: Line): boolean =>
      !group.totalOf && group.size > 1 && !!(ownLineOf(group) ?? colNamed(group, foldTo));
    this.#cols = new FoldList(grid, cols, cols.filter(hasTotal), true);
  }

  /** A parent that contains a match is open, whatever is stored, until the reader folds it again. */
  rowTest({ foldedRows, opened }: FoldState, { hasMatchWithin }: Grid): IsFolded {
    const [isStored, refolded] = [this.#rows.test(foldedRows), new Set(this.refolded)];
    return (group) => {
      const key = this.#remote?.lazyKeyOf(group);
      if (key !== undefined) return !opened.includes(key) || isStored(group);
      return isStored(group) && (!hasMatchWithin?.(group) || refolded.has(this.#rows.idOf(group)));
    };
  }

  /** Tests which groups to fold locally. Folding a server's groups here would move rows before its reply. */
  rowsToFold(state: FoldState, matches: Grid): IsFolded | undefined {
    const hasAny = this.#remote ? !this.#remote.hasGroups : state.foldedRows.length > 0;
    return hasAny ? this.rowTest(state, matches) : undefined;
  }

  colTest({ foldedCols }: FoldState): IsFolded {
    return this.#cols.test(foldedCols);
  }

  withRow(state: FoldState, group: Line, isFolded: boolean): Change {
    const key = this.#remote?.lazyKeyOf(group);
    this.refolded[isFolded ? 'add' : 'delete'](this.#rows.idOf(group));
    // A parent whose children are on a server is closed unless it is in `opened`.
    return {
      foldedRows: this.#rows.with(state.foldedRows, group, isFolded && key === undefined),
      ...(key !== undefined && { opened: withMember(state.opened, key, !isFolded) }),
    };
  }

  withCol(state: FoldState, group: Line, isFolded: boolean): Change {
    return { foldedCols: this.#cols.with(state.foldedCols, group, isFolded) };
  }

  withAll({ opened }: FoldState, isFolded: boolean): Change {
    const groups = rowGroupsOf(this.#grid);
    const keys = groups.flatMap((group) => this.#remote?.lazyKeyOf(group) ?? []);
    this.refolded.clear();
    if (isFolded) for (const group of groups) this.refolded.add(this.#rows.idOf(group));
    return {
      foldedRows: isFolded ? this.#rows.all() : [],
      foldedCols: isFolded ? this.#cols.all() : [],
      ...(keys.length && { opened: isFolded ? [] : [...new Set([...opened, ...keys])] }),
      page: 0,
    };
  }

  /** Whether "Fold all" and "Unfold all" have anything to do. */
  summary(state: FoldState, matches: Grid): { hasOpen: boolean; hasFolded: boolean } {
    const isRowFolded = this.rowTest(state, matches);
    const { foldedRows, foldedCols } = state;
    const lazy = rowGroupsOf(this.#grid).filter(
      (group) => this.#remote?.lazyKeyOf(group) !== undefined,
    );
    return {
      hasOpen:
        this.#rows.hasOpen(foldedRows, isRowFolded) ||
        this.#cols.hasOpen(foldedCols, this.colTest(state)) ||
        !lazy.every(isRowFolded),
      hasFolded: foldedRows.length + foldedCols.length > 0 || lazy.some(isRowFolded),
    };
  }
}
