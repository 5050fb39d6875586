import type { Effect, RenderContext, TableHandle } from '../../controller/control.js';
import type { ColsOnScreen } from './columns.js';
import { colsOnScreen } from './columns.js';
import type { PrintCoordinator } from './coordinator.js';
import { coordinatorOf } from './coordinator.js';
import type { SliceMetrics } from './width.js';
import { fitToPaper } from './width.js';

const FIELD = 'tbody td:not(.spanwise-lead) :is(input, select, textarea)';

/** Renders one table for paper while the browser prints. */
export class PrintSession implements Effect {
  /** Of the latest render. */
  context!: Pick<RenderContext, 'flush' | 'isVirtual'>;
  isPrinting = false;
  /** In a virtual table, the first row in sight when the print began. */
  firstInSight = 0;
  /** Its columns at that moment, if it renders only some. */
  cols: ColsOnScreen | undefined;
  /** Set while the table is printed in slices. */
  slicing: SliceMetrics | undefined;
  #coordinator: PrintCoordinator | undefined;
  readonly #table: TableHandle;

  constructor(table: TableHandle) {
    this.#table = table;
  }

  mount(root: HTMLElement): () => void {
    const view = root.ownerDocument.defaultView;
    this.#coordinator = view ? coordinatorOf(view) : undefined;
    return this.#coordinator?.add(this, root) ?? (() => {});
  }

  /** Whether plain tables are printed in place of the one on the screen. */
  get printsCopy(): boolean {
    return this.context.isVirtual || !!this.slicing;
  }

  /** Not before the render for paper is in the page, since React cannot flush within an effect. */
  commit(root: HTMLElement): void {
    if (!this.isPrinting) return;
    const { overrides } = this.#coordinator!;
    const children = (selector: string): HTMLElement[] => [
      ...root.querySelectorAll<HTMLElement>(`:scope > :is(${selector})`),
    ];
    // Hide the pager, and the table that the copies replace, which comes after them. The styles are
    // inline because the theme is optional.
    const original = this.printsCopy ? children('table, .spanwise-scroll').slice(-1) : [];
    for (const element of [...children('.spanwise-pager'), ...original]) {
      overrides.set(element, { display: 'none' });
    }
    // On the screen it is a grid, in which Firefox repeats no head, and may have a fixed height.
    if (this.printsCopy) overrides.set(root, { display: 'block', height: 'auto' });
  }

  setPrinting(isPrinting: boolean, root: HTMLElement): void {
    if (isPrinting === this.isPrinting) return;
    if (isPrinting && this.context.isVirtual) {
      this.firstInSight = firstInSight(root);
      this.cols = colsOnScreen(root);
    }
    this.isPrinting = isPrinting;
    this.slicing = undefined;
    // For the theme, which names the page if the render below comes too late.
    root.toggleAttribute('data-printing', isPrinting);
    this.context.flush(this.#table.refresh);
  }

  /** Shrinks the table to the width of the paper, or renders it again in slices. */
  fit(root: HTMLElement): void {
    const { overrides } = this.#coordinator!;
    const slicing = fitToPaper(root, overrides);
    // Slices are copies, which would lack what the reader has typed or chosen in the cells.
    if (!slicing || this.slicing || this.cols || root.querySelector(FIELD)) return;
    this.slicing = slicing;
    this.context.flush(this.#table.refresh);
    fitToPaper(root, overrides);
  }
}

function firstInSight(root: HTMLElement): number {
  const region = root.querySelector(':scope > .spanwise-scroll');
  const table = region?.querySelector('table');
  if (!region || !table) return 0;
  const top = Math.max(
    region.getBoundingClientRect().top,
    table.tHead?.getBoundingClientRect().bottom ?? -Infinity,
  );
  const rows = table.querySelectorAll<HTMLElement>(
    ':scope > * > [data-index]:not(.spanwise-stuck)',
  );
  return Number(
    [...rows].find((row) => row.getBoundingClientRect().bottom > top)?.dataset.index ?? 0,
  );
}
