/** One part of the state. */
export interface Part<Value> {
  readonly initial: Value;
  /** What can be used of a stored value, which may be anything. A whole one comes back as it is. */
  read(stored: unknown): Value | undefined;
  /** Left out of the state until it is used, so that a program which compares states sees no change. */
  readonly optional?: boolean;
  /** Whether it decides which rows there are, or their order. */
  readonly picksRows?: boolean;
}

export type Parts<State> = { readonly [Name in keyof State]-?: Part<NonNullable<State[Name]>> };

/** `part` wins, except where it is missing. */
export function overlay<T extends object>(base: T, part: Partial<T> | undefined): T {
  return { ...base, ...withoutMissing(part) };
}

export const withoutMissing = (part: object | undefined): object =>
  Object.fromEntries(
    Object.entries(part ?? {}).filter(([, value]) => value !== undefined && value !== null),
  );

/** Gives each damaged part its default. What is no part of ours stays as it is. */
export function readParts(parts: ReadonlyMap<string, Part<unknown>>, stored: object): object {
  return Object.fromEntries(
    Object.entries(stored ?? {}).map(([name, value]) => {
      const part = parts.get(name);
      return [name, part ? (part.read(value) ?? part.initial) : value];
    }),
  );
}

const isText = (value: unknown): value is string => typeof value === 'string';

/** A list of the names of rows or columns. A number is taken for its text, as a `rowKey` is. */
export const NAMES: Part<readonly string[]> = {
  initial: [],
  read(stored) {
    if (!Array.isArray(stored)) return undefined;
    if (stored.every(isText)) return stored;
    return stored.filter((name) => isText(name) || typeof name === 'number').map(String);
  },
};

export const toggle = (names: readonly string[], name: string): string[] =>
  names.includes(name) ? names.filter((other) => other !== name) : [...names, name];
