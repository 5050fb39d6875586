import { measureWith } from '../dom/overrides.js';
import type { Widths } from './base/region-metrics.js';
import { measureNaturalWidth, measureWidths, tableOfRegion } from './base/region-metrics.js';

export interface LockedWidths extends Widths {
  /** The region's max-content width, with no column locked and no text wrapped. */
  readonly natural: number;
}

/**
 * Measures the column widths once, and locks them while rows scroll in and out. Sorts and filters
 * keep the widths. They are measured again when the columns or the region's width change, or the rows
 * more than double.
 */
export class WidthLock {
  /** Missing on a server, and `'measuring'` for one render that is never painted. */
  #widths: LockedWidths | 'measuring' | undefined;
  #cols = '';
  #count = 0;
  /** The width of the region with the columns locked. Undefined until they are. */
  #width: number | undefined = 0;

  /** The widths for the next frame of `count` rows, in a region of this `width`. `cols` identifies its columns. */
  next(cols: string, count: number, width: number): LockedWidths | 'measuring' | undefined {
    if (!count) return undefined;
    const isOutdated =
      width !== (this.#width ?? width) || this.isOutgrown(count) || cols !== this.#cols;
    if (width && isOutdated) this.#widths = 'measuring';
    return this.#widths;
  }

  isOutgrown(count: number): boolean {
    return count > 2 * this.#count;
  }

  measure(region: HTMLElement, cols: string, count: number): void {
    const widths = measureWidths(region);
    this.#widths = widths && { ...widths, natural: measureNaturalWidth(region) };
    this.#cols = cols;
    this.#count = count;
    this.#width = undefined;
  }

  /** Call when the `locked` widths are in the DOM. `hasAll` is false if only some columns are rendered. */
  check(region: HTMLElement, locked: LockedWidths, hasAll: boolean): void {
    if (locked !== this.#widths) return;
    // A column that had to grow stays that wide.
    const grown =
      hasAll && tableOfRegion(region).offsetWidth > locked.table + 2 && measureWidths(region);
    if (grown) this.#widths = { ...grown, natural: locked.natural + grown.table - locked.table };
    // Locking the columns may resize the region, which must not cause another measurement.
    if (grown) this.#width = undefined;
    else this.#width ??= region.clientWidth;
  }

  forget(): void {
    this.#count = 0;
  }
}

/** Measures something while the table and its columns have their natural widths. */
export const measureUnlocked = <Result>(table: HTMLTableElement, measure: () => Result): Result =>
  measureWith((trial) => {
    for (const part of [table, ...table.querySelectorAll<HTMLElement>(':scope > colgroup > col')]) {
      trial.set(part, { width: 'auto', 'min-width': '0' });
    }
  }, measure);
