import type { Grid } from '../../core/grid/grid.js';
import { keyOf } from '../../core/grid/lines.js';
import { perList } from '../../core/grid/lists.js';
import type { Col, List } from '../../core/grid/model.js';
import type { Widths } from './measure.js';
import { measureNaturalWidth, measureWidths, tableIn } from './measure.js';

export interface Fitted extends Widths {
  /** How wide the region would like to be, if no column were held and no text wrapped. */
  readonly natural: number;
}

/** How many rows from all over the table have a say in the widths of its columns. */
const SAMPLES = 30;

/** Uneven steps, which cannot fall in with the size of the groups, and the last rows. */
export const samplesOf = (count: number): number[] =>
  Array.from({ length: SAMPLES }, (_, at) =>
    at < 5 ? Math.max(count - 1 - at, 0) : Math.floor(((at * 0.618_033_989) % 1) * count),
  );

const keyOfAll = perList((cols: List<Col>) => cols.slice().map(keyOf).join());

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

  /** The widths for the next frame of `count` rows, in a region of this `width`. */
  next({ cols }: Grid, count: number, width: number): Fitted | 'measuring' | undefined {
    if (!count) return undefined;
    const isOutdated =
      width !== (this.#width ?? width) ||
      this.isOutgrown(count) ||
      keyOfAll(cols.shown) !== this.#cols;
    if (width && isOutdated) this.#widths = 'measuring';
    return this.#widths;
  }

  isOutgrown(count: number): boolean {
    return count > 2 * this.#count;
  }

  measure(region: HTMLElement, { cols }: Grid, count: number): void {
    const widths = measureWidths(region);
    this.#widths = widths && { ...widths, natural: measureNaturalWidth(region) };
    this.#cols = keyOfAll(cols.shown);
    this.#count = count;
    this.#width = undefined;
  }

  /** Call when `held` is in the page. `hasAll` is false if only some columns are. */
  check(region: HTMLElement, held: Fitted, hasAll: boolean): void {
    if (held !== this.#widths) return;
    // A column that had to grow stays that wide.
    const grown = hasAll && tableIn(region).offsetWidth > held.table + 2 && measureWidths(region);
    if (grown) this.#widths = { ...grown, natural: held.natural + grown.table - held.table };
    // What holding the columns does to the region is no reason to measure them again.
    if (grown) this.#width = undefined;
    else this.#width ??= region.clientWidth;
  }

  forget(): void {
    this.#count = 0;
  }
}
