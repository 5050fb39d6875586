import { isSame } from './memoize.js';

/** Props may be written inline, so lists and plain objects are compared down to this depth. */
const DEPTH = 8;

class Reference {
  readonly target: unknown;

  constructor(target: unknown) {
    this.target = target;
  }
}

/** Marks an input that is too large to compare by its contents. */
export const byIdentity = (target: unknown): object => new Reference(target);

export const isSameInput = (a: unknown, b: unknown): boolean =>
  a instanceof Reference && b instanceof Reference ? a.target === b.target : isSame(a, b, DEPTH);

/** Caches the last result under each name, until its inputs change. */
export class Memo {
  readonly #results = new Map<string, { inputs: unknown[]; result: unknown }>();

  readonly get = <Result>(name: string, inputs: unknown[], compute: () => Result): Result => {
    const last = this.#results.get(name);
    if (last?.inputs.every((input, at) => isSameInput(input, inputs[at])))
      return last.result as Result;
    const result = compute();
    this.#results.set(name, { inputs, result });
    return result;
  };
}
