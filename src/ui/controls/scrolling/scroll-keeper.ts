import { isBody } from '../../../core/grid/grid.js';
import { keyOf } from '../../../core/grid/lines.js';
import type { Pass } from '../../../core/passes/pass.js';
import { eachRow } from '../../../core/passes/pass.js';
import { levelsOfRow } from '../../../features/indent/levels.js';
import type { Effect, Snapshot } from '../../controller/control.js';
import { regionAround, tableIn } from '../../dom/elements.js';
import { columnWidthsOf, isInViewport } from '../../dom/measure.js';
import { observeSize } from '../../dom/observe.js';
import { lockWidths } from '../../dom/widths.js';
import { memoize } from '../../state/memoize.js';
import { scrollToTop } from './scroll-to-top.js';
import { stickHeadings } from './sticky-headings.js';
import { publishStickyInsets } from './sticky-insets.js';
import { reserveWidths, widestTexts } from './widest-texts.js';

type Widths = readonly (number | undefined)[];

/** The parts of a render that affect the scroll position and the column widths. */
interface Rendered {
  readonly page: string;
  readonly cols: string;
  /** Gives the widest texts of each column, if there are pages. */
  readonly widest: (() => readonly string[]) | undefined;
  /** Measurements of the previous page, if this render turns the page. */
  readonly turn?: { widths: Widths; wasInViewport: boolean };
}

export class ScrollKeeper implements Effect {
  readonly #widestTexts = memoize(widestTexts);
  #root: HTMLElement | undefined;
  #next: Rendered | undefined;
  #last: Rendered | undefined;
  /** In an outline, the level of each body row. */
  #levels: number[] = [];
  #onScroll: (() => void) | undefined;
  /** The locked column widths, and the width of the root while they are locked. */
  #locked: { widths: Widths; root?: number } | undefined;
  #unlock: (() => void) | undefined;

  /** Call in each render, while the previous render is still in the DOM. */
  prepare({ columns, grid, page }: Snapshot): void {
    const id = `${page.index} ${page.size}`;
    const table = this.#last && this.#last.page !== id && this.#table;
    const cols = grid.cols.shown.slice();
    this.#next = {
      page: id,
      cols: cols.map(keyOf).join(),
      widest: page.size ? () => this.#widestTexts(columns, cols) : undefined,
      turn: table
        ? {
            widths: columnWidthsOf(table),
            wasInViewport: isInViewport(regionAround(table) ?? table),
          }
        : undefined,
    };
  }

  readonly pass: Pass = ({ sheet }) => {
    const { settings } = sheet.grid;
    const levels: number[] = [];
    this.#levels = levels;
    if (!settings.outline) return undefined;
    return eachRow(({ row }, section) => {
      if (isBody(section)) levels.push(levelsOfRow(row.attachedTo ?? row, settings)[0]);
    });
  };

  mount(root: HTMLElement): () => void {
    const view = root.ownerDocument.defaultView;
    // Without layout, as in jsdom, there is no scroll position to keep.
    if (!view?.ResizeObserver || !root.checkVisibility) return () => {};
    this.#root = root;
    const unobserve = observeSize(() => [root, tableIn(root)], 'next frame', this.#onResize);
    const stop = new AbortController();
    const { signal } = stop;
    root.addEventListener('scroll', () => this.#onScroll?.(), { signal, capture: true });
    root.addEventListener('keyup', revealAfterTab, { signal });
    view.addEventListener('beforeprint', this.#release, { signal });
    view.addEventListener('resize', this.#release, { signal });
    return () => {
      stop.abort();
      unobserve();
      this.#root = undefined;
    };
  }

  commit(root: HTMLElement): void {
    const [table, last, next] = [this.#table, this.#last, this.#next];
    if (!table || !next) return;
    const turn = next !== last && next.turn;
    this.#last = next;
    if (turn) this.#locked = { widths: turn.widths };
    if (next.cols !== last?.cols) this.#locked = undefined;
    const isThemed = table.classList.contains('spanwise');
    if (next.widest && isThemed && table.checkVisibility()) reserveWidths(table, next.widest());
    this.#unlock?.();
    this.#unlock = this.#locked && lockWidths(table, this.#locked.widths);
    if (this.#locked) this.#locked.root = root.offsetWidth;
    this.#measure(table);
    // A fold may turn the page too, and its button then has the focus.
    if (turn && !table.querySelector(':scope > tbody :focus'))
      scrollToTop(root, table, turn.wasInViewport);
  }

  get #table(): HTMLTableElement | null | undefined {
    return this.#root && tableIn(this.#root);
  }

  #measure(table: HTMLTableElement): void {
    const headings = stickHeadings(table, this.#levels);
    this.#onScroll = headings?.onScroll;
    publishStickyInsets(table, headings?.height);
  }

  readonly #release = (): void => {
    this.#unlock?.();
    this.#locked = this.#unlock = undefined;
  };

  readonly #onResize = (): void => {
    if (this.#locked?.root !== this.#root?.offsetWidth) this.#release();
    if (this.#table) this.#measure(this.#table);
  };
}

/** Browsers leave a focused control under sticky elements if any of it is visible. */
function revealAfterTab({ key, target }: KeyboardEvent): void {
  if (key === 'Tab' && (target as Element).matches('.spanwise-scroll table *'))
    (target as Element).scrollIntoView({ block: 'nearest', inline: 'nearest' });
}
