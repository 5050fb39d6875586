import { isSame } from '../../state/memoize.js';

/** Props may be written inline, so lists and plain objects are compared down to this depth. */
const DEPTH = 8;

/** Marks an input that is too large to compare by its contents. `isSame` does not look into `data`. */
export const byIdentity = (data: unknown): object => ({ data });

/** Caches the last result under each name, until its inputs change. */
export class Memo {
  readonly #results = new Map<string, { inputs: unknown[]; result: unknown }>();

  readonly get = <Result>(name: string, inputs: unknown[], compute: () => Result): Result => {
    const last = this.#results.get(name);
    if (last && isSame(last.inputs, inputs, DEPTH)) return last.result as Result;
    const result = compute();
    this.#results.set(name, { inputs, result });
    return result;
  };
}
