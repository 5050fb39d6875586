import type { Callback } from '../../core/base/callback.js';
import { describeCycle, failUnlocated, quote } from '../../core/base/errors.js';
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

/** The names that can be enumerated, which are those of inputs that are not calculated. */
export type Listed = Readonly<Record<string, unknown>>;

export const listedOf = (names: readonly string[]): Listed =>
  Object.fromEntries(names.map((name) => [name]));

/** `read` throws for an unknown name. */
export const inputsFrom = (read: (name: string) => unknown, listed: Listed): Inputs =>
  new Proxy(listed as Inputs, {
    get: (_, name) => (typeof name === 'string' ? toInput(read(name)) : undefined),
  });

/**
 * Stands for a value that exists but cannot be worked out, such as the total of a column without `total`. A formula
 * may give a missing input a default, but whatever is calculated from an unknown one is unknown too.
 */
export const UNKNOWN: number = Number.NaN;

/** A cell is blank where its value is unknown. */
export const blankIfUnknown = (value: unknown): unknown =>
  Number.isNaN(value) ? undefined : value;

/** The calculations under way, outermost first. */
const running: Calculation[] = [];
/** Why the innermost may give no number. By priority: `UNKNOWN`, `null` for a missing input, or an input's text. */
let cause: unknown;

/** A date becomes its milliseconds. Text that is neither a number nor a date stays as it is. */
export function toInput(value: unknown): unknown {
  if (Number.isFinite(value)) return value;
  if (isMissing(value)) {
    cause = Number.isNaN(value) || Number.isNaN(cause) ? UNKNOWN : null;
    return undefined;
  }
  const scalar = toScalar(value);
  const input = isNumeric(scalar) ? Number(scalar) : (toMoment(scalar)?.time ?? value);
  if (cause === undefined && typeof input === 'string') cause = input;
  return input;
}

/** Gives a number, `UNKNOWN`, or undefined for a blank. */
export function runCalculation(calculation: Calculation, inputs: Inputs): number | undefined {
  const start = running.indexOf(calculation);
  const outer = cause;
  running.push(calculation);
  cause = undefined;
  try {
    if (start >= 0) {
      const path = running.slice(start).map(({ name }) => quote(name));
      failUnlocated('cycle', `a value ${describeCycle(path)}`);
    }
    return checkResult(calculation.calculate(inputs));
  } finally {
    running.pop();
    cause = outer;
  }
}

function checkResult(result: unknown): number | undefined {
  if (Number.isNaN(cause)) return UNKNOWN;
  // Adding 0 turns -0 into 0.
  if (Number.isFinite(result)) return (result as number) + 0;
  if (typeof (result ?? 0) !== 'number') {
    failUnlocated('invalid-value', `calculate must return a number, not ${quote(result)}.`);
  }
  // Arithmetic on text such as "1,200" gives NaN. That is an error, since a total would skip a blank cell.
  if (Number.isNaN(result) && cause) {
    failUnlocated('invalid-value', `calculate got ${quote(cause)}, which is not a number.`);
  }
  return undefined;
}
