import { failUnlocated, quote } from '../base/errors.js';
import type { Compare } from './compare.js';
import { isMissing, isNumeric, toScalar } from './value.js';

/** What is aggregated: a column, or a value of a pivot. */
export interface AggregateContext {
  readonly fieldName?: string;
  readonly compare?: Compare;
  readonly locale?: string;
}

/** Takes values one at a time, so that a stream can keep running totals. */
export abstract class Accumulator {
  /** The name of the aggregate, such as `mean`. */
  protected readonly name: string;
  protected count = 0;
  protected readonly context: AggregateContext;

  constructor(name: string, context: AggregateContext) {
    this.name = name;
    this.context = context;
  }

  /**
   * A weighted mean takes the value's weight in place of `record`. For a sum or a mean, `value` may be
   * the sum of `count` values.
   */
  add(value: unknown, record?: unknown, count = 1): void {
    if (isMissing(value)) return;
    this.count += count;
    this.take(value, record);
  }

  /** Merges in the state of `other`, so that a total need not read the values again. */
  merge(other: this): void {
    this.count += other.count;
    if (other.count) this.absorb(other);
  }

  /** Undefined where there was nothing to aggregate. */
  result(): unknown {
    return this.count ? this.finish() : undefined;
  }

  protected abstract take(value: unknown, record: unknown): void;
  protected abstract absorb(other: this): void;
  protected abstract finish(): unknown;

  protected numeric(value: unknown): number | bigint | string {
    if (typeof value === 'number') return value;
    const scalar = toScalar(value);
    return isNumeric(scalar) ? scalar : this.refuse(value);
  }

  protected refuse(value: unknown): never {
    const field = this.context.fieldName;
    return failUnlocated(
      'invalid-value',
      `${quote(value)}${field ? ` in the field ${quote(field)}` : ''} is not a number, so it has no ${this.name}. Give the field parse: parseNumber({ locale }) or parseDate({ order }).`,
    );
  }
}
