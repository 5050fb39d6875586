import { failUnlocated, quote } from '../../core/base/errors.js';
import { nearest } from '../../core/base/names.js';
import { remember } from '../../core/base/remember.js';
import type { Inputs } from '../../features/calculations/calculation.js';
import { toInput } from '../../features/calculations/calculation.js';
import type { Measure } from './measure.js';

export const failUnknownInput = (name: string, known: Iterable<string>, hint = ''): never =>
  failUnlocated(
    'unknown-name',
    `there is no value named ${quote(name)}. Did you mean ${quote(nearest(name, known))}?${hint}`,
  );

const READ = Symbol('read');
const NAMES = Symbol('names');

interface MeasureInputs {
  [READ](index: number): unknown;
  [NAMES]: string[];
}

/** Only an unknown name gets as far as this prototype. */
const UNKNOWN_NAMES = /* @__PURE__ */ new Proxy(
  {},
  {
    get: (_, name, inputs: MeasureInputs) =>
      typeof name === 'string' ? failUnknownInput(name, inputs[NAMES]) : undefined,
  },
);

/** The getter for each index. With the same getters, the engine sees one shape in all pivots of the same values. */
const getters = new Map<number, (this: MeasureInputs) => unknown>();

/**
 * What calculated measures read. Cells share one object with a getter for each measure, since a proxy would take
 * several times as long. `read` gets the index of a measure.
 */
export function measureInputs(
  measures: readonly Measure[],
  read: (index: number) => unknown,
): Inputs {
  const names = measures.map(({ name }) => name);
  const inputs = Object.create(UNKNOWN_NAMES, {
    [READ]: { value: read },
    [NAMES]: { value: names },
  });
  measures.forEach(({ name, source }, index) => {
    if (names.indexOf(name) < index) return;
    const get = remember(
      getters,
      index,
      () =>
        function (this: MeasureInputs) {
          return toInput(this[READ](index));
        },
    );
    Object.defineProperty(inputs, name, { get, enumerable: typeof source === 'function' });
  });
  return inputs;
}
