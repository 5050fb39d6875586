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

/** The values that a calculation can read in one cell. */
export interface Inputs {
  /** Throws if the name is unknown. */
  read(name: string): unknown;
  /** The names that the callback can enumerate. Calculated ones are left out, since they may depend on it. */
  names(): string[];
}

// A proxy computes only the inputs that are read. That gives the order of calculations, and finds misspelt names.
const AS_OBJECT: ProxyHandler<Inputs> = {
  get: (inputs, name) => (typeof name === 'string' ? toInput(inputs.read(name)) : undefined),
  has: (inputs, name) => inputs.names().includes(name as string),
  ownKeys: (inputs) => inputs.names(),
  getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
};

/** A date becomes its milliseconds. Text that is neither a number nor a date stays as it is. */
function toInput(value: unknown): unknown {
  if (isMissing(value)) return undefined;
  const scalar = toScalar(value);
  return isNumeric(scalar) ? Number(scalar) : (toMoment(scalar)?.time ?? value);
}

/** The calculations under way, outermost first. */
const running: (readonly [Calculation, row: unknown])[] = [];

/** `row` tells the cells of a column apart, since through a formula one may depend on another. */
export function runCalculation(
  calculation: Calculation,
  inputs: Inputs,
  row?: unknown,
): number | undefined {
  const start = running.findIndex((entry) => entry[0] === calculation && entry[1] === row);
  running.push([calculation, row]);
  try {
    if (start >= 0) {
      const path = running.slice(start).map(([{ name }]) => quote(name));
      failUnlocated(
        'cycle',
        `a value depends on itself: ${path.join(' → ')}. Break one of these links.`,
      );
    }
    const result =
      calculation.calculate(new Proxy(inputs, AS_OBJECT) as object as Record<string, number>) ??
      Number.NaN;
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
