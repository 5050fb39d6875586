/** One request. It resolves to a function that stores the result, which is not called after an abort. */
export type Job = (signal: AbortSignal) => Promise<() => void>;

/** Runs the jobs that a table needs, cancels the others, and remembers which have failed. */
export class Loader {
  readonly #running = new Map<string, AbortController>();
  readonly #failures = new Map<string, unknown>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** The combined status of some jobs. A job that has not failed is loading, even before it starts. */
  statusOf(jobs: ReadonlyMap<string, Job>): { isLoading: boolean; error: unknown } {
    const errors = Array.from(jobs.keys(), (id) => this.#failures.get(id));
    return { isLoading: errors.some((error) => !error), error: errors.find(Boolean) };
  }

  /** Makes these the only jobs. A failed one runs again only after `retry`. */
  run(jobs: ReadonlyMap<string, Job>): void {
    for (const id of this.#failures.keys()) if (!jobs.has(id)) this.#failures.delete(id);
    for (const [id, running] of this.#running) {
      if (jobs.has(id)) continue;
      this.#running.delete(id);
      running.abort();
    }
    for (const [id, job] of jobs) {
      if (!this.#running.has(id) && !this.#failures.has(id)) void this.#start(id, job);
    }
  }

  fail(id: string, error: unknown): void {
    this.#failures.set(id, error || new Error('The source failed.'));
  }

  readonly retry = (): void => {
    this.#failures.clear();
    this.#onChange();
  };

  async #start(id: string, job: Job): Promise<void> {
    const running = new AbortController();
    this.#running.set(id, running);
    try {
      const store = await job(running.signal);
      if (running.signal.aborted) return;
      store();
    } catch (error) {
      if (running.signal.aborted) return;
      this.fail(id, error);
    }
    this.#running.delete(id);
    this.#onChange();
  }
}
