import type { Widths } from './base/measure.js';
import { measureNaturalWidth, measureWidths, tableOfRegion } from './base/measure.js';

export interface Fitted extends Widths {
  /** How wide the region would like to be, if no column were held and no text wrapped. */
  readonly natural: number;
}

/**
 * Fits the columns to the region once, and holds them while rows come and go. Widths last through
 * sorts and filters, but not through other columns, another region or much more data.
 */
export class Fit {
  /** Missing on a server, and `'measuring'` for one render that is never painted. */
  #widths: Fitted | 'measuring' | undefined;
  #cols = '';
  #count = 0;
  /** The width of the region with the columns held. Missing until they are. */
  #width: number | undefined = 0;

  /** The widths for the next frame of `count` rows, in a region of this `width`. `cols` identifies its columns. */
  next(cols: string, count: number, width: number): Fitted | 'measuring' | undefined {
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

  /** Call when `held` is in the page. `hasAll` is false if only some columns are. */
  check(region: HTMLElement, held: Fitted, hasAll: boolean): void {
    if (held !== this.#widths) return;
    // A column that had to grow stays that wide.
    const grown =
      hasAll && tableOfRegion(region).offsetWidth > held.table + 2 && measureWidths(region);
    if (grown) this.#widths = { ...grown, natural: held.natural + grown.table - held.table };
    // What holding the columns does to the region is no reason to measure them again.
    if (grown) this.#width = undefined;
    else this.#width ??= region.clientWidth;
  }

  forget(): void {
    this.#count = 0;
  }
}
