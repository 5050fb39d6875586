import type { Effect, RenderContext, TableHandle } from '../../controller/control.js';
import { tableIn } from '../../dom/elements.js';
import { innerWidthOf } from '../../dom/measure.js';
import { observeSize } from '../../dom/observe.js';
import { CountSearch } from './count-search.js';

/** What the fitter needs to know of a render. */
interface Rendered {
  readonly context: Pick<RenderContext, 'flush'>;
  /** How many columns are collapsed. `most` is how many can be. */
  readonly count: number;
  readonly most: number;
  /** Changes when there are other rows or columns to fit. */
  readonly content: string;
}

/** Measures a table before each paint, and renders it again until it fits its container. */
export class Fitter implements Effect {
  /** How many columns the next render collapses. */
  count = 0;
  /** Undefined while the table is rendered for print. */
  rendered: Rendered | undefined;
  readonly #table: TableHandle;
  readonly #search = new CountSearch();
  #measured: Rendered | undefined;
  #available = 0;
  /** Whether a render that was not the fitter's may have changed the cells since the last search. */
  #isStale = false;

  constructor(table: TableHandle) {
    this.#table = table;
  }

  mount(root: HTMLElement): () => void {
    // The table itself grows when a font or an image has loaded.
    return observeSize(
      () => [root, tableIn(root)],
      'now',
      () => {
        const hasChanged = this.#fit(root);
        if (hasChanged) this.rendered!.context.flush(this.#table.refresh);
        return hasChanged;
      },
    );
  }

  commit(root: HTMLElement): void {
    this.#isStale ||= this.rendered?.count === this.#measured?.count;
    if (this.#fit(root)) this.#table.refresh();
  }

  /** Gives true if another count is to be rendered. */
  #fit(root: HTMLElement): boolean {
    const [rendered, table] = [this.rendered, tableIn(root)];
    if (!table || rendered?.count !== this.count || !root.clientWidth) return false;
    // The styles for paper may still apply just after a print.
    if (root.ownerDocument.defaultView?.matchMedia?.('print').matches) return false;
    const measure = () => measureOverflow(root, table);
    const [available, overflow] = this.#table.virtual?.measureUnlocked(table, measure) ?? measure();
    const isResize = rendered === this.#measured;
    const isOutdated = isResize
      ? this.#isStale && available > this.#available
      : rendered.content !== this.#measured?.content;
    // Trying a column again would unmount the focused field from its list of values.
    if (isOutdated && !root.querySelector('.spanwise-values:focus-within')) {
      this.#search.forget();
      this.#isStale = false;
    }
    [this.#measured, this.#available] = [rendered, available];
    this.count = this.#search.next(rendered.count, rendered.most, available, overflow);
    return this.count !== rendered.count;
  }
}

function measureOverflow(
  root: HTMLElement,
  table: HTMLElement,
): [available: number, overflow: number] {
  const parent = table.parentElement!;
  const available = Math.min(innerWidthOf(root), innerWidthOf(parent));
  const overflow = table.offsetWidth - available;
  // Both widths are rounded, so one pixel alone is no proof.
  return [available, overflow > (parent.scrollWidth > parent.clientWidth ? 0 : 1) ? overflow : 0];
}
