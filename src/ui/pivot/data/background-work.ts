import type { Loadable } from './pivot-data.js';

/** Runs the steps of some work in tasks of their own, so that the page responds between them. */
export class BackgroundWork {
  readonly #onDone: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onDone: () => void) {
    this.#onDone = onDone;
  }

  /** A status that shows `value` while `step` is repeated until it returns true. Its `commit` starts the work. */
  loading<Value>(value: Value | undefined, step: () => boolean): Loadable<Value> {
    const run = (): void => {
      let isDone = true;
      try {
        isDone = step();
      } catch {
        // The next render meets the same error, and shows it.
      }
      this.#schedule(isDone ? this.#onDone : run);
    };
    return {
      value,
      isLoading: true,
      error: undefined,
      retry: undefined,
      commit: () => this.#schedule(run),
    };
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #schedule(task: () => void): void {
    this.stop();
    this.#timer = setTimeout(task);
  }
}
