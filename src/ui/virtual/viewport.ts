import { fail } from '../../core/base/errors.js';
import type { Name } from '../../core/base/names.js';
import { columnWidthsOf } from '../dom/measure.js';
import { observeSize } from '../dom/observe.js';
import { covers, isInRange, mergeRanges } from './base/index-range.js';
import {
  focusedRow,
  measureRegion,
  measureRows,
  ROW_INDEX,
  rowsWith,
  SPACER,
  tableOfRegion,
} from './base/region-metrics.js';
import type { RenderedPlan } from './base/rendered-plan.js';
import type { ShownRows } from './base/shown-rows.js';
import { sampleIndexes } from './base/shown-rows.js';
import { widestRows } from './columns/samples.js';
import { ColumnWindow } from './columns/window.js';
import { Container } from './container.js';
import { FocusKeeper } from './focus.js';
import type { Frame } from './frame.js';
import { moveFor } from './keys.js';
import { ScrollPosition } from './rows/scroll-position.js';
import { WidthLock } from './width-lock.js';

/** Rows are rendered this far past the edges, and again once half of that is used up. */
const OVERSCAN = 200;
/** No screen is this tall, so the region must have grown to the height of its content. */
const MAX_REGION_HEIGHT = 50_000;
/** After this many consecutive synchronous renders, the next waits for an animation frame. */
const MAX_RENDERS = 12;

/** Chooses the frame to render for the scroll position, and measures the DOM after each commit. */
export class Viewport {
  readonly #position: ScrollPosition;
  readonly #redraw: () => void;
  readonly #fit = new WidthLock();
  readonly #container = new Container();
  readonly #focus = new FocusKeeper(() => this.#columns && this.#redraw());
  #columns: ColumnWindow | undefined;
  #region: HTMLElement | null = null;
  #unobserve: (() => void) | undefined;
  /** The frame that is in the DOM. */
  #committed: Frame | undefined;
  /** Identifies the columns that are laid out. */
  #colsId = '';
  #order: string | undefined;
  #hasOverflowed = false;
  #renders = 0;

  constructor(height: number, redraw: () => void) {
    this.#position = new ScrollPosition(height);
    this.#redraw = redraw;
  }

