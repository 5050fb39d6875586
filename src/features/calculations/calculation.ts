import type { Callback } from '../../core/base/callback.js';
import { failUnlocated, quote } from '../../core/base/errors.js';
import { nearest } from '../../core/base/names.js';
import { toMoment } from '../../core/values/dates.js';
import { isMissing, isNumeric, toScalar } from '../../core/values/value.js';

/**
 * Computes a number from other values, which it gets by name. A missing one is `undefined`, though its type
 * says `number`: arithmetic then gives NaN, and a result that is not finite is blank.
 */
export type Calculate<Names extends string = string, Others extends string = never> = Callback<
  [values: Readonly<Record<Names, number> & Record<Others, number>>],
  number | null | undefined
>;

/** The `calculate` of a column, or of a pivot's value or line. */
export interface Calculation {
  readonly name: string;
  readonly calculate: Calculate;
}

/** The argument of a `calculate`. It computes only what is read, which gives calculations their order. */
export type Inputs = Readonly<Record<string, number>>;

/** `read` throws for an unknown name. `names` gives those that can be enumerated, which are not calculated. */
export const inputsFrom = (read: (name: string) => unknown, names: () => string[]): Inputs =>
  new Proxy(
    {},
    {
      get: (_, name) => (typeof name === 'string' ? toInput(read(name)) : undefined),
      has: (_, name) => names().includes(name as string),
      ownKeys: names,
      getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
    },
  );

/** A date becomes its milliseconds. Text that is neither a number nor a date stays as it is. */
export function toInput(value: unknown): unknown {
  if (Number.isFinite(value)) return value;
  if (isMissing(value)) return undefined;
  const scalar = toScalar(value);
  return isNumeric(scalar) ? Number(scalar) : (toMoment(scalar)?.time ?? value);
}

/** The calculations under way, outermost first. */
const running: Calculation[] = [];

/** A calculation that is reached again while it runs depends on itself. */
export function runCalculation(calculation: Calculation, inputs: Inputs): number | undefined {
  const start = running.indexOf(calculation);
  running.push(calculation);
  try {
    if (start >= 0) {
      const path = running.slice(start).map(({ name }) => quote(name));
      failUnlocated(
        'cycle',
        `a value depends on itself: ${path.join(' → ')}. Break one of these links.`,
      );
    }
    const result = calculation.calculate(inputs) ?? Number.NaN;
    if (typeof result !== 'number') {
      failUnlocated('invalid-value', `calculate must return a number, not ${quote(result)}.`);
    }
    // Adding 0 turns -0 into 0.
    return Number.isFinite(result) ? result + 0 : undefined;
  } finally {
    running.pop();
  }
}

export const failUnknownInput = (name: string, known: Iterable<string>, hint = ''): never =>
  failUnlocated(
    'unknown-name',
    `there is no value named ${quote(name)}. Did you mean ${quote(nearest(name, known))}?${hint}`,
  );
