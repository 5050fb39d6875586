import { fail, locate, quote } from '../../core/base/errors.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { Aggregate } from '../../core/values/aggregate.js';
import { accumulate, nameOfAggregate } from '../../core/values/aggregate.js';
import { fromDecimal, toDecimal } from '../../core/values/decimal.js';
import type { Parse, Reader } from '../../core/values/field.js';
import { parsed } from '../../core/values/field.js';
import { isMissing, isNumeric, toNumber, valueKind } from '../../core/values/value.js';
import { UNKNOWN } from '../../features/calculations/calculation.js';
import type { BucketResults, GroupingLevel } from '../pivots/bucket-aggregates.js';
import type { Fact, Facts } from './facts.js';
import { levelOf } from './facts.js';
import { aggregateOf, fromPlain } from './form.js';

/** The aggregates whose totals can be computed from cells, each with the aggregate that merges the cells. */
export const FROM_CELLS: ReadonlyMap<unknown, Aggregate> = new Map([
  ['sum', 'sum'],
  ['count', 'sum'],
  ['min', 'min'],
  ['max', 'max'],
] as const);

/** One measure of a pivot, read from rows of aggregates. */
export class GivenValue {
  readonly #facts: Facts;
  readonly #name: string;
  readonly #aggregate: unknown;
  readonly #merge: Aggregate | undefined;
  readonly #locale: string;
  /** The value in each row, by its index. Undefined where a row has none. */
  readonly #values: unknown[] = [];

  constructor(facts: Facts, name: string, spec: AnyRecord, read: Reader, locale: string) {
    const aggregate = aggregateOf(spec);
    this.#facts = facts;
    this.#name = name;
    this.#aggregate = aggregate;
    this.#merge = FROM_CELLS.get(aggregate);
    this.#locale = locale;
    // Database drivers return decimals and big integers as text, where `pivot` would have numbers.
    const isBuiltIn = typeof aggregate !== 'function' && aggregate !== 'given';
    for (const { row, index } of [...facts.cells, ...facts.totals]) {
      try {
        const value = parsed(fromPlain(read(row, index)), spec.parse as Parse | undefined);
        const needsConversion = isBuiltIn && typeof value !== 'number' && isNumeric(value);
        this.#values[index] = needsConversion ? fromDecimal(toDecimal(value)) : value;
      } catch (error) {
        throw locate(error, `row ${index}`);
      }
    }
    for (const total of facts.totals) this.#checkHasCells(total);
  }

  /** Throws early if a total at this level is missing, rather than when the table is rendered. */
  checkLevel(level: GroupingLevel): void {
    if (this.#merge) return;
    for (const cells of this.#facts.blocksAt(level).values()) {
      if (this.#facts.needsTotal(cells, level)) this.#valueOf(cells, level);
    }
  }

  /** The measure's values in the buckets of a pivot, given the bucket of each cell. */
  inBuckets(buckets: Int32Array, count: number, cellLevel: GroupingLevel): BucketResults {
    const { cells } = this.#facts;
    // A linked list for each bucket, by positions from 1. Only "Other" can hold several cells.
    const [first, next] = [new Int32Array(count), new Int32Array(cells.length + 1)];
    buckets.forEach((bucket, index) => {
      next[index + 1] = first[bucket]!;
      first[bucket] = index + 1;
    });
    return {
      result: (wanted, level = cellLevel) => {
        const found: Fact[] = [];
        for (const bucket of wanted) {
          for (let at = first[bucket]!; at; at = next[at]!) found.push(cells[at - 1]!);
        }
        return found.length ? (this.#valueOf(found, level) ?? undefined) : undefined;
      },
    };
  }

  /** The value of `cells`, which are the remaining cells of a line or a total at `level`. */
  #valueOf(cells: readonly Fact[], level: GroupingLevel): unknown {
    const facts = this.#facts;
    const block = facts.blockOf(cells[0]!, level);
    const isOneBlock = cells.every((cell) => facts.blockOf(cell, level) === block);
    const fact = isOneBlock ? facts.at(block) : undefined;
    const given = fact && this.#values[fact.index];
    if (fact === cells[0]) return given;
    if (given === undefined && this.#merge) return this.#merged(cells, this.#merge);
    if (!isOneBlock) this.#failMissing('"Other"', 'the key { other: true }');
    const all = facts.blocksAt(level).get(block)!;
    if (cells.length < all.length) return this.#valueOfSubset(cells, all, given);
    if (given !== undefined) return given;
    const names = facts.namesAt(level).map(quote).join(' and ');
    const place = facts.describe(cells[0]!, level);
    return this.#failMissing(
      names ? `the total ${place}` : place,
      names ? `only ${names} as keys` : 'no keys',
    );
  }

  /** The value of some of the cells that a given total covers. `UNKNOWN` if it cannot be worked out. */
  #valueOfSubset(cells: readonly Fact[], all: readonly Fact[], total: unknown): unknown {
    const merge = this.#merge;
    if (!merge) return UNKNOWN;
    const values = cells.map(({ index }) => this.#values[index]).filter((one) => !isMissing(one));
    if (!values.some((one) => typeof one === 'string' && valueKind(one) === 'text')) {
      return this.#merged(cells, merge);
    }
    // Only a database can add text, such as intervals or money.
    if (merge === 'sum') return values.length === 1 ? values[0] : UNKNOWN;
    if (values.includes(total)) return total;
    // If our text order does not reproduce the given total, the database used an enum or a collation.
    const isSameOrder = this.#merged(all, merge) === total;
    return isSameOrder || new Set(values).size === 1 ? this.#merged(cells, merge) : UNKNOWN;
  }

  #merged(cells: readonly Fact[], merge: Aggregate): unknown {
    const all = accumulate(merge, { fieldName: this.#name, locale: this.#locale });
    for (const { index } of cells) all.add(this.#values[index]);
    return all.result();
  }

  #failMissing(what: string, keys: string): never {
    const kind =
      typeof this.#aggregate === 'function' ? 'function' : nameOfAggregate(this.#aggregate);
    return fail(
      'invalid-value',
      `No row gives ${quote(this.#name)} as ${what}, and it cannot be worked out from the cells (aggregate: ${kind}). Add rows with ${keys}.`,
    );
  }

  /**
   * Throws for a total without cells, which has no line. SQL gives 0 or null for an empty table, so those
   * pass.
   */
  #checkHasCells(total: Fact): void {
    const [facts, level, value] = [this.#facts, levelOf(total), this.#values[total.index]];
    if (isMissing(value) || toNumber(value) === 0) return;
    if (facts.blocksAt(level).has(facts.blockOf(total, level))) return;
    const names = facts.namesAt([Infinity, Infinity]).map(quote).join(' and ');
    fail(
      'invalid-value',
      `Row ${total.index} is a total (${facts.describe(total, level)}) of no cells. A cell is a row with all the keys: ${names}. Give null for a missing key.`,
    );
  }
}
