import type { Stage } from '../../interactive/control.js';
import { isSame } from '../../interactive/steps.js';
import type { Watcher } from '../../interactive/watchers.js';
import { Search } from './search.js';

/** What a render has drawn. */
interface Shown {
  readonly stage: Pick<Stage, 'flush' | 'refresh'>;
  readonly count: number;
  readonly most: number;
  /** Changes when there are other rows or columns to fit. */
  readonly content: unknown;
}

const tableIn = (root: HTMLElement): HTMLElement | null =>
  root.querySelector(':scope > table, :scope > :not(.spanwise-toolbar) table');

/** Measures a table before each paint, and renders it again until it fits its container. */
export class Fitter implements Watcher {
  /** How many columns have given way. */
  count = 0;
  /** Missing while the table is not drawn for the screen. */
  shown: Shown | undefined;
  readonly #search = new Search();
  #measured: Shown | undefined;
  #room = 0;
  /** Whether a render that was not ours may have changed the cells since the last search. */
  #isStale = false;

  start(root: HTMLElement): () => void {
    const view = root.ownerDocument.defaultView;
    if (!view?.ResizeObserver) return () => {};
    let frame = 0;
    // The table itself grows when a font or an image has loaded.
    const observe = (): void => {
      for (const element of [root, tableIn(root)]) if (element) observer.observe(element);
    };
    const observer = new view.ResizeObserver(() => {
      if (!this.#measure(root)) return;
      // A browser reports an error if what is observed changes within the callback.
      observer.disconnect();
      frame = view.requestAnimationFrame(observe);
      this.shown!.stage.flush(this.shown!.stage.refresh);
    });
    observe();
    return () => {
      view.cancelAnimationFrame(frame);
      observer.disconnect();
    };
  }

  commit(root: HTMLElement): void {
    this.#isStale ||= this.shown?.count === this.#measured?.count;
    if (this.#measure(root)) this.shown!.stage.refresh();
  }

  /** Gives true if another count is to be rendered. */
  #measure(root: HTMLElement): boolean {
    const [shown, table] = [this.shown, tableIn(root)];
    if (!table || shown?.count !== this.count || !root.clientWidth) return false;
    // The styles for paper may still apply just after a print.
    if (root.ownerDocument.defaultView?.matchMedia?.('print').matches) return false;
    const [room, excess] = measure(root, table);
    const isResize = shown === this.#measured;
    const isOutdated = isResize
      ? this.#isStale && room > this.#room
      : !isSame(shown.content, this.#measured?.content, 6);
    // Trying a column again would take the field in use out of its list.
    if (isOutdated && !root.querySelector('.spanwise-values:focus-within')) {
      this.#search.forget();
      this.#isStale = false;
    }
    [this.#measured, this.#room] = [shown, room];
    this.count = this.#search.next(shown.count, shown.most, room, excess);
    return this.count !== shown.count;
  }
}

function measure(root: HTMLElement, table: HTMLElement): [room: number, excess: number] {
  const parent = table.parentElement!;
  const room = Math.min(innerWidthOf(root), innerWidthOf(parent));
  const excess = table.offsetWidth - room;
  // Both widths are rounded, so one pixel alone is no proof.
  return [room, excess > (parent.scrollWidth > parent.clientWidth ? 0 : 1) ? excess : 0];
}

function innerWidthOf(element: HTMLElement): number {
  const { paddingLeft, paddingRight } = getComputedStyle(element);
  const padding = Number.parseFloat(paddingLeft) + Number.parseFloat(paddingRight);
  return Math.round(element.clientWidth - (padding || 0));
}
