// The data of a `PivotTable` with a `source`. Each render derives its request from the layout. Unless the latest
// reply holds the answer, the request is sent once the render is committed, and the last view stays meanwhile.

import { isObject } from '../../../core/base/content.js';
import { quote } from '../../../core/base/errors.js';
import type { Display } from '../../../core/values/display.js';
import { pathOfMember } from '../../../data/cube/keys.js';
import type { Dimension } from '../../../data/cube/model.js';
import { splitWords } from '../../../data/matching/words.js';
import type { AxisSlice } from '../../../data/pivots/slices.js';
import type {
  PivotMembersRequest,
  PivotRecordsRequest,
  PivotSource,
  PivotViewReply,
  PivotViewRequest,
} from '../../../server/protocol/pivot-protocol.js';
import type { SourceRequest } from '../../../server/protocol/protocol.js';
import { MAX_WORD_LENGTH, MAX_WORDS } from '../../../server/protocol/protocol.js';
import type { Job } from '../../rows/source/loader.js';
import { Loader } from '../../rows/source/loader.js';
import { isRefusal } from '../../rows/status.js';
import type { PivotLayout } from '../state/layout.js';
import { byIdentity, Memo } from './memo.js';
import type { AnsweredLayout, LimitOf, Loadable, MemberKeys, PivotData } from './pivot-data.js';
import { NO_LIMIT, queryIdOf } from './pivot-data.js';
import { checkViewReply, failReply, fromReplyKey, toAggregation } from './view-reply.js';
import { holdsView, scopeOfLayout, viewRequestOf } from './view-request.js';

/** How long typing must pause before a search is sent, in milliseconds. */
const DEBOUNCE = 250;

interface Exchange {
  readonly generation: string;
  readonly request: PivotViewRequest;
  readonly reply: PivotViewReply;
}

/** What a render gives its source. A new `generation` fetches everything again. */
export interface SourceProps {
  readonly source: PivotSource;
  readonly generation: string;
  readonly firstReply: unknown;
}

/** The status of a job, or of none. `commit` makes it the loader's only one. */
function track<Value>(
  loader: Loader,
  value: Value | undefined,
  job?: [id: string, Job],
): Loadable<Value> {
  const jobs = new Map(job && [job]);
  const { isLoading, error } = loader.statusOf(jobs);
  const retry = error && !isRefusal(error) ? loader.retry : undefined;
  return { value, isLoading, error, retry, commit: () => loader.run(jobs) };
}

/** What outlives the renders of one table: its requests and their latest replies. */
export class SourceSession {
  readonly #views: Loader;
  readonly #members: Loader;
  readonly #memo = new Memo();
  #latest: Exchange | undefined;
  #shown: AnsweredLayout | undefined;
  #hasCommitted = false;
  /** The lists of the filter that is open, by their requests. */
  readonly #lists = new Map<string, MemberKeys>();

  constructor(onChange: () => void) {
    this.#views = new Loader(onChange);
    this.#members = new Loader(onChange);
  }

  dataFor(props: SourceProps): PivotData {
    const stopMembers = (): void => {
      this.#members.run(new Map());
      this.#lists.clear();
    };
    return {
      read: (layout, limitOf) => this.#read(props, layout, limitOf),
      readMembers: (dimension, search, display) =>
        this.#readMembers(props, dimension, search, display),
      stopMembers,
      async fetchWhole(layout, signal) {
        const reply = checkViewReply(await props.source(viewRequestOf(layout, NO_LIMIT), signal));
        return answered(props.source, layout, NO_LIMIT, toAggregation(reply, layout));
      },
      stop: () => {
        this.#views.run(new Map());
        stopMembers();
      },
    };
  }

