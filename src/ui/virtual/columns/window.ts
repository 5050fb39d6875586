import type { Grid } from '../../../core/grid/grid.js';
import { chainOf, keyOf } from '../../../core/grid/lines.js';
import type { Col } from '../../../core/grid/model.js';
import type { IndexRange } from '../base/index-range.js';
import { covers, mergeRanges } from '../base/index-range.js';
import type { RegionMetrics } from '../base/measure.js';
import { countHeaders, fixedIn } from './clip.js';
import { tabStopsAround } from './tab-stops.js';
import { ColumnWidths } from './widths.js';

export interface RenderedCol {
  /** Its place among all shown columns. */
  readonly index: number;
  /** Missing until it has been measured. */
  readonly width: number | undefined;
  /**
   * The first and the last column of each run that is left out stand in for it: blank, and half as
   * wide as the run. So a cell that spans into the run, or across it, is laid out like any other.
   */
  readonly standsIn: boolean;
}

/** Which columns of a wide table to render at one moment. */
export interface ColumnFrame {
  /** The columns in and near sight, those that stay wherever they are, and the stand-ins. */
  readonly cols: readonly RenderedCol[];
  /** The widths of the check boxes and the labels, which come before the grid's own columns. */
  readonly leading: readonly number[];
}

/** Columns are rendered at least this far past the edges. */
const MARGIN = 100;
/** Other columns mean a new layout of every cell, so they come in batches, ahead of the reader. */
const AHEAD = 700;
/** Text wraps at this width, unless its column has one of its own. */
const MAX_WIDTH = 320;
/** What a server assumes for the width of the region. It renders `AHEAD` as well. */
const USUAL_WIDTH = 1100;

/**
 * Where the reader is among the columns: at a distance from the start of one. A column is measured
 * when it is first rendered, mostly out of sight, and then keeps that width.
 */
export class ColumnWindow {
  readonly #widths = new ColumnWidths();
  #cols: readonly Col[] = [];
  #leading: readonly number[] = [];
  /** Where the first of the grid's columns starts. */
  #origin = 0;
  #view = { width: USUAL_WIDTH, stub: 0, colSpacing: 0 };
  #anchor: { index: number; distance: number } | 'start' | 'end' = 'start';
  /** How far the region was scrolled at the last look, in either direction of writing. */
  #scrolled = 0;
  #goesBack = false;
  #window: IndexRange = [0, 0];
  /** Whether the page shows other widths than are held here. */
  #isBehind = false;

