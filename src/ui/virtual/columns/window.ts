// Column virtualization renders only the columns near the viewport, and blank spacer columns in place
// of the others. A column has an estimated width until it is first rendered, usually in the overscan.
// It is then measured, and keeps that width.

import type { Grid } from '../../../core/grid/grid.js';
import { chainOf, keyOf } from '../../../core/grid/lines.js';
import type { Col } from '../../../core/grid/model.js';
import type { IndexRange } from '../base/index-range.js';
import { covers, mergeRanges } from '../base/index-range.js';
import type { RegionMetrics } from '../base/region-metrics.js';
import { alwaysRenderedCols, countHeaders } from './clip.js';
import { tabStopsAround } from './tab-stops.js';
import { ColumnWidths } from './widths.js';

export interface RenderedCol {
  /** The column's index among all shown columns. */
  readonly index: number;
  /** Missing until it has been measured. */
  readonly width: number | undefined;
  /**
   * Whether this is a spacer. The first and the last column of each omitted range are rendered blank, each
   * half as wide as the range. A cell that spans into or across the range is then laid out like any other.
   */
  readonly isSpacer: boolean;
}

/** Which columns of a wide table to render at one moment. */
export interface ColumnFrame {
  /** The columns in or near the viewport, those that are kept at any scroll position, and the spacers. */
  readonly cols: readonly RenderedCol[];
  /** The widths of the check boxes and the labels, which come before the grid's own columns. */
  readonly leading: readonly number[];
}

/** The minimum overscan on each side, in pixels. */
const MIN_OVERSCAN = 100;
/** The overscan in the direction of scrolling. It is large because new columns lay out every cell again. */
const OVERSCAN_AHEAD = 700;
/** Text wraps at this width, unless its column has one of its own. */
const MAX_WIDTH = 320;
/** The viewport width for server rendering, which adds `OVERSCAN_AHEAD` to it. */
const ASSUMED_WIDTH = 1100;

/** Tracks the horizontal scroll position as an anchor: a column, and a distance from its start. */
export class ColumnWindow {
  readonly #widths = new ColumnWidths();
  #cols: readonly Col[] = [];
  #leading: readonly number[] = [];
  /** Where the first of the grid's columns starts. */
  #origin = 0;
  #view = { width: ASSUMED_WIDTH, stub: 0, colSpacing: 0 };
  #anchor: { index: number; distance: number } | 'start' | 'end' = 'start';
  /** The `scrollLeft` that was last read, as an absolute value because it is negative in RTL. */
  #scrolled = 0;
  #isScrollingBack = false;
  #window: IndexRange = [0, 0];
  /** Whether the DOM has other widths than are stored here. */
  #needsRender = false;