  #read(
    { source, generation, firstReply }: SourceProps,
    layout: PivotLayout,
    limitOf: LimitOf,
  ): Loadable<AnsweredLayout> {
    const request = viewRequestOf(layout, limitOf);
    const aggregationOf = (reply: PivotViewReply) =>
      this.#memo.get(
        'aggregation',
        [byIdentity(reply), layout.model, queryIdOf(layout), layout.axes.map(({ depth }) => depth)],
        () => toAggregation(reply, layout),
      );
    if (firstReply && !this.#hasCommitted)
      this.#latest ??= { generation, request, reply: checkViewReply(firstReply) };
    const latest = this.#latest;
    const isAnswered =
      latest?.generation === generation && holdsView(latest.reply, latest.request, request);
    const value = isAnswered
      ? answered(source, layout, limitOf, aggregationOf(latest.reply))
      : this.#shown;
    const job: Job = async (signal) => {
      const reply = checkViewReply(await source(request, signal));
      return () => {
        // A reply that cannot be read is a failure to load, which may be tried again.
        aggregationOf(reply);
        this.#latest = { generation, request, reply };
      };
    };
    const status = track(
      this.#views,
      value,
      isAnswered ? undefined : [JSON.stringify([generation, request]), job],
    );
    return {
      ...status,
      commit: () => {
        [this.#shown, this.#hasCommitted] = [value, true];
        status.commit!();
      },
    };
  }

  #readMembers(
    { source, generation }: SourceProps,
    dimension: Dimension,
    search: string,
    display: Display,
  ): Loadable<MemberKeys> {
    const requestOf = (words: readonly string[]): PivotMembersRequest => ({
      type: 'members',
      field: dimension.name,
      words,
      locale: `${display.locale}`,
      ...(display.timeZone !== 'UTC' && { timeZone: display.timeZone }),
    });
    const idOf = (request: PivotMembersRequest): string => JSON.stringify([generation, request]);
    // A list with all members is searched here, by their labels.
    const first = this.#lists.get(idOf(requestOf([])));
    const words = first?.count === undefined ? [] : splitWords(search).slice(0, MAX_WORDS);
    const request = requestOf(words.map((word) => word.slice(0, MAX_WORD_LENGTH)));
    const list = this.#lists.get(idOf(request));
    if (list) return track(this.#members, list);
    const job: Job = async (signal) => {
      if (words.length) await new Promise((resolve) => setTimeout(resolve, DEBOUNCE));
      signal.throwIfAborted();
      const reply = await source(request, signal);
      const { keys, count } = isObject(reply) ? reply : ({} as Record<string, unknown>);
      if (!Array.isArray(keys)) return failReply(`is ${quote(reply)}. Give { keys, count }`);
      const isPartial = words.length > 0 || Number(count) > keys.length;
      const found = {
        keys: keys.map((key) => fromReplyKey(key, dimension)),
        count: isPartial ? Number(count) : undefined,
      };
      return () => this.#lists.set(idOf(request), found);
    };
    return track(this.#members, [...this.#lists.values()].at(-1), [idOf(request), job]);
  }
}

function answered(
  source: PivotSource,
  layout: PivotLayout,
  limitOf: LimitOf,
  aggregation: AnsweredLayout['aggregation'],
): AnsweredLayout {
  const keysOf = ({ member }: AxisSlice, axis: 0 | 1): PivotRecordsRequest['rows'] =>
    pathOfMember(member).map((key, depth) => ({
      field: layout.axes[axis].dimensions[depth]!.name,
      key,
    }));
  return {
    layout,
    limitOf,
    aggregation,
    recordsIn: (row, col) => ({
      source: ({ start, end, sort }: SourceRequest, signal: AbortSignal) =>
        source(
          {
            type: 'records',
            rows: keysOf(row, 0),
            cols: keysOf(col, 1),
            value: layout.measures[0]!.name,
            ...scopeOfLayout(layout),
            start,
            end,
            sort: sort.map(({ col, direction }) => ({
              col: layout.model.recordFields[Number(col)]!,
              direction,
            })),
          },
          signal,
        ),
    }),
  };
}
