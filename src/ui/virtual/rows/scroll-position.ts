// The vertical scroll position is stored as an anchor: a row, and a distance from its top. That row
// stays still on the screen when other rows are measured and differ from their estimated height. The
// spacers absorb any difference between this position and the element's `scrollTop`.

import { keyOf } from '../../../core/grid/lines.js';
import type { IndexRange } from '../base/index-range.js';
import type { RegionMetrics } from '../base/region-metrics.js';
import { defaultMetrics } from '../base/region-metrics.js';
import type { ShownRows } from '../base/shown-rows.js';
import { Heights } from './heights.js';
import { shrink, Track } from './track.js';

export class ScrollPosition {
  readonly heights = new Heights();
  metrics: RegionMetrics;
  body!: ShownRows;
  /** The `scrollTop` that shows this position. */
  scrollTop = 0;
  /** Without a distance, the row is shown just below the sticky head and headings. */
  #anchor: { index: number; distance?: number } | 'start' | 'end' = 'start';
  /** Whether the position was moved by code, and `scrollTop` has not been updated yet. */
  #hasJumped = false;

  constructor(height: number) {
    this.metrics = defaultMetrics(height);
  }

  get track(): Track {
    const { before, after, height } = this.metrics;
    return new Track(this.heights.total, before + after - height);
  }

