import { perObject } from '../../../core/base/per-object.js';
import type { Grid } from '../../../core/grid/grid.js';
import { bodyRows } from '../../../core/grid/grid.js';
import { isItem, rowIdsOf } from '../../../data/ids/row-ids.js';
import type { SourceMatch, SourceSelection } from '../../../server/protocol/protocol.js';
import type { Snapshot, StepContext } from '../../controller/control.js';
import { toSourceMatch } from '../../rows/source-match.js';
import type { FullState, TableState } from '../../state/state.js';
import type { MatchTokens } from './match-token.js';
import type { RowSelection } from './row-selection.js';

type Change = Pick<TableState, 'selected' | 'selectedAll'>;

export type CreateRowSelection = (
  ...given: ConstructorParameters<typeof RowSelection>
) => RowSelection;

/** A server can know neither what a function allows, nor what a parent's box stands for. */
export const canSelectAll = ({ options, rows }: StepContext): boolean =>
  !!options.selectsAll &&
  !rows.hasAllRecords &&
  typeof options.selectable !== 'function' &&
  !rows.grid.settings.isTree;

const sourceMatchOf = ({ match, rows, props }: StepContext): SourceMatch =>
  rows.match ?? toSourceMatch(match, rows.grid.settings, props.groupBy);

/** The keys that are left out, if all other rows that match are selected. */
export function exceptionsOf(
  context: StepContext,
  { selectedAll }: FullState,
  tokens: MatchTokens,
): readonly string[] | undefined {
  const applies =
    selectedAll &&
    canSelectAll(context) &&
    tokens.fits(selectedAll.of, sourceMatchOf(context), context.options.sourceKey);
  return applies ? selectedAll.except : undefined;
}

const idsIn = perObject((grid: Grid) =>
  bodyRows(grid, 'all').filter(isItem).map(rowIdsOf(grid).of),
);

function without(ids: Iterable<string>, others: readonly string[]): string[] {
  const excluded = new Set(others);
  return [...ids].filter((id) => !excluded.has(id));
}

/** What is selected in one state: a list of keys, or with a server all rows that match except some. */
export class TableSelection {
  readonly except: readonly string[] | undefined;
  /** The selection among the rows that the table has. */
  readonly rows: RowSelection;
  readonly #snapshot: Snapshot;
  readonly #keys: readonly string[];
  readonly #tokens: MatchTokens;

  constructor(
    snapshot: Snapshot,
    state: FullState,
    tokens: MatchTokens,
    create: CreateRowSelection,
  ) {
    const { rows, matches, options } = snapshot;
    const { selectable, selectChildren } = options;
    this.#snapshot = snapshot;
    this.#keys = state.selected;
    this.#tokens = tokens;
    this.except = exceptionsOf(snapshot, state, tokens);
    this.rows = create(
      rows.grid,
      matches,
      this.except ? without(idsIn(rows.grid), this.except) : state.selected,
      {
        allows: typeof selectable === 'function' ? selectable : undefined,
        cascades: !!selectChildren,
      },
    );
  }

  /** How many of a server's rows are selected. Undefined if all are and their count is unknown. */
  get remoteCount(): number | undefined {
    const { recordCount } = this.#snapshot.page;
    if (!this.except) return this.#keys.length;
    return recordCount === undefined ? undefined : Math.max(recordCount - this.except.length, 0);
  }

  /** True if all rows that match on a server are selected, false for none, and undefined for some. */
  get stateOfAll(): boolean | undefined {
    const { rows, page } = this.#snapshot;
    if (this.except?.length === 0) return true;
    if (idsIn(rows.grid).length === page.recordCount && this.rows.stateOfGroup()) return true;
    return this.remoteCount === 0 ? false : undefined;
  }

  toJSON(): SourceSelection {
    if (this.except) return { match: sourceMatchOf(this.#snapshot), except: this.except };
    return { keys: this.#snapshot.options.selectChildren ? this.rows.keys : this.#keys };
  }

  /** The change that selects just these of the rows that the table has. */
  selectOnly(ids: readonly string[]): Change {
    if (!this.except) return { selected: ids };
    return this.#allExcept(
      without(new Set([...this.except, ...idsIn(this.#snapshot.rows.grid)]), ids),
    );
  }

  /** The change that selects all rows that match on a server, or none. */
  selectAll(isSelected: boolean): Change {
    return { selected: [], ...(isSelected ? this.#allExcept([]) : { selectedAll: false }) };
  }

  #allExcept(except: readonly string[]): Change {
    const of = this.#tokens.of(sourceMatchOf(this.#snapshot), this.#snapshot.options.sourceKey);
    return { selectedAll: { of, except } };
  }
}
