import { isBody } from '../../../core/grid/grid.js';
import { keyOf } from '../../../core/grid/lines.js';
import type { Pass } from '../../../core/passes/pass.js';
import { eachRow } from '../../../core/passes/pass.js';
import { levelsOfRow } from '../../../features/indent/levels.js';
import type { Stage } from '../../interactive/control.js';
import type { Watcher } from '../../interactive/watchers.js';
import type { Paging } from '../paging/types.js';
import { measureCover, tableOf } from './cover.js';
import { stickHeadings } from './headings.js';
import { isInSight, scrollToTop } from './top.js';
import { widestTexts } from './widest.js';
import { holdWidths, makeRoom, measureWidths } from './widths.js';

/** What a render shows, as far as it concerns the reader's place. */
interface Shown {
  readonly page: string;
  readonly cols: string;
  /** The widest texts of each column, if there are pages. */
  readonly widest: (() => readonly string[]) | undefined;
  /** What was seen of the page before, if this is another. */
  readonly turn?: { widths: readonly number[]; wasInSight: boolean };
}

/** Watches one table in the page. */
export class Keeper implements Watcher {
  #root: HTMLElement | undefined;
  #next: Shown | undefined;
  #last: Shown | undefined;
  /** In an outline, the level of each body row. */
  #levels: number[] = [];
  #onScroll: (() => void) | undefined;
  /** The widths at which the columns are held, and that of the root meanwhile. */
  #held: { widths: readonly number[]; root?: number } | undefined;
  #letGo: (() => void) | undefined;

  /** Call in each render, while the last one is still in the page. */
  prepare({ state, options, after, memo }: Stage<Paging>): void {
    const page = `${state.page} ${state.pageSize}`;
    const table = this.#last && this.#last.page !== page && tableOf(this.#root);
    const isPaged = options.pageSize ?? options.pageSizes;
    this.#next = {
      page,
      cols: after.page.cols.shown.slice().map(keyOf).join(),
      widest: isPaged
        ? () => memo(widestTexts, after.columns, after.page.cols.shown.slice())
        : undefined,
      turn: table ? { widths: measureWidths(table), wasInSight: isInSight(table) } : undefined,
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

  start(root: HTMLElement): () => void {
    const view = root.ownerDocument.defaultView;
    // Without layout, as in jsdom, there is no place to keep.
    if (!view?.ResizeObserver || !root.checkVisibility) return () => {};
    this.#root = root;
    let frame = 0;
    // Not at once, since what it sets may change the size again.
    const observer = new view.ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(this.#onResize);
    });
    for (const part of [root, tableOf(root)]) if (part) observer.observe(part);
    const stop = new AbortController();
    const { signal } = stop;
    root.addEventListener('scroll', () => this.#onScroll?.(), { signal, capture: true });
    root.addEventListener('keyup', uncover, { signal });
    view.addEventListener('beforeprint', this.#release, { signal });
    view.addEventListener('resize', this.#release, { signal });
    return () => {
      stop.abort();
      observer.disconnect();
      cancelAnimationFrame(frame);
      this.#root = undefined;
    };
  }

  commit(root: HTMLElement): void {
    const [table, last, next] = [tableOf(this.#root), this.#last, this.#next];
    if (!table || !next) return;
    this.#last = next;
    if (next.turn && next !== last) this.#held = { widths: next.turn.widths };
    if (next.cols !== last?.cols) this.#held = undefined;
    if (next.widest && table.checkVisibility()) makeRoom(table, next.widest());
    this.#letGo?.();
    this.#letGo = this.#held && holdWidths(table, this.#held.widths);
    if (this.#held) this.#held.root = root.offsetWidth;
    this.#measure(table);
    // A fold may turn the page too, and its button then has the focus.
    if (next.turn && next !== last && !table.querySelector(':scope > tbody :focus'))
      scrollToTop(table, next.turn.wasInSight);
  }

  #measure(table: HTMLTableElement): void {
    const headings = stickHeadings(table, this.#levels);
    this.#onScroll = headings?.onScroll;
    measureCover(table, headings?.height);
  }

  readonly #release = (): void => {
    this.#letGo?.();
    this.#held = this.#letGo = undefined;
  };

  readonly #onResize = (): void => {
    const table = tableOf(this.#root);
    if (this.#held?.root !== this.#root?.offsetWidth) this.#release();
    if (table) this.#measure(table);
  };
}

/** Browsers leave a control under what sticks if a part of it shows. */
function uncover({ key, target }: KeyboardEvent): void {
  if (key === 'Tab' && (target as Element).matches('.spanwise-scroll table *'))
    (target as Element).scrollIntoView({ block: 'nearest', inline: 'nearest' });
}
