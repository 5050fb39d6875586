import type { Props } from '../../../core/base/attributes.js';
import { fail } from '../../../core/base/errors.js';
import type { Row } from '../../../core/grid/model.js';
import type { AnyRecord } from '../../../core/options/types.js';
import type { Control, Stage, Supply } from '../../interactive/control.js';
import { pathNamings, rowGroupsOf } from '../../interactive/names.js';
import { NAMES } from '../../interactive/state.js';
import type { Filtering } from '../filtering/types.js';
import { ALL_GROUPS } from '../folding/folds.js';
import { sizeOf } from '../paging/paging.js';
import type { Paging } from '../paging/types.js';
import type { Selection } from '../selection/types.js';
import type { Server } from '../server/server.js';
import { readReply } from './ask.js';
import { fetchAll } from './fetch-all.js';
import type { Need } from './loader.js';
import { Loader } from './loader.js';
import type { Filled } from './placeholders.js';
import { fillGaps } from './placeholders.js';
import type { Query, QueryState } from './query.js';
import { pageSizeOf, queryOf } from './query.js';
import type { Range } from './result.js';
import { ServedRows } from './rows.js';
import { AHEAD, CAPACITY, Sight } from './sight.js';
import type { Fetching, FetchingView } from './types.js';

type Uses = Paging & Server & Selection & Filtering & { state: QueryState };

/** How long typing must pause before a request is sent, in milliseconds. */
const DEBOUNCE = 250;

/** What a table with a source keeps, and what its last render made of that. */
class Session {
  readonly loader = new Loader();
  readonly sight = new Sight();
  /** The first record that came. It may add columns to those that are declared. */
  sample: AnyRecord | undefined;
  isNew = true;
  query!: Query;
  rows!: ServedRows;
  /** Missing if the table scrolls through blocks. */
  page: Range | undefined;
  filled: Filled | undefined;
}

const createSession = (): Session => new Session();

/** Asks a `source` for the rows, and hands them to the table as one who fetches by hand would. */
export const fetching: Control<Fetching, Uses> = {
  options: { source: 'function', sourceKey: 'string or number', firstReply: 'object' },
  state: { opened: { ...NAMES, optional: true } },
  supply: (given) => given.options.source && supply(given),
  instead: {
    // The server has folded the groups. To fold them here too would move rows before their reply.
    folds: (grid, { options }, run) =>
      options.source && !grid.settings.isTree ? { ...grid, cols: run().cols } : run(),
    page(_, { options, words, memo }, run) {
      if (!options.source) return run();
      const session = memo(createSession);
      const { rows, loader, page } = session;
      if (page) return run();
      const { blocks, rowCount, reach } = loader.shown;
      const count = rowCount ?? (reach && reach + AHEAD / 4);
      session.filled = fillGaps(run(), blocks, count, (row) => rows.placeOf(row), words.loading);
      return session.filled.grid;
    },
  },
  steps: {
    // To the folding control, a parent that has not been opened is a folded one.
    columns(grid, stage) {
      const closed = [...lazyParentsOf(stage)].filter(([, { isOpen }]) => !isOpen);
      const foldedRows = [...stage.state.foldedRows, ...closed.map(([name]) => name)];
      if (closed.length) stage.correct({ foldedRows });
      return grid;
    },
  },
  amend: (next, stage) =>
    stage.options.source && { ...pageAfterFold(next, stage), ...openedAfter(next, stage) },
  view: (stage): FetchingView<unknown> => ({
    reload: () => stage.options.source && stage.memo(createSession).loader.reload(),
    fetchAll: (options = {}) =>
      fetchAll(stage, stage.options.source && stage.memo(createSession).query, options),
  }),
  draw({ options, memo, redraw }) {
    if (!options.source) return {};
    const { loader, sight, page, filled } = memo(createSession);
    const onSight = (first: number, last: number): void =>
      sight.see(filled!.placeAt(first), filled!.placeAt(last), redraw);
    return { watcher: loader, onSight: page ? undefined : onSight };
  },
};

