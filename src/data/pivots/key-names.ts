import { nameOfKey } from '../../features/records/group-lines.js';
import type { PivotGrouper } from './fields.js';
import { failUnknownInput } from './measure-inputs.js';
import { findPeriod } from './period-keys.js';

/** The names that a field's calculated lines may use. The data may lack a key, so not every other name is wrong. */
export class KeyNames {
  readonly #field: PivotGrouper;
  readonly #known: Set<string>;
  readonly #absent = new Set<string>();

  /** `names` are those of the field's keys in all groups. */
  constructor(field: PivotGrouper, names: readonly string[]) {
    const { order, hierarchy, calculations = [] } = field;
    const listed = hierarchy?.ids() ?? (Array.isArray(order) ? order.map(nameOfKey) : []);
    this.#field = field;
    this.#known = new Set([...names, ...listed, ...calculations.map(({ name }) => name)]);
  }

  /** Unless `order` or `tree` lists the keys, a name counts as a key without records if it is no misspelling. */
  check(name: string): void {
    if (this.#known.has(name) || this.#absent.has(name)) return;
    const { periods, order, hierarchy } = this.#field;
    if (hierarchy) failUnknownInput(name, this.#known);
    const isAbsent = periods
      ? findPeriod(periods, name) !== undefined
      : !Array.isArray(order) && ![...this.#known].some((known) => isMisspelling(name, known));
    if (!isAbsent)
      failUnknownInput(name, this.#known, ' If it is a key without records, list it in order.');
    this.#absent.add(name);
  }
}

/** Whether two names differ only in case, or by one letter in a longer word. "Plan B" and "Q3" are other keys. */
export function isMisspelling(name: string, known: string): boolean {
  let [a, b] = [name.toLowerCase(), known.toLowerCase()];
  if (a === b) return true;
  const wordsOf = (text: string): string => text.replace(/\p{L}{4,}/gu, '*');
  if (wordsOf(a) !== wordsOf(b)) return false;
  while (a[0] === b[0]) [a, b] = [a.slice(1), b.slice(1)];
  while (a && a.at(-1) === b.at(-1)) [a, b] = [a.slice(0, -1), b.slice(0, -1)];
  const isSwap = a.length === 2 && b === `${a[1]}${a[0]}`;
  return isSwap || Math.max(a.length, b.length) === 1;
}
