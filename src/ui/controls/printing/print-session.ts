import type { Effect, RenderContext, TableHandle, VisiblePart } from '../../controller/control.js';
import type { PrintCoordinator } from './coordinator.js';
import { coordinatorOf } from './coordinator.js';
import type { SliceMetrics } from './width.js';
import { fitToPaper } from './width.js';

const FIELD = 'tbody td:not(.spanwise-lead) :is(input, select, textarea)';

/** Renders one table for paper while the browser prints. */
export class PrintSession implements Effect {
  /** The context of the latest render. */
  context!: Pick<RenderContext, 'flush'>;
  isPrinting = false;
  /** In a virtual table, what was in the viewport when printing began. */
  visible: VisiblePart | undefined;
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
    return !!(this.#table.virtual ?? this.slicing);
  }

  /** Restyles once the print render is committed, which may be late: React cannot flush within an effect. */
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
    // On screen the root may have a fixed height, and is a CSS grid, in which Firefox repeats no head.
    if (this.printsCopy) overrides.set(root, { display: 'block', height: 'auto' });
  }

  setPrinting(isPrinting: boolean, root: HTMLElement): void {
    if (isPrinting === this.isPrinting) return;
    if (isPrinting) this.visible = this.#table.virtual?.visiblePart(root);
    this.isPrinting = isPrinting;
    this.slicing = undefined;
    // If the render below comes too late, the theme prints the pager to say which page is shown.
    root.toggleAttribute('data-printing', isPrinting);
    this.context.flush(this.#table.refresh);
  }

  /** Shrinks the table to the width of the paper, or renders it again in slices. */
  fit(root: HTMLElement): void {
    const { overrides } = this.#coordinator!;
    const slicing = fitToPaper(root, overrides);
    // Slices are copies, which would lack what the reader has typed or chosen in the cells.
    if (!slicing || this.slicing || this.visible?.colsOf || root.querySelector(FIELD)) return;
    this.slicing = slicing;
    this.context.flush(this.#table.refresh);
    fitToPaper(root, overrides);
  }
}
