import { remember } from './remember.js';

type Results = Map<unknown, unknown>;

/** A constructor that returns its argument lets a subclass put a private field on any object. */
class Host {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: see above
    return object;
  }
}

class Stamped extends Host {
  readonly #results: Results = new Map();

  static resultsOf(object: object): Results {
    if (#results in object) return object.#results;
    if (Object.isExtensible(object)) return new Stamped(object).#results;
    return remember(ofFrozen, object, () => new Map());
  }
}

/** A store may freeze a Grid, and newer engines put no private field on a frozen object. */
const ofFrozen = new WeakMap<object, Results>();

/**
 * Computes once for each object, and keeps the result on it, unseen. V8's young collections keep all
 * values of a WeakMap alive, so through one, every table that was rendered would reach the old heap.
 */
export const perObject =
  <Key extends object, Result>(compute: (object: Key) => Result) =>
  (object: Key): Result =>
    remember(Stamped.resultsOf(object), compute, () => compute(object)) as Result;
