import type { Effect, RenderContext, TableHandle } from '../../controller/control.js';
import { tableIn } from '../../dom/elements.js';
import { innerWidthOf } from '../../dom/measure.js';
import { observeSize } from '../../dom/observe.js';
import type { Overrides } from '../../dom/overrides.js';
import { measureWith } from '../../dom/overrides.js';
import { CountSearch } from './count-search.js';

/** What a render has drawn. */
interface Rendered {
  readonly context: Pick<RenderContext, 'flush' | 'isVirtual'>;
  /** How many columns have given way, and how many can. */
  readonly count: number;
  readonly most: number;
  /** Changes when there are other rows or columns to fit. */
  readonly content: string;
}

/** Measures a table before each paint, and renders it again until it fits its container. */
export class Fitter implements Effect {
  /** How many columns are to give way. */
  count = 0;
  /** Missing while the table is not drawn for the screen. */
  rendered: Rendered | undefined;
  readonly #table: TableHandle;
  readonly #search = new CountSearch();
  #measured: Rendered | undefined;
  #room = 0;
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
    const [room, excess] = rendered.context.isVirtual
      ? measureWith(
          (trial) => releaseColumns(table, trial),
          () => measureExcess(root, table),
        )
      : measureExcess(root, table);
    const isResize = rendered === this.#measured;
    const isOutdated = isResize
      ? this.#isStale && room > this.#room
      : rendered.content !== this.#measured?.content;
    // Trying a column again would take the field in use out of its list.
    if (isOutdated && !root.querySelector('.spanwise-values:focus-within')) {
      this.#search.forget();
      this.#isStale = false;
    }
    [this.#measured, this.#room] = [rendered, room];
    this.count = this.#search.next(rendered.count, rendered.most, room, excess);
    return this.count !== rendered.count;
  }
}

function measureExcess(root: HTMLElement, table: HTMLElement): [room: number, excess: number] {
  const parent = table.parentElement!;
  const room = Math.min(innerWidthOf(root), innerWidthOf(parent));
  const excess = table.offsetWidth - room;
  // Both widths are rounded, so one pixel alone is no proof.
  return [room, excess > (parent.scrollWidth > parent.clientWidth ? 0 : 1) ? excess : 0];
}

/** A virtual table holds its columns at the widths that they had in the room before. */
function releaseColumns(table: HTMLTableElement, trial: Overrides): void {
  for (const part of [table, ...table.querySelectorAll<HTMLElement>(':scope > colgroup > col')]) {
    trial.set(part, { width: 'auto', 'min-width': '0' });
  }
}