  /** How far the table is scrolled, as if it had its true height. */
  get offset(): number {
    const anchor = this.#anchor;
    const { length } = this.track;
    if (typeof anchor === 'string') return anchor === 'end' ? length : 0;
    const { index, distance = -this.#stickyHeightAt(index) } = anchor;
    const offset = this.metrics.before + this.heights.startOf(index) + distance;
    return Math.max(Math.min(offset, length), 0);
  }

  /** The rows in the viewport, and those within `margin` pixels of it. */
  rangeWithin(margin: number): IndexRange {
    const { heights, metrics, body } = this;
    const top = this.offset - metrics.before;
    const last = heights.indexAt(top + metrics.height + margin);
    return [heights.indexAt(top - margin), Math.min(last + 1, body.count)];
  }

  /** The sticky headings of the groups that start above the viewport, each with its `top`. */
  stuckRows(): Map<number, number> {
    const { heights, metrics, body } = this;
    const top = this.offset - metrics.before;
    const stuck = new Map<number, number>();
    for (let y = metrics.head; body.count && y < metrics.height / 2; ) {
      const headings = body.headingsOf(heights.indexAt(top + y + 1));
      const next = headings[stuck.size];
      if (next === undefined || headings.some((one, at) => at < stuck.size && !stuck.has(one)))
        break;
      stuck.set(next, y);
      y += heights.sizeOf(next);
    }
    return stuck;
  }

  /** Switches to another grid's rows, and keeps the same row as the anchor. */
  setBody(body: ShownRows): void {
    const anchor = this.#anchor;
    const old = this.body;
    // Rows that are added or removed in the viewport must move only the rows below them.
    if (old?.count && anchor !== 'start' && body.count !== old.count && !this.#hasJumped)
      this.#anchorAt(this.offset, 0);
    const current = this.#anchor;
    if (typeof current === 'object') {
      const oldRow = old.anchorAt(current.index);
      const opened = body.findOpened(oldRow, old);
      const found = opened ?? body.find(oldRow);
      // The viewport does not follow a row that a live update has sorted far away.
      const leftBehind = opened === undefined ? body.findLeftBehind(oldRow, found, old) : undefined;
      const index = leftBehind ?? found ?? Math.min(current.index, body.count - 1);
      const isSame =
        (opened ?? leftBehind) !== undefined ||
        (index >= 0 &&
          (oldRow.row.role === 'placeholder' ||
            keyOf(body.anchorAt(index).row) === keyOf(oldRow.row)));
      this.#anchor = index < 0 ? 'start' : isSame ? { ...current, index } : { index };
      this.#hasJumped ||= index !== current.index || body.count !== old.count;
    }
    this.body = body;
    this.heights.setCount(body.count);
  }

  jumpTo(index: number | 'start' | 'end'): void {
    this.#anchor = typeof index === 'string' ? index : { index };
    this.#hasJumped = true;
  }

  /** Scrolls by the height that sticky elements leave visible, so that no row is skipped. */
  page(direction: 1 | -1): void {
    const { heights, metrics } = this;
    const top = this.offset - metrics.before;
    const stickyHeight = this.stickyHeightWith(this.stuckRows().keys());
    const unobscured = metrics.height - metrics.foot - stickyHeight;
    const first = heights.indexAt(top + stickyHeight);
    const last = heights.indexAt(top + stickyHeight + unobscured);
    // The row that is cut off at the foot comes to the top, unless it takes up most of the page.
    if (direction > 0 && heights.startOf(last) - top - stickyHeight > unobscured / 2)
      this.jumpTo(last);
    else this.pin(first, heights.startOf(first) - top - direction * unobscured);
    this.#hasJumped = true;
  }

  /** The combined height of the sticky head and these headings. */
  stickyHeightWith(headings: Iterable<number>): number {
    return [...headings].reduce((sum, one) => sum + this.heights.sizeOf(one), this.metrics.head);
  }

  /** Handles a scroll by the reader. `firstMeasured` is the first row whose height is not an estimate. */
  scrolled(scrollTop: number, firstMeasured: number): void {
    const { track } = this;
    const step = scrollTop - this.scrollTop;
    // A wheel or a key scrolls pixel for pixel. Only a drag of the thumb maps proportionally to the table.
    const isStep = Math.abs(step) < Math.max(3 * this.metrics.height, 2000);
    if (scrollTop <= 0) this.#anchor = 'start';
    else if (scrollTop >= track.length - track.excess - 1) this.#anchor = 'end';
    else if (isStep) this.#anchorAt(this.offset + step, firstMeasured);
    else this.#anchorAt(track.toPosition(scrollTop), 0);
    this.scrollTop = scrollTop;
  }

  /** Anchors a row at `y` pixels below the top of the region. */
  pin(index: number, y: number): void {
    this.#anchor = { index, distance: -y };
  }

  /** Moves the scroll bar only if it must, since that would stop a fling or a drag. */
  syncScrollTop(): void {
    const { track, offset } = this;
    if (this.#hasJumped || track.isNearEnd(offset, this.scrollTop)) {
      const wanted = track.toScrollTop(offset);
      if (Math.abs(wanted - this.scrollTop) >= 1) this.scrollTop = Math.round(wanted);
    }
    this.#hasJumped = false;
  }

  /** The height of each spacer between `ranges` of rendered rows, of which one is the window. */
  spacers(ranges: readonly IndexRange[], [start]: IndexRange): number[] {
    const { heights, body } = this;
    const ends = [0, ...ranges.map(([, end]) => end)];
    const gaps = ends.map(
      (end, at) => heights.startOf(ranges[at]?.[0] ?? body.count) - heights.startOf(end),
    );
    const above = ranges.filter(([first]) => first <= start).length;
    const shift = this.offset - this.scrollTop;
    return [
      ...shrink(gaps.slice(0, above), shift),
      ...shrink(gaps.slice(above), this.track.excess - shift),
    ];
  }

  #anchorAt(offset: number, firstMeasured: number): void {
    const { heights, metrics } = this;
    const top = offset - metrics.before;
    const first = heights.indexAt(top + metrics.head + 1);
    const index =
      firstMeasured <= heights.indexAt(top + metrics.height)
        ? Math.max(first, firstMeasured)
        : first;
    this.#anchor = { index, distance: top - heights.startOf(index) };
  }

  /** The height of the sticky head and headings when this row is at the top. */
  #stickyHeightAt(index: number): number {
    return this.stickyHeightWith(this.body.headingsOf(index).filter((one) => one !== index));
  }
}
