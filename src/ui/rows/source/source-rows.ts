// The row model of a table with a `source`. Each render derives from the state which ranges it needs.
// Ranges that are not cached are fetched once the render is committed. Until they arrive, the table
// shows the previous result, with the grouping of that result's own query.

import type { Props } from '../../../core/base/attributes.js';
import { fail } from '../../../core/base/errors.js';
import type { Grid, GridSource } from '../../../core/grid/grid.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { createPager } from '../../../data/query/axes.js';
import { rowOrderOf } from '../../state/state.js';
import { choicesProp } from '../choices.js';
import { pageSizeOf } from '../pages.js';
import { markPartialTotals } from '../partial-totals.js';
import { remotePage } from '../remote-page.js';
import type { Page, RowInput, RowModel, RowSet, RowStatus } from '../row-model.js';
import { identityOfMatch, matchPartOf } from '../source-match.js';
import { isRefusal, statusFromProps } from '../status.js';
import { idOfKeys, withGivenTotals, withTotalsProp } from '../totals.js';
import { fetchAll } from './fetch-all.js';
import type { RowRange } from './query.js';
import { defaultPageSize, queryOf } from './query.js';
import type { Result, ResultKey } from './result.js';
import { ResultCache } from './result-cache.js';
import { SourceGridBuilder } from './source-grid-builder.js';
import type { VisibleBlocks } from './visible-blocks.js';

/** How long typing must pause before a request is sent, in milliseconds. */
export const DEBOUNCE = 250;

export class SourceRows implements RowModel {
  readonly #cache: ResultCache;
  /** Only a virtual table has these, and only it can be without pages. */
  readonly #visible: VisibleBlocks | undefined;
  readonly #onChange: () => void;
  #reloads = 0;
  /** The first record since the last reload or new `sourceKey`. Its nested fields may add columns. */
  #sample: { generation: unknown; record: AnyRecord } | undefined;

  constructor(onChange: () => void, visible: VisibleBlocks | undefined) {
    this.#onChange = onChange;
    this.#cache = new ResultCache(onChange, visible?.Result);
    this.#visible = visible;
  }

