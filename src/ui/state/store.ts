import { isRecord } from '../../core/base/content.js';
import { mapValues, pickBy } from '../../core/base/objects.js';

/** One part of a state. */
interface StatePart<Value> {
  readonly initial: Value;
  /** Returns the usable part of a stored value, which may be anything. A valid value is returned as is. */
  read(stored: unknown): Value | undefined;
  /** Leaves the part out of the state until it is used, so that a program which compares states sees no change. */
  readonly isOptional?: boolean;
}

/** The parts to change, or a function that gives them for the current state. */
export type StateChange<State> = Partial<State> | ((current: Required<State>) => Partial<State>);

export const withoutMissing = <Parts extends object>(parts: Parts | undefined): Partial<Parts> =>
  pickBy(parts ?? {}, (value) => value !== undefined && value !== null);

/** The parts of a state, with their defaults and the ways to read them. */
export class StateFormat<State extends object> {
  /** The state before any change, without its optional parts. */
  readonly initial: State;
  readonly defaults: Required<State>;
  readonly #parts: ReadonlyMap<string, StatePart<unknown>>;

  constructor(parts: { readonly [Name in keyof State]-?: StatePart<NonNullable<State[Name]>> }) {
    const all: Record<string, StatePart<unknown>> = parts;
    this.#parts = new Map(Object.entries(all));
    this.defaults = mapValues(all, ({ initial }) => initial) as Required<State>;
    this.initial = pickBy(this.defaults, (_, name) => !all[name]!.isOptional) as State;
  }

  /** The parts that a stored state holds, each made valid. */
  read(stored: unknown): Partial<State> {
    return isRecord(stored) ? this.repair(withoutMissing(stored)) : {};
  }

  /** Resets each invalid part to its default. Unknown properties are kept as they are. */
  repair(parts: object | undefined): Partial<State> {
    return mapValues({ ...parts }, (value, name) => {
      const part = this.#parts.get(name);
      return part ? (part.read(value) ?? part.initial) : value;
    }) as Partial<State>;
  }
}

/**
 * Holds a state of which a parent may control some parts. Each change applies to the result of the previous
 * one, even if that has not been rendered. At the next render the controlled parts take precedence again.
 */
export class StateStore<State extends object> {
  readonly #format: StateFormat<State>;
  #own: State;
  #current: State;

  constructor(format: StateFormat<State>, defaultState: unknown) {
    this.#format = format;
    this.#own = this.#current = { ...format.initial, ...format.read(defaultState) };
  }

  get current(): Required<State> {
    return { ...this.#format.defaults, ...this.#current };
  }

  /** The state for a render, given the parts that the parent controls. */
  resolve(controlled: unknown): State {
    return { ...this.#own, ...this.#format.read(controlled) };
  }

  /** Makes the state of a committed render the base of the next change. */
  adopt(state: State): void {
    this.#current = state;
  }

  /** Gives the new state, without the optional parts that are unused. */
  update(change: StateChange<State>): State {
    const parts = typeof change === 'function' ? change(this.current) : change;
    this.#own = this.#current = { ...this.#current, ...this.#format.repair(parts) };
    return this.#own;
  }
}
