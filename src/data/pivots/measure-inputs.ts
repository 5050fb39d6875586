import { failUnlocated, quote } from '../../core/base/errors.js';
import { nearest } from '../../core/base/names.js';
import type { Inputs } from '../../features/calculations/calculation.js';
import { inputsFrom, toInput } from '../../features/calculations/calculation.js';
import type { Measure } from './measure.js';

export const failUnknownInput = (name: string, known: Iterable<string>, hint = ''): never =>
  failUnlocated(
    'unknown-name',
    `there is no value named ${quote(name)}. Did you mean ${quote(nearest(name, known))}?${hint}`,
  );

/**
 * What calculated measures read. Cells share one object with a getter for each measure, since a proxy would take
 * several times as long. `read` gets the index of a measure. Only an unknown name reaches the proxy behind it.
 */
export function measureInputs(
  measures: readonly Measure[],
  read: (index: number) => unknown,
): Inputs {
  const names = measures.map(({ name }) => name);
  const inputs = Object.create(inputsFrom((name) => failUnknownInput(name, names), {}));
  measures.forEach(({ name, source }, index) => {
    if (names.indexOf(name) < index) return;
    const get = (): unknown => toInput(read(index));
    Object.defineProperty(inputs, name, { get, enumerable: typeof source === 'function' });
  });
  return inputs;
}
