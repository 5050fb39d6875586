/** The kind of a `TableError`. Codes are stable; messages may change. */
export type TableErrorCode =
  | 'callback'
  | 'collision'
  | 'cycle'
  | 'database'
  | 'duplicate-name'
  | 'invalid-attribute'
  | 'invalid-child'
  | 'invalid-name'
  | 'invalid-option'
  | 'invalid-request'
  | 'invalid-selector'
  | 'invalid-span'
  | 'invalid-tree'
  | 'invalid-value'
  | 'limit'
  | 'missing-feature'
  | 'missing-peer'
  | 'unknown-name';

/** The error that the library throws. Its message names the location and says how to fix the problem. */
export class TableError extends Error {
  override readonly name = 'TableError';
  readonly code: TableErrorCode;

  constructor(code: TableErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

export function fail(code: TableErrorCode, message: string): never {
  throw new TableError(code, message);
}

/** A location for an error message. A function builds the text lazily, since most calls never need it. */
export type Place = string | (() => string);

export const describePlace = (place: Place): string =>
  typeof place === 'string' ? place : place();

const unlocated = new WeakSet<Error>();

/** Throws from code that does not know its cell. A caller adds the location with `locate`. */
export function failUnlocated(code: TableErrorCode, message: string, cause?: unknown): never {
  const error = new TableError(code, message, cause === undefined ? undefined : { cause });
  unlocated.add(error);
  throw error;
}

export const isThenable = (value: unknown): boolean =>
  typeof (value as { then?: unknown } | undefined)?.then === 'function';

/** Turns whatever was thrown at `place` into a TableError that names the place once. */
export function locate(error: unknown, place: string): TableError {
  // A thrown promise is not an error: it tells the framework to suspend.
  if (isThenable(error)) throw error;
  if (error instanceof TableError) {
    return unlocated.has(error)
      ? new TableError(
          error.code,
          `At ${place}: ${error.message}`,
          'cause' in error ? error : undefined,
        )
      : error;
  }
  return new TableError('callback', `A callback threw at ${place}: ${error}`, { cause: error });
}

/** Ends the message of a `cycle` error. */
export const describeCycle = (steps: readonly string[]): string =>
  `depends on itself: ${steps.join(' → ')}. Break one of these links.`;

/** A value as it appears in a message: short, and never `[object Object]`. */
export function quote(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  return value && typeof value === 'object' ? 'an object' : String(value);
}
