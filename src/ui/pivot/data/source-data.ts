// The data of a `PivotTable` with a `source`. Each render derives its request from the layout. Unless the latest
// reply holds the answer, the request is sent once the render is committed, and the last view stays meanwhile.

import { pathOfMember } from '../../../data/cube/keys.js';
import type { AxisSlice } from '../../../data/pivots/slices.js';
import type {
  PivotRecordsRequest,
  PivotViewReply,
  PivotViewRequest,
} from '../../../server/protocol/pivot-protocol.js';
import type { SourceRequest } from '../../../server/protocol/protocol.js';
import type { Job } from '../../rows/source/loader.js';
import { Loader } from '../../rows/source/loader.js';
import { byIdentity, Memo } from '../../state/memo.js';
import type { PivotLayout } from '../state/layout.js';
import { MemberLists } from './member-lists.js';
import type { AnsweredLayout, LimitOf, Loadable, PivotData } from './pivot-data.js';
import { aggregationInputsOf, NO_LIMIT } from './pivot-data.js';
import type { SourceProps } from './source-job.js';
import { trackJob } from './source-job.js';
import { checkViewReply, toAggregation } from './view-reply.js';
import { coversRequest, scopeOfLayout, viewRequestOf } from './view-request.js';

interface Exchange {
  readonly generation: string;
  readonly request: PivotViewRequest;
  readonly reply: PivotViewReply;
}

/** What outlives the renders of one table: its requests and their latest replies. */
export class SourceSession {
  readonly #views: Loader;
  readonly #members: MemberLists;
  readonly #memo = new Memo();
  #latest: Exchange | undefined;
  #shown: AnsweredLayout | undefined;
  #hasCommitted = false;

  constructor(onChange: () => void) {
    this.#views = new Loader(onChange);
    this.#members = new MemberLists(onChange);
  }

  dataFor(props: SourceProps): PivotData {
    return {
      read: (layout, limitOf) => this.#read(props, layout, limitOf),
      readMembers: (dimension, search, display) =>
        this.#members.read(props, dimension, search, display),
      stopMembers: () => this.#members.stop(),
      async fetchWhole(layout, signal) {
        const reply = checkViewReply(await props.source(viewRequestOf(layout, NO_LIMIT), signal));
        return answered(props, layout, NO_LIMIT, toAggregation(reply, layout));
      },
      stop: () => {
        this.#views.run(new Map());
        this.#members.stop();
      },
    };
  }

  #read(props: SourceProps, layout: PivotLayout, limitOf: LimitOf): Loadable<AnsweredLayout> {
    const { source, generation, firstReply } = props;
    const request = viewRequestOf(layout, limitOf);
    const aggregationOf = (reply: PivotViewReply) =>
      this.#memo.get(
        'aggregation',
        [byIdentity(reply), aggregationInputsOf(layout), layout.axes.map(({ depth }) => depth)],
        () => toAggregation(reply, layout),
      );
    if (firstReply && !this.#hasCommitted)
      this.#latest ??= { generation, request, reply: checkViewReply(firstReply) };
    const latest = this.#latest;
    const isAnswered =
      latest?.generation === generation && coversRequest(latest.reply, latest.request, request);
    const value = isAnswered
      ? answered(props, layout, limitOf, aggregationOf(latest.reply))
      : this.#shown;
    const job: Job = async (signal) => {
      const reply = checkViewReply(await source(request, signal));
      return () => {
        // A reply that cannot be read is a failure to load, which may be tried again.
        aggregationOf(reply);
        this.#latest = { generation, request, reply };
      };
    };
    const status = trackJob(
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
}

function answered(
  { source, generation }: SourceProps,
  layout: PivotLayout,
  limitOf: LimitOf,
  aggregation: AnsweredLayout['aggregation'],
): AnsweredLayout {
  const scope = { value: layout.measures[0]!.name, ...scopeOfLayout(layout) };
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
      sourceKey: JSON.stringify([generation, scope]),
      source: ({ start, end, sort }: SourceRequest, signal: AbortSignal) =>
        source(
          {
            type: 'records',
            rows: keysOf(row, 0),
            cols: keysOf(col, 1),
            ...scope,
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
