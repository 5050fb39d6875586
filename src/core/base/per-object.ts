import { remember } from './remember.js';

type Results = Map<unknown, unknown>;

/** A constructor that returns its argument lets a subclass put a private field on any object. */
class ReturnsArgument {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: see above
    return object;
  }
}

class WithResults extends ReturnsArgument {
  readonly #results: Results = new Map();

  static resultsOf(object: object): Results {
    if (#results in object) return object.#results;
    if (Object.isExtensible(object)) return new WithResults(object).#results;
    return remember(frozenResults, object, () => new Map());
  }
}

/** The fallback for frozen objects, which take no private field in newer engines. A store may freeze a Grid. */
const frozenResults = new WeakMap<object, Results>();

/**
 * Memoizes `compute` per object, in a private field on that object. V8's minor collections keep all values
 * of a WeakMap alive, so a WeakMap would promote every rendered table to the old generation.
 */
export const perObject =
  <Key extends object, Result>(compute: (object: Key) => Result) =>
  (object: Key): Result =>
    remember(WithResults.resultsOf(object), compute, () => compute(object)) as Result;
