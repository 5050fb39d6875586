import { fail } from '../base/errors.js';
import type { Name } from '../base/names.js';
import type { Grid } from '../grid/grid.js';
import type { Fitted } from './fit.js';
import { Fit } from './fit.js';
import { layOutHolder } from './holder.js';
import type { Measures } from './measure.js';
import {
  focusedRow,
  measureRegion,
  measureRows,
  ROW_INDEX,
  rowsWith,
  SPACER,
  tableIn,
} from './measure.js';
import type { RowRange } from './position.js';
import { Position } from './position.js';
import { ShownRows } from './shown-rows.js';

/** What to render of a table at one moment. */
export interface Frame {
  readonly body: ShownRows;
  /** The rows in and near sight. */
  readonly window: RowRange;
  /** Those and the rows that stay wherever they are, in order. A spacer stands in each gap. */
  readonly runs: readonly RowRange[];
  readonly spacers: readonly number[];
  /** The headings that stick, each with its distance from the top. */
  readonly stuck: ReadonlyMap<number, number>;
  readonly measures: Measures;
  /** Missing on a server, and `'measuring'` for one render that is never painted. */
  readonly widths: Fitted | 'measuring' | undefined;
}

/** Rows are rendered this far past the edges, and again once half of that is used up. */
const OVERSCAN = 200;
/** How many rows from all over the table have a say in the widths of its columns. */
const SAMPLES = 30;
/** No screen is this tall, so the region must have grown to the height of its content. */
const MAX_REGION = 50_000;
/** After this many renders in a row that each asked for the next, the browser gets a turn. */
const MAX_RENDERS = 12;

/** Uneven steps, which cannot fall in with the size of the groups, and the last rows. */
const samplesOf = (count: number): number[] =>
  Array.from({ length: SAMPLES }, (_, at) =>
    at < 5 ? Math.max(count - 1 - at, 0) : Math.floor(((at * 0.618_033_989) % 1) * count),
  );

function toRuns(window: RowRange, kept: Iterable<number>): RowRange[] {
  const runs: [number, number][] = [];
  const ranges = [window, ...Array.from(kept, (index): RowRange => [index, index + 1])];
  for (const [start, end] of ranges.sort(([a], [b]) => a - b)) {
    const last = runs.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else runs.push([start, end]);
  }
  return runs;
}

/** Keeps a scrolling region and the rows that are rendered into it in step. */
export class Viewport {
  readonly #position: Position;
  readonly #redraw: () => void;
  #region: HTMLElement | null = null;
  #observer: ResizeObserver | undefined;
  /** The frame that is in the page. */
  #shown: Frame | undefined;
  #order: string | undefined;
  readonly #fit = new Fit();
  #renders = 0;
  #height = '';

  constructor(height: number, redraw: () => void) {
    this.#position = new Position(height);
    this.#redraw = redraw;
  }

