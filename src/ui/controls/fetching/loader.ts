import type { RecordSource, SourceReply } from '../../../server/protocol/protocol.js';
import type { Watcher } from '../../interactive/watchers.js';
import { ask, askForChildren, checkDistinct } from './ask.js';
import type { Query } from './query.js';
import type { Range } from './result.js';
import { Result } from './result.js';

/** What one render needs from the source. */
export interface Need {
  readonly source: RecordSource;
  readonly query: Query;
  /** The same for as long as replies can be put together. */
  readonly key: string;
  /** The same for as long as the same records match. */
  readonly matchKey: string;
  readonly rowKey: unknown;
  /** The same for as long as the choices of filters hold. */
  readonly choicesKey: string;
  readonly ranges: readonly Range[];
  /** The keys of the open records whose children the source has. */
  readonly parents: readonly string[];
  /** How many blocks to keep. */
  readonly capacity: number;
}

/** One request. Its result is a function, which is called only if the reply is still wanted. */
type Job = (signal: AbortSignal) => Promise<() => void>;

/** Sends the requests that a table needs, cancels the others, and keeps what comes back. */
export class Loader implements Watcher {
  /** What the table shows. It stays until the next result can fill the screen. */
  shown = new Result();
  choices: { key: string; values: SourceReply['choices'] } | undefined;
  /** Goes up with each reload. */
  turn = 0;
  #next: Result | undefined;
  readonly #flights = new Map<string, AbortController>();
  readonly #failures = new Map<string, unknown>();
  #drawn: Need | undefined;
  #need: Need | undefined;
  #redraw = (): void => {};

  /** Notes what a render needs, and tells how that stands. Nothing is sent until it is committed. */
  want(need: Need, redraw: () => void): { loading: boolean; error: unknown } {
    this.#drawn = need;
    this.#redraw = redraw;
    const ids = [...this.#jobsFor(need).keys()];
    return {
      loading: ids.some((id) => !this.#failures.has(id)),
      error: ids.map((id) => this.#failures.get(id)).find(Boolean),
    };
  }

  start(): () => void {
    return () => this.#keepOnly(new Map());
  }

  commit(): void {
    const need = this.#drawn!;
    const jobs = this.#jobsFor(need);
    this.#need = need;
    if (this.#next?.key !== need.key) this.#next = undefined;
    this.#keepOnly(jobs);
    for (const [id, job] of jobs) {
      if (!this.#flights.has(id) && !this.#failures.has(id)) void this.#run(id, job);
    }
    if (!jobs.size) this.#publish(need);
  }

  readonly retry = (): void => {
    this.#failures.clear();
    this.#redraw();
  };

  readonly reload = (): void => {
    this.turn++;
    this.#redraw();
  };

  /** Takes a reply that came before the first render. */
  seed(need: Need, reply: SourceReply): void {
    this.#take(need, need.ranges[0]!, reply);
  }

  #take(need: Need, range: Range, reply: SourceReply): void {
    checkDistinct(reply.records, need.rowKey);
    if (this.shown.key !== need.key) this.#next ??= new Result(need.key, need.matchKey);
    (this.#next ?? this.shown).add({ ...range, reply });
    if (reply.choices) this.choices = { key: need.choicesKey, values: reply.choices };
    this.#publish(need);
  }

  #publish({ ranges, capacity }: Need): void {
    const next = this.#next;
    const isThere = (range: Range): boolean =>
      next!.has(range) || range.start >= (next!.rowCount ?? Infinity);
    if (next && !ranges.every(isThere)) return;
    this.shown = next ?? this.shown;
    this.#next = undefined;
    this.shown.trim(ranges, capacity);
    if (next) this.#redraw();
  }

  #jobsFor(need: Need): Map<string, Job> {
    const { source, query, key, ranges, parents, capacity } = need;
    const result = [this.shown, this.#next].find((one) => one?.key === key);
    const jobs = new Map<string, Job>();
    for (const range of ranges.filter((one) => !result?.has(one))) {
      const choices = this.choices?.key === need.choicesKey ? undefined : query.choices;
      // A page brings its totals along, so that they are as new as its rows. Blocks share theirs.
      const hasTotals = capacity > 1 && !query.groupBy && result?.totals;
      const totals = hasTotals ? undefined : query.totals;
      jobs.set(`${range.start}-${range.end} ${key}`, async (signal) => {
        const reply = await ask(source, { ...range, ...query, choices, totals }, signal);
        return () => this.#take(this.#need!, range, reply);
      });
    }
    for (const parent of result === this.shown ? parents : []) {
      if (result!.children.has(parent)) continue;
      jobs.set(JSON.stringify([parent, key]), async (signal) => {
        const records = await askForChildren(source, query, parent, signal);
        return () => void result!.children.set(parent, records);
      });
    }
    return jobs;
  }

  async #run(id: string, job: Job): Promise<void> {
    const flight = new AbortController();
    this.#flights.set(id, flight);
    try {
      const keep = await job(flight.signal);
      // A source need not heed the signal, so a late reply is dropped here.
      if (flight.signal.aborted) return;
      keep();
    } catch (error) {
      if (flight.signal.aborted) return;
      this.#failures.set(id, error || new Error('The source failed.'));
    }
    this.#flights.delete(id);
    this.#redraw();
  }

  #keepOnly(jobs: ReadonlyMap<string, Job>): void {
    for (const id of this.#failures.keys()) if (!jobs.has(id)) this.#failures.delete(id);
    for (const [id, flight] of this.#flights) {
      if (jobs.has(id)) continue;
      this.#flights.delete(id);
      flight.abort();
    }
  }
}
