import type { Props } from '../../core/base/attributes.js';
import { isRecord } from '../../core/base/content.js';
import { fieldsOf } from '../../core/base/drivers/duckdb.js';
import { checkLevels } from '../../core/base/limits.js';
import { remember } from '../../core/base/remember.js';

const getters = new WeakMap<object, string[]>();

/** The names of the getters of a class, and of the classes that it extends. */
function gettersOf(prototype: object | null): string[] {
  if (!prototype || !Object.getPrototypeOf(prototype)) return [];
  return remember(getters, prototype, () => [
    ...gettersOf(Object.getPrototypeOf(prototype)),
    ...Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([key, { get }]) =>
      get ? key : [],
    ),
  ]);
}

/** What a field holds across all records. */
export class Shape {
  /** The nested fields, in order of first mention. */
  readonly fields = new Map<string, Shape>();
  hasRecords = false;
  hasValues = false;
  // A cache by key position: most records have the same keys as the previous one, which saves map lookups.
  readonly #lastKeys: string[] = [];
  readonly #lastShapes: Shape[] = [];

  add(given: unknown, level = 0): void {
    const value = typeof given === 'object' ? fieldsOf(given) : given;
    if (typeof value === 'object' && isRecord(value)) this.addFields(value, level);
    else if (value !== null && value !== undefined) this.hasValues = true;
  }

  addFields(record: Props, level = 0): void {
    checkLevels(level, 'A record, which may contain itself,');
    this.hasRecords = true;
    let index = 0;
    for (const key in record) {
      const value = record[key];
      // An inherited method is not a field.
      if (typeof value === 'function' && !Object.hasOwn(record, key)) continue;
      this.#field(key, index++).add(value, level + 1);
    }
    if (record.constructor === Object) return;
    for (const key of gettersOf(Object.getPrototypeOf(record))) {
      this.#field(key, index++).add(record[key], level + 1);
    }
  }

  #field(key: string, index: number): Shape {
    if (this.#lastKeys[index] !== key) {
      this.#lastKeys[index] = key;
      this.#lastShapes[index] = remember(this.fields, key, () => new Shape());
    }
    return this.#lastShapes[index]!;
  }
}

/** How many fields a shape has, at all levels. */
export function countFields({ fields }: Shape): number {
  let count = 0;
  for (const inner of fields.values()) count += 1 + countFields(inner);
  return count;
}
