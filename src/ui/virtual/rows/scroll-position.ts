import { keyOf } from '../../../core/grid/lines.js';
import type { IndexRange } from '../base/index-range.js';
import type { RegionMetrics } from '../base/measure.js';
import { defaultMetrics } from '../base/measure.js';
import type { ShownRows } from '../base/shown-rows.js';
import { Heights } from './heights.js';
import { shrink, Track } from './track.js';

/**
 * Where the reader is: at a distance from the top of a row. That row stays still on the screen
 * when others turn out higher or lower than was guessed.
 */
export class ScrollPosition {
  readonly heights = new Heights();
  measures: RegionMetrics;
  body!: ShownRows;
  /** The `scrollTop` that shows this position. */
  scrollTop = 0;
  /** Without a distance, the row is shown just below whatever sticks. */
  #anchor: { index: number; distance?: number } | 'start' | 'end' = 'start';
  /** Whether the scroll bar has yet to follow. */
  #leapt = false;

  constructor(height: number) {
    this.measures = defaultMetrics(height);
  }

  get track(): Track {
    const { before, after, height } = this.measures;
    return new Track(this.heights.total, before + after - height);
  }

  /** How far the table is scrolled, as if it had its true height. */
  get offset(): number {
    const anchor = this.#anchor;
    const { length } = this.track;
    if (typeof anchor === 'string') return anchor === 'end' ? length : 0;
    const { index, distance = -this.#coverAt(index) } = anchor;
    const offset = this.measures.before + this.heights.startOf(index) + distance;
    return Math.max(Math.min(offset, length), 0);
  }

  /** The rows in sight, and those within `margin` of them. */
  rangeWithin(margin: number): IndexRange {
    const { heights, measures, body } = this;
    const top = this.offset - measures.before;
    const last = heights.indexAt(top + measures.height + margin);
    return [heights.indexAt(top - margin), Math.min(last + 1, body.count)];
  }

  /** The headings of the groups that began above, each with its distance from the top. */
  stuckRows(): Map<number, number> {
    const { heights, measures, body } = this;
    const top = this.offset - measures.before;
    const stuck = new Map<number, number>();
    for (let y = measures.head; body.count && y < measures.height / 2; ) {
      const headings = body.headingsOf(heights.indexAt(top + y + 1));
      const next = headings[stuck.size];
      if (next === undefined || headings.some((one, at) => at < stuck.size && !stuck.has(one)))
        break;
      stuck.set(next, y);
      y += heights.sizeOf(next);
    }
    return stuck;
  }

  /** Follows the same row into another grid. */
  setBody(body: ShownRows): void {
    const anchor = this.#anchor;
    const old = this.body;
    // Rows that come or go in sight must move only those below them.
    if (old?.count && anchor !== 'start' && body.count !== old.count && !this.#leapt)
      this.#hold(this.offset, 0);
    const held = this.#anchor;
    if (typeof held === 'object') {
      const mark = old.mark(held.index);
      const opened = body.findOpened(mark, old);
      const found = opened ?? body.find(mark);
      // A row that a live update has sorted far away does not take the reader along.
      const left = opened === undefined ? body.findLeftBehind(mark, found, old) : undefined;
      const index = left ?? found ?? Math.min(held.index, body.count - 1);
      const isSame =
        (opened ?? left) !== undefined ||
        (index >= 0 &&
          (mark.row.role === 'placeholder' || keyOf(body.mark(index).row) === keyOf(mark.row)));
      this.#anchor = index < 0 ? 'start' : isSame ? { ...held, index } : { index };
      this.#leapt ||= index !== held.index || body.count !== old.count;
    }
    this.body = body;
    this.heights.setCount(body.count);
  }

  leapTo(index: number | 'start' | 'end'): void {
    this.#anchor = typeof index === 'string' ? index : { index };
    this.#leapt = true;
  }

  /** Moves by as much as nothing covers, so that no row goes by unseen. */
  page(direction: 1 | -1): void {
    const { heights, measures } = this;
    const top = this.offset - measures.before;
    const covered = this.coveredBy(this.stuckRows().keys());
    const clear = measures.height - measures.foot - covered;
    const first = heights.indexAt(top + covered);
    const last = heights.indexAt(top + covered + clear);
    // The row that is cut off at the foot comes to the top, unless it takes up most of the page.
    if (direction > 0 && heights.startOf(last) - top - covered > clear / 2) this.leapTo(last);
    else this.pin(first, heights.startOf(first) - top - direction * clear);
    this.#leapt = true;
  }

  /** How much the head covers, with these headings stuck below it. */
  coveredBy(headings: Iterable<number>): number {
    return [...headings].reduce((sum, one) => sum + this.heights.sizeOf(one), this.measures.head);
  }

  /** The reader has scrolled. `known` is the first row whose height is not a guess. */
  scrolled(scrollTop: number, known: number): void {
    const { track } = this;
    const step = scrollTop - this.scrollTop;
    // A wheel or a key moves by its own distance. Only the thumb moves by a share of the table.
    const isStep = Math.abs(step) < Math.max(3 * this.measures.height, 2000);
    if (scrollTop <= 0) this.#anchor = 'start';
    else if (scrollTop >= track.length - track.excess - 1) this.#anchor = 'end';
    else if (isStep) this.#hold(this.offset + step, known);
    else this.#hold(track.toPosition(scrollTop), 0);
    this.scrollTop = scrollTop;
  }

  /** Says that a row is `y` below the top of the region. */
  pin(index: number, y: number): void {
    this.#anchor = { index, distance: -y };
  }

  /** Moves the scroll bar only if it must, since that would stop a fling or a drag. */
  settle(): void {
    const { track, offset } = this;
    if (this.#leapt || track.isNearEnd(offset, this.scrollTop)) {
      const wanted = track.toScrollTop(offset);
      if (Math.abs(wanted - this.scrollTop) >= 1) this.scrollTop = Math.round(wanted);
    }
    this.#leapt = false;
  }

  /** The height of each spacer between `runs` of rendered rows, of which one is the window. */
  spacers(runs: readonly IndexRange[], [start]: IndexRange): number[] {
    const { heights, body } = this;
    const ends = [0, ...runs.map(([, end]) => end)];
    const gaps = ends.map(
      (end, at) => heights.startOf(runs[at]?.[0] ?? body.count) - heights.startOf(end),
    );
    const above = runs.filter(([first]) => first <= start).length;
    const shift = this.offset - this.scrollTop;
    return [
      ...shrink(gaps.slice(0, above), shift),
      ...shrink(gaps.slice(above), this.track.excess - shift),
    ];
  }

  #hold(offset: number, known: number): void {
    const { heights, measures } = this;
    const top = offset - measures.before;
    const first = heights.indexAt(top + measures.head + 1);
    const index = known <= heights.indexAt(top + measures.height) ? Math.max(first, known) : first;
    this.#anchor = { index, distance: top - heights.startOf(index) };
  }

  /** How much sticks above a row that is at the top. */
  #coverAt(index: number): number {
    return this.coveredBy(this.body.headingsOf(index).filter((one) => one !== index));
  }
}