function supply(given: Supply<Fetching & Uses>): Partial<Supply<Fetching & Uses>> {
  const { options, props, state, words, memo, redraw, isVirtual } = given;
  const session = memo(createSession);
  const { loader, sight } = session;
  checkProps(props);
  session.sample ??= loader.shown.blocks[0]?.reply.records[0];
  const { childRows } = props;
  const sample = { ...session.sample, ...(typeof childRows === 'string' && { [childRows]: [] }) };
  const blank = given.build({
    ...props,
    data: session.sample ? [sample] : [],
    transform: undefined,
  });
  const query = queryOf(blank, state, props);
  const choicesKey = JSON.stringify([loader.turn, options.sourceKey, query.choices]);
  const key = choicesKey + JSON.stringify(query);
  const matchKey = JSON.stringify([options.sourceKey, query.words, query.search, query.filters]);

  const pageSize = pageSizeOf(options, isVirtual);
  const size = sizeOf({ options: { pageSize }, state });
  const rangesFor = (count = Infinity): Range[] => {
    if (!size)
      return sight.ranges(JSON.stringify([state.sort, state.filter, state.colFilters]), count);
    const start = size * Math.min(state.page, Math.max(Math.ceil(count / size) - 1, 0));
    return [{ start, end: start + size }];
  };
  const need = (parents: readonly string[]): Need => ({
    source: options.source!,
    query,
    key,
    matchKey,
    choicesKey,
    rowKey: props.rowKey,
    ranges: rangesFor(loader.shown.key === key ? loader.shown.rowCount : undefined),
    parents,
    capacity: size ? 1 : CAPACITY,
  });
  if (session.isNew && options.firstReply) {
    loader.seed(need([]), readReply(options.firstReply, query));
  }

  const { shown } = loader;
  const rows = new ServedRows(shown, props, query, state.opened);
  // While a page loads, the rows are those of the one before.
  const page = size ? (shown.blocks[0] ?? { start: 0, end: 0 }) : undefined;
  Object.assign(session, { query, rows, page, isNew: false });
  const wanted = need(rows.open);
  const { loading, error } = loader.want(wanted, redraw);
  return {
    props: rows.propsFor(page ?? { start: 0, end: Infinity }, words.loading),
    options: {
      debounce: DEBOUNCE,
      selectsAll: true,
      ...(rows.open.length + rows.closed.size > 0 && { foldable: true }),
      ...options,
      pageSize,
      recordKey: props.rowKey,
      groupBy: props.groupBy,
      rowCount: shown.rowCount ?? null,
      recordCount: shown.count ?? null,
      hasMore: !!page && shown.reach >= page.end,
      isAdding: shown.key === key && (!page || shown.has(wanted.ranges[0]!)),
      isStale: shown.matchKey !== matchKey,
      firstRow: page?.start,
      loading: loading || options.loading,
      error: error ?? options.error,
      onRetry: error ? loader.retry : options.onRetry,
      totals: shown.totals ?? options.totals,
      choices: loader.choices?.values ?? options.choices,
    },
  };
}

function checkProps({ data, grid, childRows, rowKey }: Props): void {
  if (data !== undefined || grid !== undefined) {
    fail('invalid-option', 'A table takes its rows from source, data or grid. Give only one.');
  }
  if (childRows && !rowKey) {
    fail(
      'invalid-option',
      'A source is asked for children by the key of their parent. Add rowKey.',
    );
  }
}

type Next = Parameters<NonNullable<typeof fetching.amend>>[0];

/** A group that began on an earlier page folds up to there. */
function pageAfterFold(next: Next, { base, state, memo }: Stage<Fetching & Uses>): Partial<Next> {
  const { rows, page } = memo(createSession);
  const [more, fewer] = state.foldedRows.includes(ALL_GROUPS) ? [state, next] : [next, state];
  const added = more.foldedRows.filter((name) => !fewer.foldedRows.includes(name));
  const isOnlyFold = Object.entries(next).every(
    ([name, part]) => name === 'foldedRows' || part === state[name as keyof Next],
  );
  if (!page || added.length !== 1 || !isOnlyFold) return {};
  const { short, exact } = pathNamings(base);
  const line = rowGroupsOf(base).find((one) => [short(one), exact(one)].includes(added[0]!));
  const group = line && rows.groupOf(line);
  return group ? { page: Math.floor(group.start / (page.end - page.start)) } : {};
}

/** The records whose children come from the source, by their names in `foldedRows`. */
function lazyParentsOf({
  base,
  options,
  memo,
}: Stage<Fetching>): Map<string, { key: string; isOpen: boolean }> {
  if (!options.source || !base.settings.isTree) return new Map();
  const { open, closed } = memo(createSession).rows;
  const { short } = pathNamings(base);
  return new Map(
    rowGroupsOf(base)
      .filter(
        (line: Row) =>
          line.role === 'parent' && (closed.has(line.name) || open.includes(line.name)),
      )
      .map((line) => [short(line), { key: line.name, isOpen: !closed.has(line.name) }]),
  );
}

/** Such a record is closed unless it is in `opened`, so its fold is kept there. */
function openedAfter(next: Next, stage: Stage<Fetching & Uses>): Partial<Next> {
  const parents = lazyParentsOf(stage);
  if (!parents.size) return {};
  const opened = new Set(next.opened);
  for (const [name, { key, isOpen }] of parents) {
    if (next.foldedRows.includes(name) === isOpen) opened[isOpen ? 'delete' : 'add'](key);
  }
  return { opened: [...opened], foldedRows: next.foldedRows.filter((name) => !parents.has(name)) };
}