  /** The ref of the region. */
  readonly attach = (region: HTMLElement | null): void => {
    this.#region?.removeEventListener('scroll', this.#onScroll);
    this.#unobserve?.();
    this.#region = region;
    this.#focus.attach(region);
    if (!region || typeof ResizeObserver === 'undefined') return;
    region.addEventListener('scroll', this.#onScroll, { passive: true });
    this.#unobserve = observeSize(
      () => [region, tableOfRegion(region)],
      'next frame',
      this.#onResize,
    );
    const { fonts } = region.ownerDocument;
    if (fonts.status === 'loading') fonts.ready.then(this.#refit);
  };

  readonly scrollToRow = (name: Name): boolean => {
    const index = this.#position.body.named(name);
    if (index === undefined) return false;
    this.#position.jumpTo(index);
    this.#redraw();
    return true;
  };

  readonly onKeyDown = (event: KeyboardEvent): void => {
    const position = this.#position;
    const move = position.track.length > 0 && moveFor(event, this.#region!);
    if (!move) return;
    event.preventDefault();
    this.#readScroll();
    if (typeof move === 'number') position.page(move);
    else position.jumpTo(move);
    this.#redraw();
  };

  /** The next frame to render. `order` identifies the sort, filters and page: a change scrolls to the top. */
  frame(body: ShownRows, order: string, colsId: string, windowsCols: boolean): Frame {
    this.#colsId = colsId;
    const position = this.#position;
    const committed = this.#committed;
    this.#columns = windowsCols ? (this.#columns ?? new ColumnWindow()) : undefined;
    this.#readScroll();
    if (order !== this.#order) position.jumpTo('start');
    this.#order = order;
    if (body !== position.body) position.setBody(body);
    const window =
      committed?.body === body && this.#covers(committed)
        ? committed.window
        : position.rangeWithin(OVERSCAN);
    const stuck = position.stuckRows();
    const kept = [...stuck.keys()];

    const focusLocation = this.#focus.find();
    const focused = this.#focused();
    const index = focused && body.find(committed!.body.anchorAt(focused.index));
    if (index !== undefined && !this.#focus.isBeside(body.anchorAt(window[0]).row))
      kept.push(index);

    const widths = this.#currentWidths();
    if (widths === 'measuring') {
      kept.push(...sampleIndexes(body.count));
      if (this.#fit.isOutgrown(body.count)) this.#columns?.forgetWidths();
    }
    const cols = this.#columns?.frame(body.grid, focusLocation);
    if (cols && position.metrics.width) kept.push(...widestRows(body, window, cols));
    const ranges = mergeRanges(window, kept);
    return {
      body,
      window,
      ranges,
      spacers: position.spacers(ranges, window),
      stuck,
      stickyHeight: position.stickyHeightWith(stuck.keys()),
      metrics: position.metrics,
      widths,
      cols,
      scrollsSideways: windowsCols || this.#hasOverflowed,
    };
  }

  /** Call when a frame is in the DOM, before it is painted. `height` is the `height` prop as a CSS length. */
  commit(frame: Frame, rendered: RenderedPlan, height: string): void {
    this.#committed = frame;
    if (this.#region) this.#container.update(this.#region, height);
    this.#focus.follow(rendered);
    this.#measure();
  }

  #measure(): void {
    const [region, frame, position] = [this.#region, this.#committed!, this.#position];
    // A hidden table has no sizes, and nor has one in a test without layout.
    if (!region?.clientHeight || frame.body !== position.body) return;
    if (region.clientHeight > MAX_REGION_HEIGHT) {
      fail(
        'invalid-option',
        'The height of a VirtualTable does not limit it. Give it a length, such as 500, "70vh" or "100%".',
      );
    }
    const metrics = measureRegion(region);
    const sizes = measureRows(region, metrics.spacing);
    const columns = frame.cols && this.#columns;
    position.metrics = metrics;
    columns?.measured(frame.cols!, columnWidthsOf(tableOfRegion(region)), metrics);
    if (frame.widths === 'measuring') {
      this.#fit.measure(region, this.#colsId, frame.body.count);
      const sorted = [...sizes.values()].sort((a, b) => a - b);
      position.heights.reset(Math.max(sorted[sorted.length >> 1] ?? 0, 1));
    }
    position.heights.update(sizes);
    this.#updateSpacers(frame, region);
    columns?.place(region, metrics.isRtl);
    if (typeof frame.widths === 'object') this.#fit.check(region, frame.widths, !columns);
    position.metrics = { ...metrics, width: region.clientWidth };
    this.#hasOverflowed ||= metrics.overflows && frame.widths !== 'measuring';
    const { foot, stub, isRtl } = metrics;
    this.#focus.setInsets({ top: frame.stickyHeight, bottom: foot, start: stub, isRtl });

    if (frame.widths === this.#currentWidths() && !this.#isStale(frame)) this.#renders = 0;
    else if (++this.#renders % MAX_RENDERS) this.#redraw();
    else requestAnimationFrame(this.#redraw);
  }

  /** Sets the spacers directly. They follow from what was just measured, and need no new render. */
  #updateSpacers({ ranges, window }: Frame, region: HTMLElement): void {
    const position = this.#position;
    position.syncScrollTop();
    const heights = position.spacers(ranges, window);
    for (const spacer of rowsWith(region, SPACER)) {
      const height = heights[Number(spacer.getAttribute(SPACER))]! - position.metrics.spacing;
      spacer.style.height = `${Math.max(height, 0)}px`;
    }
    if (region.scrollTop === position.scrollTop) return;
    region.scrollTo({ top: position.scrollTop, behavior: 'instant' });
    position.scrollTop = region.scrollTop;
  }

  readonly #onScroll = (): void => {
    const committed = this.#committed;
    if (!committed || !this.#readScroll()) return;
    if (this.#isStale(committed)) this.#redraw();
    else this.#updateSpacers(committed, this.#region!);
  };

  readonly #onResize = (): void => {
    if (!this.#region || !this.#committed) return;
    this.#readScroll();
    this.#container.layOut(this.#region);
    this.#measure();
  };

  readonly #refit = (): void => {
    this.#fit.forget();
    this.#redraw();
  };

  /** Reads the scroll position, and returns whether it has changed since the last read. */
  #readScroll(): boolean {
    const [region, committed, position] = [this.#region, this.#committed, this.#position];
    if (!region?.clientHeight || !committed) return false;
    const scrolledSideways = !!committed.cols && !!this.#columns?.read(region);
    if (region.scrollTop === position.scrollTop) return scrolledSideways;
    position.scrolled(region.scrollTop, committed.window[0]);
    // Typing into a focused row outside the window makes the browser scroll to where that row is rendered.
    const focused = this.#focused();
    if (
      focused &&
      !committed.stuck.has(focused.index) &&
      !isInRange(focused.index, committed.window)
    ) {
      const y = focused.row.getBoundingClientRect().top - region.getBoundingClientRect().top;
      if (y > -focused.row.offsetHeight && y < region.clientHeight) position.pin(focused.index, y);
    }
    return true;
  }

  #focused(): { row: HTMLElement; index: number } | undefined {
    const row = this.#region && this.#committed && focusedRow(this.#region);
    return row ? { row, index: Number(row.getAttribute(ROW_INDEX)) } : undefined;
  }

  #covers({ window }: Frame): boolean {
    return covers(window, this.#position.rangeWithin(OVERSCAN / 2));
  }

  #isStale(frame: Frame): boolean {
    const { head, foot, stub, width } = this.#position.metrics;
    const previous = frame.metrics;
    const keyOfStuck = (stuck: Frame['stuck']): string => `${[...stuck].flat().map(Math.round)}`;
    return (
      !this.#covers(frame) ||
      !!this.#columns?.isStale ||
      head !== previous.head ||
      foot !== previous.foot ||
      (frame.scrollsSideways
        ? stub !== previous.stub || width !== previous.width
        : this.#hasOverflowed) ||
      keyOfStuck(this.#position.stuckRows()) !== keyOfStuck(frame.stuck)
    );
  }

  #currentWidths(): Frame['widths'] {
    const { body, metrics } = this.#position;
    return this.#fit.next(this.#colsId, body.count, metrics.width);
  }
}
