import { isElement, isObject } from '../../core/base/content.js';

/** Caches the last result of a function, until it is called with other arguments. */
export function memoize<Inputs extends unknown[], Result>(
  compute: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  let last: { inputs: Inputs; result: Result } | undefined;
  return (...inputs) => {
    // Lists and plain objects are parts of the state, which may be recreated for each render.
    const same = (input: unknown, index: number): boolean =>
      isSame(input, last!.inputs[index], isObject(input) && 'isGrid' in input ? 0 : 2);
    if (!last || !inputs.every(same)) last = { inputs, result: compute(...inputs) };
    return last.result;
  };
}

/** Compares lists, plain objects and elements down to `depth`, but records and grids by identity. */
export function isSame(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (!depth || !isObject(a) || !isObject(b)) return false;
  if (isElement(a) && isElement(b)) {
    return a.type === b.type && a.key === b.key && isSame(a.props, b.props, depth - 1);
  }
  if (a.constructor !== b.constructor || !(Array.isArray(a) || a.constructor === Object)) {
    return false;
  }
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSame(a[key], b[key], /^(data|grid|ref)$/.test(key) ? 0 : depth - 1))
  );
}
