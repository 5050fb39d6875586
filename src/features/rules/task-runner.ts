import { describeCycle, locate, TableError } from '../../core/base/errors.js';

/** A value that is computed on first use. */
export interface Task {
  compute(): unknown;
  describe(): string;
  /**
   * Predicts the tasks that the dependency chain through `recent` and this task will need, farthest
   * first, such as the cells above in a running total.
   */
  ahead(recent: readonly Task[]): Iterable<Task>;
  state?: 'running' | 'done';
  result?: unknown;
  error?: TableError;
}

const PRECOMPUTE_DEPTH = 64;
const MAX_DEPTH = 256;

class Postponed {
  readonly task: Task;
  constructor(task: Task) {
    this.task = task;
  }
}

const isCycle = (error: unknown): boolean => error instanceof TableError && error.code === 'cycle';

/**
 * Runs tasks that depend on each other, without overflowing the call stack. A deep chain along rows
 * or columns is computed from its far end, so each task runs once. Any other deep chain is aborted:
 * its tail is computed first, and the tasks that were waiting restart.
 */
export class TaskRunner {
  /** The tasks that are waiting for a result, outermost first. */
  readonly stack: Task[] = [];
  #depth = 0;
  #isPrecomputing = false;

  read(task: Task): unknown {
    if (task.state === 'running') throw this.#cycle(task);
    if (!task.state) this.#depth ? this.#run(task) : this.#runFromTop(task);
    if (task.error) throw task.error;
    return task.result;
  }

  /** Pops and resets the tasks above `height`, which an error left unfinished. */
  unwind(height: number): void {
    while (this.stack.length > height) {
      const task = this.stack.pop()!;
      if (task.state === 'running') task.state = undefined;
    }
  }

  #runFromTop(first: Task): void {
    const pending = [{ task: first, height: 0 }];
    for (let next = pending.at(-1); next; next = pending.at(-1)) {
      this.unwind(next.height);
      try {
        this.#run(next.task);
        pending.pop();
      } catch (error) {
        if (!(error instanceof Postponed)) {
          this.unwind(0);
          throw error;
        }
        pending.push({ task: error.task, height: this.stack.length });
      }
    }
  }

  #run(task: Task): void {
    if (this.#depth >= MAX_DEPTH) throw new Postponed(task);
    if (this.#depth === PRECOMPUTE_DEPTH && !this.#isPrecomputing) this.#precompute(task);
    if (task.state) return;
    const height = this.stack.push(task) - 1;
    task.state = 'running';
    this.#depth++;
    try {
      task.result = task.compute();
    } catch (error) {
      if (error instanceof Postponed || isCycle(error)) throw error;
      task.error = locate(error, task.describe());
    } finally {
      this.#depth--;
    }
    task.state = 'done';
    this.unwind(height);
  }

  #precompute(task: Task): void {
    const height = this.stack.length;
    this.#isPrecomputing = true;
    try {
      for (const next of task.ahead(this.stack.slice(-PRECOMPUTE_DEPTH / 2))) {
        if (!next.state) this.#run(next);
      }
    } catch {
      // The prediction was wrong. A real error is thrown again when its task is read.
      this.unwind(height);
    }
    this.#isPrecomputing = false;
  }

  #cycle(task: Task): TableError {
    const path = [...this.stack.slice(this.stack.indexOf(task)), task];
    const steps = (path.length > 12 ? [...path.slice(0, 6), null, ...path.slice(-5)] : path).map(
      (step) => step?.describe() ?? `(${path.length - 11} more)`,
    );
    return new TableError('cycle', `A value ${describeCycle(steps)}`);
  }
}