  /** The ref of the region. */
  readonly attach = (region: HTMLElement | null): void => {
    this.#region?.removeEventListener('scroll', this.#onScroll);
    this.#observer?.disconnect();
    this.#region = region;
    if (!region || typeof ResizeObserver === 'undefined') return;
    region.addEventListener('scroll', this.#onScroll, { passive: true });
    // A change of size from within the observer's own call would be reported as a loop.
    this.#observer = new ResizeObserver(() => requestAnimationFrame(this.#onResize));
    this.#observer.observe(region);
    this.#observer.observe(tableIn(region));
    const { fonts } = region.ownerDocument;
    if (fonts.status === 'loading') fonts.ready.then(this.#refit);
  };

  readonly scrollToRow = (name: Name): boolean => {
    const index = this.#position.body.named(name);
    if (index === undefined) return false;
    this.#position.leapTo(index);
    this.#redraw();
    return true;
  };

  /** A change of `order`, which stands for the sort, the filters and the page, starts at the top. */
  frame(grid: Grid, order: string): Frame {
    const position = this.#position;
    const shown = this.#shown;
    this.#readScroll();
    if (order !== this.#order) position.leapTo('start');
    this.#order = order;
    if (grid !== position.body?.grid) position.setBody(new ShownRows(grid));
    const { body, measures } = position;
    const stuck = position.stuckRows();
    const kept = [...stuck.keys()];
    const focused = this.#focused();
    const index = focused && body.find(shown!.body.mark(focused.index));
    if (index !== undefined) kept.push(index);

    const widths = this.#widthsNow();
    if (widths === 'measuring') kept.push(...samplesOf(body.count));
    const window =
      shown?.body === body && this.#covers(shown) ? shown.window : position.rangeWithin(OVERSCAN);
    const runs = toRuns(window, kept);
    const spacers = position.spacers(runs, window);
    return {
      body,
      window,
      runs,
      spacers,
      stuck,
      measures,
      widths,
    };
  }

  /** Call before `commit`, with the CSS length that was asked for. */
  setHeight(height: string): void {
    this.#height = height;
    if (this.#region) layOutHolder(this.#region, height);
  }

  /** Call when a frame is in the page, before it is painted. */
  commit(frame: Frame): void {
    this.#shown = frame;
    const region = this.#region;
    const position = this.#position;
    // A hidden table has no sizes, and nor has one in a test without layout.
    if (!region?.clientHeight || frame.body !== position.body) return;
    if (region.clientHeight > MAX_REGION) {
      fail(
        'invalid-option',
        'The height of a VirtualTable does not limit it. Give it a length, such as 500, "70vh" or "100%".',
      );
    }
    const measures = measureRegion(region);
    const sizes = measureRows(region, measures.spacing);
    position.measures = measures;
    if (frame.widths === 'measuring') {
      this.#fit.measure(region, frame.body.grid, frame.body.count);
      const sorted = [...sizes.values()].sort((a, b) => a - b);
      position.heights.reset(Math.max(sorted[sorted.length >> 1] ?? 0, 1));
    }
    position.heights.update(sizes);
    this.#place(frame, region);
    if (typeof frame.widths === 'object') this.#fit.check(region, frame.widths);
    position.measures = { ...measures, width: region.clientWidth };
    if (frame.widths === this.#widthsNow() && !this.#isStale(frame)) this.#renders = 0;
    else if (++this.#renders % MAX_RENDERS) this.#redraw();
    else requestAnimationFrame(this.#redraw);
  }

  /** Sets the spacers directly. They follow from what was just measured, and need no new render. */
  #place({ runs, window }: Frame, region: HTMLElement): void {
    const position = this.#position;
    position.settle();
    const heights = position.spacers(runs, window);
    for (const spacer of rowsWith(region, SPACER)) {
      const height = heights[Number(spacer.getAttribute(SPACER))]! - position.measures.spacing;
      spacer.style.height = `${Math.max(height, 0)}px`;
    }
    if (region.scrollTop === position.scrollTop) return;
    region.scrollTo({ top: position.scrollTop, behavior: 'instant' });
    position.scrollTop = region.scrollTop;
  }

  readonly #onScroll = (): void => {
    const shown = this.#shown;
    if (!shown || !this.#readScroll()) return;
    if (this.#isStale(shown)) this.#redraw();
    else this.#place(shown, this.#region!);
  };

  readonly #onResize = (): void => {
    if (this.#region) layOutHolder(this.#region, this.#height);
    this.#readScroll();
    if (this.#shown) this.commit(this.#shown);
  };

  readonly #refit = (): void => {
    this.#fit.forget();
    this.#redraw();
  };

  /** True if the region was scrolled since the last look. */
  #readScroll(): boolean {
    const [region, shown, position] = [this.#region, this.#shown, this.#position];
    if (!region?.clientHeight || !shown || region.scrollTop === position.scrollTop) return false;
    position.scrolled(region.scrollTop, shown.window[0]);
    // Typing into a row that is out of sight makes the browser scroll to where it was put.
    const focused = this.#focused();
    if (focused && !shown.stuck.has(focused.index) && !isIn(focused.index, shown.window)) {
      const y = focused.row.getBoundingClientRect().top - region.getBoundingClientRect().top;
      if (y > -focused.row.offsetHeight && y < region.clientHeight) position.pin(focused.index, y);
    }
    return true;
  }

  #focused(): { row: HTMLElement; index: number } | undefined {
    const row = this.#region && this.#shown && focusedRow(this.#region);
    return row ? { row, index: Number(row.getAttribute(ROW_INDEX)) } : undefined;
  }

  #covers({ window }: Frame): boolean {
    const [start, end] = this.#position.rangeWithin(OVERSCAN / 2);
    return start >= window[0] && end <= window[1];
  }

  #isStale(frame: Frame): boolean {
    const { head, foot } = this.#position.measures;
    const sticks = (stuck: Frame['stuck']): string => `${[...stuck].flat().map(Math.round)}`;
    return (
      !this.#covers(frame) ||
      head !== frame.measures.head ||
      foot !== frame.measures.foot ||
      sticks(this.#position.stuckRows()) !== sticks(frame.stuck)
    );
  }

  #widthsNow(): Frame['widths'] {
    const { body, measures } = this.#position;
    return this.#fit.next(body.grid, body.count, measures.width);
  }
}

const isIn = (index: number, [start, end]: RowRange): boolean => index >= start && index < end;
