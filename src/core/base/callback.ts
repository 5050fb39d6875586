/**
 * A function whose parameters may be declared more narrowly than its caller knows them. A user's
 * `(order: Order) => …` is called with records that the library knows only as `unknown`. TypeScript
 * allows that for methods, so the type is taken from one.
 */
export type Callback<Args extends unknown[], Result> = { call(...args: Args): Result }['call'];
