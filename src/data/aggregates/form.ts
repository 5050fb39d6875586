import { isRecord } from '../../core/base/content.js';
import { failUnlocated, quote } from '../../core/base/errors.js';
import type { AnyRecord } from '../../core/options/types.js';
import { isMissing } from '../../core/values/value.js';

// The plain form of a row of aggregates: where each key and value stands, and how JSON holds it.

/** The key of the row that gathers the keys past `top`. */
export const otherKey = (): AnyRecord => ({ other: true });

export const isOtherKey = (key: unknown): boolean => isRecord(key) && key.other === true;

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

/** A pivot without values counts its records. */
export function valueSpecsOf(given: unknown): AnyRecord[] {
  const specs = specsOf(given);
  return specs.length ? specs : [{}];
}

export const aggregateOf = ({ aggregate, field }: AnyRecord): unknown =>
  aggregate ?? (field === undefined ? 'count' : 'sum');

const nameOfField = (field: unknown): string | undefined =>
  /^(string|number)$/.test(typeof field) ? `${field}` : undefined;

/** Where the keys and the values of a pivot stand in a row, in the order of its options. */
export interface Names {
  readonly keys: readonly string[];
  readonly values: readonly string[];
}

/**
 * A key stands under its field, and a value under its name or else its field. Those that would
 * share a place get their period or aggregate added, as in `day:year` and `price:max`.
 */
export function namesOf(keys: readonly AnyRecord[], values: readonly AnyRecord[]): Names {
  const taken = new Set<string>();
  const take = (wanted: string): string => {
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted}:${count}`;
    taken.add(name);
    return name;
  };
  const keyNames = keys.map(({ field, by }, index) => {
    const isShared = keys.some((other, at) => at !== index && other.field === field);
    return take((nameOfField(field) ?? '') + (isShared && by ? `:${by}` : ''));
  });

  const wishes = values.map((spec) => {
    const [{ name, field }, how] = [spec, aggregateOf(spec)];
    const word = typeof how === 'string' ? how : 'value';
    return {
      base: nameOfField(name ?? field) ?? word,
      isNamed: name !== undefined,
      field,
      how,
      word,
    };
  });
  const valueNames: string[] = [];
  for (const wish of wishes) {
    const rivals = wishes.filter(({ base }) => base === wish.base);
    const twins = rivals.filter(({ field, how }) => field === wish.field && how === wish.how);
    const isShared =
      keyNames.includes(wish.base) || (!wish.isNamed && twins.length < rivals.length);
    valueNames.push(
      valueNames[wishes.indexOf(twins[0]!)] ?? take(wish.base + (isShared ? `:${wish.word}` : '')),
    );
  }
  return { keys: keyNames, values: valueNames };
}
