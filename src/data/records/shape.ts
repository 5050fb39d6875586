import { isRecord } from '../../base/content.js';
import { checkLevels } from '../../base/limits.js';
import { remember } from '../../base/remember.js';

/** What a field holds across all records. */
export class Shape {
  /** The fields within it, in order of first mention. */
  readonly fields = new Map<string, Shape>();
  hasRecords = false;
  hasValues = false;
  // Records mostly repeat the keys of the one before, which spares a look-up for each field.
  readonly #lastKeys: string[] = [];
  readonly #lastShapes: Shape[] = [];

  /** How many fields it has, at all levels. */
  get size(): number {
    let size = 0;
    for (const inner of this.fields.values()) size += 1 + inner.size;
    return size;
  }

  add(value: unknown, level = 0): void {
    if (typeof value === 'object' && isRecord(value)) this.addFields(value, level);
    else if (value !== null && value !== undefined) this.hasValues = true;
  }

  addFields(record: Readonly<Record<string, unknown>>, level = 0): void {
    checkLevels(level, 'A record, which may contain itself,');
    this.hasRecords = true;
    const lastKeys = this.#lastKeys;
    const lastShapes = this.#lastShapes;
    let index = 0;
    for (const key in record) {
      if (lastKeys[index] !== key) {
        lastKeys[index] = key;
        lastShapes[index] = remember(this.fields, key, () => new Shape());
      }
      lastShapes[index++]!.add(record[key], level + 1);
    }
  }
}