  /** The columns of `grid` to render. Those around `focused` stay, so that Tab finds the next. */
  frame(grid: Grid, focused: { col: Col | undefined } | undefined): ColumnFrame {
    const all = grid.cols.shown;
    if (all !== this.#cols) this.#setCols(all);
    if (this.isStale)
      this.#window = this.#goesBack ? this.#within(AHEAD, MARGIN) : this.#within(MARGIN, AHEAD);
    this.#isBehind = false;
    const kept = [...fixedIn(grid)];
    if (focused) {
      const at = focused.col ? this.#find(focused.col) : -1;
      const near = [countHeaders(grid) || 1, at - 1, at, at + 1, all.length - 1];
      kept.push(...near.filter((index) => all[index]), ...tabStopsAround(grid, at));
    }
    const cols: RenderedCol[] = [];
    const add = (start: number, end: number): void => {
      for (let index = start; index < end; index++)
        cols.push({ index, width: this.#widths.get(index), standsIn: false });
    };
    let from = 0;
    for (const [start, end] of [
      ...mergeRanges(this.#window, kept),
      [all.length, all.length] as IndexRange,
    ]) {
      if (start - from > 2) cols.push(...this.#standIns(from, start));
      else add(from, start);
      add(start, end);
      from = end;
    }
    return { cols, leading: this.#leading };
  }

  get isStale(): boolean {
    return this.#isBehind || !covers(this.#window, this.#within(MARGIN, MARGIN));
  }

  forgetWidths(): void {
    this.#widths.forget();
    this.#leading = [];
  }

  /** Takes in the width of each column in the page, where a cell has it to itself. */
  measured({ cols }: ColumnFrame, found: readonly (number | undefined)[], by: RegionMetrics): void {
    const widths = this.#widths;
    const count = found.length - cols.length;
    this.#view = by;
    if (widths.isBlank) {
      const sorted = cols
        .flatMap(({ standsIn }, at) => (standsIn ? [] : (found[count + at] ?? [])))
        .sort((a, b) => a - b);
      widths.guess(Math.min(sorted[sorted.length >> 1] || MAX_WIDTH, MAX_WIDTH), by.colSpacing);
      this.#isBehind = true;
    }
    const before = this.#leading.length === count ? this.#leading : [];
    this.#leading = found.slice(0, count).map((width, at) => this.#hold(before[at], width ?? 0));
    this.#origin = this.#leading.reduce((sum, width) => sum + width + by.colSpacing, by.colSpacing);
    cols.forEach(({ index, standsIn }, at) => {
      const [held, width] = [widths.get(index), found[count + at]];
      if (standsIn || width === undefined) return;
      const next = this.#hold(held, width, !!this.#cols[index]!.tagAttrs);
      if (next !== held) widths.set(index, next);
    });
  }

  /** True if the region was scrolled sideways since the last look. */
  read(region: HTMLElement): boolean {
    const scrolled = Math.abs(region.scrollLeft);
    if (scrolled === this.#scrolled) return false;
    this.#goesBack = scrolled < this.#scrolled;
    this.#scrolled = scrolled;
    if (scrolled < 1) this.#anchor = 'start';
    else if (scrolled >= region.scrollWidth - region.clientWidth - 1) this.#anchor = 'end';
    else this.#anchorAt(scrolled - this.#origin, true);
    return true;
  }

  /** Scrolls by as much as the columns before the reader turned out wider than was guessed. */
  place(region: HTMLElement, isRtl: boolean): void {
    const wanted = this.#anchor === 'end' ? region.scrollWidth : this.#origin + this.#offset;
    if (Math.abs(wanted - Math.abs(region.scrollLeft)) >= 0.5)
      region.scrollTo({ left: isRtl ? -wanted : wanted, behavior: 'instant' });
    this.#scrolled = Math.abs(region.scrollLeft);
  }

  /** How far the edge of the region is past the start of the first column. */
  get #offset(): number {
    const [anchor, widths] = [this.#anchor, this.#widths];
    const last = widths.startOf(this.#cols.length) - this.#view.width;
    const offset =
      typeof anchor === 'object' ? widths.startOf(anchor.index) + anchor.distance : last;
    return anchor === 'start' ? -this.#origin : Math.max(Math.min(offset, last), -this.#origin);
  }

  #within(before: number, after: number): IndexRange {
    const [offset, widths, { width, stub }] = [this.#offset, this.#widths, this.#view];
    return [widths.indexAt(offset + stub - before), widths.indexAt(offset + width + after) + 1];
  }

  /** With `isScroll`, prefers a column whose width is known, since the reader has just seen it. */
  #anchorAt(offset: number, isScroll: boolean): void {
    const widths = this.#widths;
    const first = widths.indexAt(offset + this.#view.stub);
    const known = this.#window[0];
    const index =
      isScroll && known > first && known <= widths.indexAt(offset + this.#view.width)
        ? known
        : first;
    this.#anchor = { index, distance: offset - widths.startOf(index) };
  }

  /** A column keeps its width, unless something that cannot wrap made it wider. */
  #hold(held: number | undefined, width: number, isFree = false): number {
    if (held !== undefined) return width > held + 1 ? width : held;
    if (isFree || width <= MAX_WIDTH) return width;
    this.#isBehind = true;
    return MAX_WIDTH;
  }

  #standIns(start: number, end: number): RenderedCol[] {
    const whole = this.#widths.startOf(end) - this.#widths.startOf(start);
    // Whole pixels in the first, since some browsers round the width of each column.
    const half = Math.round(whole / 2);
    return [
      { index: start, width: half - this.#view.colSpacing, standsIn: true },
      { index: end - 1, width: whole - half - this.#view.colSpacing, standsIn: true },
    ];
  }

  #find(col: Col): number {
    const at = this.#cols.indexOf(col);
    const key = keyOf(col);
    return at < 0 ? this.#cols.findIndex((other) => keyOf(other) === key) : at;
  }

  /** Follows the first column in sight into another grid. */
  #setCols(cols: readonly Col[]): void {
    const old = this.#cols;
    const isSame =
      old.length === cols.length && old.every((col, at) => keyOf(col) === keyOf(cols[at]!));
    if (!isSame && this.#anchor !== 'start') this.#anchorAt(this.#offset, false);
    this.#cols = cols;
    this.#widths.setCols(cols);
    if (!isSame) this.#window = [0, 0];
    const anchor = this.#anchor;
    if (isSame || typeof anchor !== 'object') return;
    const col = old[anchor.index]!;
    const firstOf = (group: Col): number => {
      const prefix = `${keyOf(group)}.`;
      return cols.findIndex((other) => keyOf(other).startsWith(prefix));
    };
    // A group that opens at the edge shows its first column, and one that folds shows what is left.
    const opens = col.parent!.parent && old[anchor.index - 1]?.parent !== col.parent;
    const own = opens ? firstOf(col.parent!) : this.#find(col);
    const index = [own, ...chainOf(col.parent!).reverse().map(firstOf)].find((at) => at >= 0);
    this.#anchor = {
      index: index ?? Math.min(anchor.index, cols.length - 1),
      distance: own < 0 ? -this.#view.stub : anchor.distance,
    };
  }
}