  read(input: RowInput): RowSet {
    const { props, options, state } = input;
    const cache = this.#cache;
    checkProps(props);
    const pageSize = defaultPageSize(options, !!this.#visible);
    const size = pageSizeOf({ pageSize }, state);
    const resultKey = this.#resultKeyOf(input);
    const demand = {
      source: options.source!,
      fields: props,
      resultKey,
      choicesId: JSON.stringify([resultKey.generation, resultKey.query.choices]),
      isPaged: !!size,
      ranges: size
        ? [pageRange(state.page, size, cache.rowCountOf(resultKey))]
        : this.#visible!.ranges(rowOrderOf(state), cache.rowCountOf(resultKey)),
    };
    const result = cache.shownFor(demand, options.firstReply);
    const builder = new SourceGridBuilder(result, props, state.opened);
    const { isLoading, error, commit } = cache.plan(demand, builder.openKeys);
    const given = statusFromProps(options);
    const status: RowStatus = {
      isLoading: isLoading || given.isLoading,
      error: error ?? given.error,
      retry: error ? (isRefusal(error) ? undefined : cache.retry) : given.retry,
      isStale: result.key.id !== resultKey.id || (!!size && !result.has(demand.ranges[0]!)),
      hasOtherFilters: result.key.matchId !== resultKey.matchId || !result.blocks.length,
    };
    const grid = gridOfResult(input, resultKey, result, builder, size);
    const hasGroups =
      !!(resultKey.query.groupBy ?? result.key.query.groupBy) && !grid.settings.isTree;
    return {
      grid,
      hasAllRecords: false,
      status,
      defaults: {
        debounce: DEBOUNCE,
        selectsAll: true,
        pageSize,
        foldable: builder.lazyKeys.size > 0,
      },
      get match() {
        return matchPartOf(resultKey.query);
      },
      choices: cache.choices ?? choicesProp(input),
      remoteFolds:
        hasGroups || builder.lazyKeys.size
          ? {
              hasGroups,
              lazyKeyOf: ({ role, name }) =>
                role === 'parent' && builder.lazyKeys.has(name) ? name : undefined,
            }
          : undefined,
      page: (_, folded) =>
        this.#page(createPager(folded)(0, Infinity), input, result, builder, size, status),
      fetchAll: (own, view) =>
        fetchAll(
          input,
          resultKey.query,
          own,
          view,
          (one) => cache.generationOf(one) === resultKey.generation,
        ),
      reload: () => {
        this.#reloads++;
        this.#onChange();
      },
      commit: () => {
        this.#visible?.commit(rowOrderOf(state));
        commit();
      },
    };
  }

  stop(): void {
    this.#cache.stop();
    this.#visible?.stop();
  }

  #resultKeyOf({ props, options, state, features, build }: RowInput): ResultKey {
    const { groupBy, outline, subtotals } = props;
    const data = this.#sampleRecords();
    const unused = {
      groupBy: undefined,
      rowKey: undefined,
      childRows: undefined,
      transform: undefined,
    };
    const query = queryOf(build({ ...props, ...unused, data }, features), state, groupBy);
    const generation = JSON.stringify([this.#reloads, options.sourceKey]);
    return {
      id: JSON.stringify([generation, query]),
      matchId: JSON.stringify(identityOfMatch(query, options.sourceKey)),
      generation,
      query,
      grouping: { groupBy, outline, subtotals },
    };
  }

  #sampleRecords(): AnyRecord[] {
    const { shown } = this.#cache;
    const [record, generation] = [shown?.blocks[0]?.records[0]?.data, shown?.key.generation];
    if (record && (!this.#sample || this.#sample.generation !== generation)) {
      this.#sample = { generation, record };
    }
    return this.#sample ? [this.#sample.record] : [];
  }

  #page(
    grid: Grid,
    { state, words }: RowInput,
    result: Result,
    builder: SourceGridBuilder,
    size: number | undefined,
    status: RowStatus,
  ): Page {
    const { blocks, rowCount, recordCount } = result;
    const { start: offset = 0, loadedEnd: end = 0 } = (size && blocks[0]) || {};
    const page = remotePage(
      grid,
      { offset, length: end - offset, rowCount, recordCount },
      state.page,
      size,
      status,
    );
    if (size) {
      const pageOf: Page['pageOf'] = (line) => {
        const group = builder.groupOf(line);
        return group && Math.floor(group.start / size);
      };
      return { ...page, pageOf };
    }
    return this.#visible!.fill(page, result, builder, words.loading);
  }
}

function checkProps({ data, grid, childRows, rowKey }: Props): void {
  if (data !== undefined || grid !== undefined) {
    fail('invalid-option', 'A table takes its rows from source, data or grid. Give only one.');
  }
  if (childRows && !rowKey) {
    fail('invalid-option', 'A table with a source and childRows needs a rowKey.');
  }
}

function pageRange(page: number, size: number, rowCount = Infinity): RowRange {
  const start = size * Math.min(page, Math.max(Math.ceil(rowCount / size) - 1, 0));
  return { start, end: start + size };
}

function gridOfResult(
  input: RowInput,
  resultKey: ResultKey,
  result: Result,
  builder: SourceGridBuilder,
  size: number | undefined,
): Grid {
  const { options, words } = input;
  const { totals, key: shownKey } = result;
  const shapeOf = ({ query }: ResultKey): string =>
    JSON.stringify([query.groupBy, query.groupRows]);
  // A stale result keeps the grouping that it was requested with.
  const props = {
    ...input.props,
    ...(shapeOf(shownKey) !== shapeOf(resultKey) && shownKey.grouping),
  };
  const features = totals
    ? withGivenTotals(
        input.features,
        () => totals,
        (line) => builder.groupOf(line)?.id ?? idOfKeys([]),
      )
    : withTotalsProp({ ...input, props });
  const range = (size && result.blocks[0]) || { start: 0, end: Infinity };
  const own = props.transform as ((grid: Grid) => GridSource) | undefined;
  const transform = (whole: Grid): GridSource => {
    const grid = builder.within(whole, range, words.loading);
    return own ? own(grid) : grid;
  };
  const grid = input.build({ ...props, transform }, builder.features(features));
  if (totals ?? options.totals) return grid;
  return markPartialTotals(grid, result.recordCount, size ? words.thisPage : words.loadedRows);
}
