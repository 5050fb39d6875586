import { isRecord, isTextOrNumber } from '../../core/base/content.js';
import { failUnlocated, quote } from '../../core/base/errors.js';
import type { AnyRecord } from '../../core/options/types.js';
import { isSameAggregate, nameOfAggregate } from '../../core/values/aggregate.js';
import { isMissing } from '../../core/values/value.js';

// The plain form of a row of aggregates: the property name of each key and value, and their JSON encoding.

/** The key of the "Other" row, which groups the keys past `top`. */
export const otherKey = (): AnyRecord => ({ other: true });

export const isOtherKey = (key: unknown): boolean => isRecord(key) && key.other === true;

/** The key of a total over a node of a tree and its descendants. The id alone means the node's own records. */
export const subtreeKey = (id: unknown): AnyRecord => ({ subtree: id });

/** The id in a key that `subtreeKey` made. Undefined for any other key. */
export const subtreeOf = (key: unknown): unknown => (isRecord(key) ? key.subtree : undefined);

/** Wraps what JSON would lose or change. */
export function toPlain(value: unknown): unknown {
  if (typeof value === 'bigint') return { bigint: `${value}` };
  if (value instanceof Date) return { date: value.toISOString() };
  if (typeof value !== 'number') return value ?? null;
  // Adding 0 turns -0 into 0.
  return Number.isFinite(value) ? value + 0 : Number.isNaN(value) ? null : { number: `${value}` };
}

const UNWRAP: Readonly<Record<string, (text: string) => unknown>> = {
  bigint: (text) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined),
  date: (text) => new Date(text),
  number: Number,
};

export function fromPlain(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const [kind = '', ...others] = Object.keys(value);
  if (others.length || !Object.hasOwn(UNWRAP, kind)) return value;
  const unwrapped = UNWRAP[kind]!(`${value[kind]}`);
  return isMissing(unwrapped)
    ? failUnlocated('invalid-value', `${quote(value[kind])} is no ${kind}.`)
    : unwrapped;
}

/** The fields or the values of a pivot, each as an object. */
export const specsOf = (given: unknown): AnyRecord[] =>
  [given ?? []].flat().map((one) => (isRecord(one) ? one : { field: one }));

/** The values that rows of aggregates hold, which are those without `calculate`. The default is a count. */
export function valueSpecsOf(given: unknown): AnyRecord[] {
  const specs = specsOf(given);
  return specs.length ? specs.filter(({ calculate }) => !calculate) : [{}];
}

export const aggregateOf = ({ aggregate, field }: AnyRecord): unknown =>
  aggregate ?? (field === undefined ? 'count' : 'sum');

const nameOfField = (field: unknown): string | undefined =>
  isTextOrNumber(field) ? `${field}` : undefined;

/** The property names of a pivot's keys and values in a row, in the order of its options. */
export interface Names {
  readonly keys: readonly string[];
  readonly values: readonly string[];
}

/** Adds a name to `taken`, with a number if it is there already. */
export function reserveName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}:${count}`;
  taken.add(name);
  return name;
}

/** A key is named after its field. Keys that share a field get their period added, as in `day:year`. */
export const keyNamesOf = (keys: readonly AnyRecord[], taken: Set<string>): string[] =>
  keys.map(({ field, by }, index) => {
    const isShared = keys.some((other, at) => at !== index && other.field === field);
    return reserveName((nameOfField(field) ?? '') + (isShared && by ? `:${by}` : ''), taken);
  });

/** A value is named after its `name` or else its field. One whose name would collide gets its aggregate added. */
export function namesOf(keys: readonly AnyRecord[], values: readonly AnyRecord[]): Names {
  const taken = new Set<string>();
  const keyNames = keyNamesOf(keys, taken);
  const candidates = values.map((spec) => {
    const [{ name, field }, how] = [spec, aggregateOf(spec)];
    const word = nameOfAggregate(how);
    return {
      base: nameOfField(name ?? field) ?? word,
      isNamed: name !== undefined,
      field,
      how,
      word,
    };
  });
  const valueNames: string[] = [];
  for (const candidate of candidates) {
    const sameName = candidates.filter(({ base }) => base === candidate.base);
    const identical = sameName.filter(
      ({ field, how }) => field === candidate.field && isSameAggregate(how, candidate.how),
    );
    const isShared =
      keyNames.includes(candidate.base) ||
      (!candidate.isNamed && identical.length < sameName.length);
    valueNames.push(
      valueNames[candidates.indexOf(identical[0]!)] ??
        reserveName(candidate.base + (isShared ? `:${candidate.word}` : ''), taken),
    );
  }
  return { keys: keyNames, values: valueNames };
}
