import type { RecordSource } from '../../../server/protocol/protocol.js';
import { fetchChildren } from './fetch-all.js';
import { checkNotTooLong, fetchRange, findRowCount, isShort, sender } from './fetch-range.js';
import type { Job } from './loader.js';
import { Loader } from './loader.js';
import type { RowRange } from './query.js';
import type { Block, RecordFields } from './reply.js';
import { readReply } from './reply.js';
import type { ResultKey } from './result.js';
import { Result } from './result.js';

/** What one render needs from the source. */
export interface Demand {
  readonly source: RecordSource;
  readonly fields: RecordFields;
  readonly resultKey: ResultKey;
  /** Changes when the choices of the filters must be fetched again. */
  readonly choicesId: string;
  readonly isPaged: boolean;
  readonly ranges: readonly RowRange[];
}

const jobIdOf = ({ resultKey }: Demand, { start, end }: RowRange): string =>
  `${start}-${end} ${resultKey.id}`;

/** Whether a page is empty, and its reply does not say where the rows end. */
const isPastUnknownEnd = ({ start, loadedEnd, rowCount }: Block): boolean =>
  start > 0 && loadedEnd === start && rowCount === undefined;

/** Holds the result that is shown, and the next one until that has all the rows that the screen needs. */
export class ResultCache {
  readonly #Result: typeof Result;
  readonly #loader: Loader;
  readonly #onChange: () => void;
  #shown: Result | undefined;
  #next: Result | undefined;
  #choices: { id: string; values: Block['choices'] } | undefined;
  #committed: Demand | undefined;
  readonly #generations = new WeakMap<object, string>();

  constructor(onChange: () => void, ResultClass = Result) {
    this.#Result = ResultClass;
    this.#onChange = onChange;
    this.#loader = new Loader(onChange);
  }

  get choices(): Block['choices'] {
    return this.#choices?.values;
  }

  get shown(): Result | undefined {
    return this.#shown;
  }

  get retry(): () => void {
    return this.#loader.retry;
  }

  /** The generation of the result in which a record came. */
  generationOf(record: object): string | undefined {
    return this.#generations.get(record);
  }

  rowCountOf({ id }: ResultKey): number | undefined {
    return this.#shown?.key.id === id ? this.#shown.rowCount : undefined;
  }

  /** The result to show. Only the first render takes `firstReply`, which stands for its first request. */
  shownFor(demand: Demand, firstReply: unknown): Result {
    if (firstReply && !this.#shown && !this.#committed) this.#seed(demand, firstReply);
    return this.#shown ?? new this.#Result(demand.resultKey);
  }

  /** The loading status of a demand, with the children of `parents`. Nothing is sent before `commit`. */
  plan(
    demand: Demand,
    parents: readonly string[],
  ): { isLoading: boolean; error: unknown; commit(): void } {
    return {
      ...this.#loader.statusOf(this.#jobsFor(demand, parents)),
      commit: () => {
        this.#committed = demand;
        if (this.#next?.key.id !== demand.resultKey.id) this.#next = undefined;
        // A reply may have come since the render.
        const jobs = this.#jobsFor(demand, parents);
        this.#loader.run(jobs);
        if (!jobs.size && this.#publish(demand)) this.#onChange();
      },
    };
  }

  stop(): void {
    this.#loader.run(new Map());
  }

  #seed(demand: Demand, reply: unknown): void {
    const range = demand.ranges[0]!;
    try {
      const block = checkNotTooLong(
        readReply(reply, { ...demand.resultKey.query, ...range }, demand.fields),
      );
      if (isPastUnknownEnd(block)) return;
      this.#shown = new this.#Result(demand.resultKey);
      // A block that ends early is shown, but its range is still fetched.
      this.#store(demand, isShort(block) ? { ...block, end: block.loadedEnd } : block);
    } catch (error) {
      this.#loader.fail(jobIdOf(demand, range), error);
    }
  }

  #jobsFor(demand: Demand, parents: readonly string[]): Map<string, Job> {
    const { source, fields, resultKey, ranges, isPaged } = demand;
    const { id, query } = resultKey;
    const result = [this.#shown, this.#next].find((one) => one?.key.id === id);
    const jobs = new Map<string, Job>();
    for (const range of ranges.filter((one) => !result?.has(one))) {
      const choices = this.#choices?.id === demand.choicesId ? undefined : query.choices;
      // Each page requests totals, so that they are as fresh as its rows. Virtual blocks share theirs.
      const totals = !isPaged && !query.groupBy && result?.totals ? undefined : query.totals;
      const request = { ...range, ...query, choices, totals };
      jobs.set(jobIdOf(demand, range), async (signal) => {
        const send = sender(source, fields, signal);
        let block = await fetchRange(send, request);
        if (isPaged && isPastUnknownEnd(block) && result?.loadedEnd !== range.start) {
          block = { ...block, rowCount: await findRowCount(send, request) };
        }
        return () => this.#store(this.#committed!, block);
      });
    }
    for (const parent of result && result === this.#shown ? parents : []) {
      if (result!.children.has(parent)) continue;
      jobs.set(JSON.stringify([parent, id]), async (signal) => {
        const children = await fetchChildren(sender(source, fields, signal), query, parent);
        return () => result!.children.set(parent, children);
      });
    }
    return jobs;
  }

  #store(demand: Demand, block: Block): void {
    if (this.#shown?.key.id !== demand.resultKey.id)
      this.#next ??= new this.#Result(demand.resultKey);
    (this.#next ?? this.#shown!).add(block, demand.ranges);
    for (const { data } of block.records) this.#generations.set(data, demand.resultKey.generation);
    if (block.choices) this.#choices = { id: demand.choicesId, values: block.choices };
    this.#publish(demand);
  }

  /** Shows the next result if all the demanded ranges are loaded, and returns whether it did. */
  #publish({ ranges, isPaged }: Demand): boolean {
    const next = this.#next;
    const isLoaded = (range: RowRange): boolean =>
      next!.has(range) || range.start >= (next!.rowCount ?? Infinity);
    if (next && !ranges.every(isLoaded)) return false;
    this.#shown = next ?? this.#shown;
    this.#next = undefined;
    this.#shown?.trim?.(ranges, isPaged);
    return !!next;
  }
}
