import { remember } from '../../base/remember.js';
import type { Stage } from '../../interactive/control.js';
import type { Watcher } from '../../interactive/watchers.js';
import type { ColsOnScreen } from './columns.js';
import { colsOnScreen } from './columns.js';
import { keepPlace } from './place.js';

/** Renders one table for paper while the browser prints. */
export class Printer implements Watcher {
  stage!: Pick<Stage, 'flush' | 'refresh' | 'isVirtual'>;
  isPrinting = false;
  /** In a virtual table, the first row in sight when the print began. */
  firstInSight = 0;
  /** Its columns at that moment, if it renders only some. */
  cols: ColsOnScreen | undefined;
  #restyled: [style: CSSStyleDeclaration, name: string, before: string][] = [];

  start(root: HTMLElement): () => void {
    const view = root.ownerDocument.defaultView;
    return view ? remember(queues, view, () => new Queue(view)).add(this, root) : () => {};
  }

  /** Not before the render for paper is in the page, since React cannot flush within an effect. */
  commit(root: HTMLElement): void {
    if (!this.isPrinting || this.#restyled.length) return;
    // These would mislead on paper, with the theme or without.
    const onScreen = this.stage.isVirtual ? '.spanwise-pager, .spanwise-scroll' : '.spanwise-pager';
    const parts = root.querySelectorAll<HTMLElement>(`:scope > :is(${onScreen})`);
    for (const element of parts) this.#restyle(element, 'display', 'none');
    if (!this.stage.isVirtual) return;
    // On the screen it is a grid, in which Firefox repeats no head, and may have a fixed height.
    this.#restyle(root, 'display', 'block');
    this.#restyle(root, 'height', 'auto');
  }

  #restyle({ style }: HTMLElement, name: string, value: string): void {
    this.#restyled.push([style, name, style.getPropertyValue(name)]);
    style.setProperty(name, value);
  }

  set(isPrinting: boolean, root: HTMLElement): void {
    if (isPrinting === this.isPrinting) return;
    if (isPrinting && this.stage.isVirtual) {
      this.firstInSight = firstInSight(root);
      this.cols = colsOnScreen(root);
    }
    for (const [style, name, before] of this.#restyled.splice(0)) style.setProperty(name, before);
    this.isPrinting = isPrinting;
    // For the theme, which names the page if the render below comes too late.
    root.toggleAttribute('data-printing', isPrinting);
    this.stage.flush(this.stage.refresh);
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

const queues = new WeakMap<Window, Queue>();

/** The tables of one window. Each moves the others as it grows, so their place is kept together. */
class Queue {
  readonly #view: Window;
  readonly #roots = new Map<Printer, HTMLElement>();
  #goBack: (() => void) | undefined;

  constructor(view: Window) {
    this.#view = view;
  }

  add(printer: Printer, root: HTMLElement): () => void {
    this.#roots.set(printer, root);
    for (const type of EVENTS) this.#view.addEventListener(type, this);
    return () => {
      this.#roots.delete(printer);
      if (this.#roots.size) return;
      this.#goBack = undefined;
      for (const type of EVENTS) this.#view.removeEventListener(type, this);
    };
  }

  handleEvent({ type }: Event): void {
    const begins = type === 'beforeprint';
    if (begins) this.#goBack ??= keepPlace([...this.#roots.values()]);
    // This also meets the tables within the rows that have just been added.
    for (const [printer, root] of this.#roots) printer.set(begins, root);
    if (begins) return;
    this.#goBack?.();
    this.#goBack = undefined;
  }
}

const EVENTS = ['beforeprint', 'afterprint'];

const createPrinter = (): Printer => new Printer();

export const printerOf = ({ memo }: Stage): Printer => memo(createPrinter);

export const isPrinting = (stage: Stage): boolean => printerOf(stage).isPrinting;