  /** The columns of `grid` to render. Those around `focused` stay, so that Tab finds the next. */
  frame(grid: Grid, focused: { col: Col | undefined } | undefined): ColumnFrame {
    const all = grid.cols.shown;
    if (all !== this.#cols) this.#setCols(all);
    if (this.isStale)
      this.#window = this.#isScrollingBack
        ? this.#rangeWithin(OVERSCAN_AHEAD, MIN_OVERSCAN)
        : this.#rangeWithin(MIN_OVERSCAN, OVERSCAN_AHEAD);
    this.#needsRender = false;
    const kept = [...alwaysRenderedCols(grid)];
    if (focused) {
      const at = focused.col ? this.#find(focused.col) : -1;
      const near = [countHeaders(grid) || 1, at - 1, at, at + 1, all.length - 1];
      kept.push(...near.filter((index) => all[index]), ...tabStopsAround(grid, at));
    }
    const cols: RenderedCol[] = [];
    const add = (start: number, end: number): void => {
      for (let index = start; index < end; index++)
        cols.push({ index, width: this.#widths.get(index), isSpacer: false });
    };
    let from = 0;
    for (const [start, end] of [
      ...mergeRanges(this.#window, kept),
      [all.length, all.length] as IndexRange,
    ]) {
      if (start - from > 2) cols.push(...this.#spacerCols(from, start));
      else add(from, start);
      add(start, end);
      from = end;
    }
    return { cols, leading: this.#leading };
  }

  get isStale(): boolean {
    return (
      this.#needsRender || !covers(this.#window, this.#rangeWithin(MIN_OVERSCAN, MIN_OVERSCAN))
    );
  }

  forgetWidths(): void {
    this.#widths.forget();
    this.#leading = [];
  }

  /** Stores the measured width of each rendered column that has a non-spanning cell. */
  measured(
    { cols }: ColumnFrame,
    domWidths: readonly (number | undefined)[],
    metrics: RegionMetrics,
  ): void {
    const widths = this.#widths;
    const count = domWidths.length - cols.length;
    this.#view = metrics;
    if (widths.isUnmeasured) {
      const sorted = cols
        .flatMap(({ isSpacer }, at) => (isSpacer ? [] : (domWidths[count + at] ?? [])))
        .sort((a, b) => a - b);
      widths.setEstimate(
        Math.min(sorted[sorted.length >> 1] || MAX_WIDTH, MAX_WIDTH),
        metrics.colSpacing,
      );
      this.#needsRender = true;
    }
    const before = this.#leading.length === count ? this.#leading : [];
    this.#leading = domWidths
      .slice(0, count)
      .map((width, at) => this.#lockedWidth(before[at], width ?? 0));
    this.#origin = this.#leading.reduce(
      (sum, width) => sum + width + metrics.colSpacing,
      metrics.colSpacing,
    );
    cols.forEach(({ index, isSpacer }, at) => {
      const [locked, width] = [widths.get(index), domWidths[count + at]];
      if (isSpacer || width === undefined) return;
      const next = this.#lockedWidth(locked, width, !!this.#cols[index]!.tagAttrs);
      if (next !== locked) widths.set(index, next);
    });
  }

  /** Reads `scrollLeft`, and returns whether it has changed since the last read. */
  read(region: HTMLElement): boolean {
    const scrolled = Math.abs(region.scrollLeft);
    if (scrolled === this.#scrolled) return false;
    this.#isScrollingBack = scrolled < this.#scrolled;
    this.#scrolled = scrolled;
    if (scrolled < 1) this.#anchor = 'start';
    else if (scrolled >= region.scrollWidth - region.clientWidth - 1) this.#anchor = 'end';
    else this.#anchorAt(scrolled - this.#origin, true);
    return true;
  }

  /** Corrects `scrollLeft` for columns before the anchor whose measured width differs from the estimate. */
  place(region: HTMLElement, isRtl: boolean): void {
    const wanted = this.#anchor === 'end' ? region.scrollWidth : this.#origin + this.#offset;
    if (Math.abs(wanted - Math.abs(region.scrollLeft)) >= 0.5)
      region.scrollTo({ left: isRtl ? -wanted : wanted, behavior: 'instant' });
    this.#scrolled = Math.abs(region.scrollLeft);
  }

  /** The distance from the start of the first column to the edge of the viewport. */
  get #offset(): number {
    const [anchor, widths] = [this.#anchor, this.#widths];
    const last = widths.startOf(this.#cols.length) - this.#view.width;
    const offset =
      typeof anchor === 'object' ? widths.startOf(anchor.index) + anchor.distance : last;
    return anchor === 'start' ? -this.#origin : Math.max(Math.min(offset, last), -this.#origin);
  }

  #rangeWithin(before: number, after: number): IndexRange {
    const [offset, widths, { width, stub }] = [this.#offset, this.#widths, this.#view];
    return [widths.indexAt(offset + stub - before), widths.indexAt(offset + width + after) + 1];
  }

  /** Sets the anchor. With `isScroll`, prefers a column that was just visible, since its width is known. */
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
  #lockedWidth(locked: number | undefined, width: number, isUncapped = false): number {
    if (locked !== undefined) return width > locked + 1 ? width : locked;
    if (isUncapped || width <= MAX_WIDTH) return width;
    this.#needsRender = true;
    return MAX_WIDTH;
  }

  #spacerCols(start: number, end: number): RenderedCol[] {
    const whole = this.#widths.startOf(end) - this.#widths.startOf(start);
    // Whole pixels in the first, since some browsers round the width of each column.
    const half = Math.round(whole / 2);
    return [
      { index: start, width: half - this.#view.colSpacing, isSpacer: true },
      { index: end - 1, width: whole - half - this.#view.colSpacing, isSpacer: true },
    ];
  }

  #find(col: Col): number {
    const at = this.#cols.indexOf(col);
    const key = keyOf(col);
    return at < 0 ? this.#cols.findIndex((other) => keyOf(other) === key) : at;
  }

  /** Switches to another grid's columns, and keeps the first visible column as the anchor. */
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
