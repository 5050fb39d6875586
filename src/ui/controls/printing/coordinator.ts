import { remember } from '../../../core/base/remember.js';
import { Overrides } from '../../dom/overrides.js';
import { keepFocus, keepScroll } from './restore.js';
import { clippingAncestors, unclip } from './unclip.js';

interface Printable {
  /** Renders the table for paper, or for the screen again. */
  setPrinting(isPrinting: boolean, root: HTMLElement): void;
  fit(root: HTMLElement): void;
}

const EVENTS = ['beforeprint', 'afterprint'];

/** The tables of one window. Each moves the others as it grows, so their place is kept together. */
export class PrintCoordinator {
  /** What was restyled for the print that is under way. */
  readonly overrides = new Overrides();
  readonly #view: Window;
  readonly #roots = new Map<Printable, HTMLElement>();
  /** Set while the browser prints. */
  #restore: { scroll(): void; focus: (() => void)[] } | undefined;

  constructor(view: Window) {
    this.#view = view;
  }

  add(printer: Printable, root: HTMLElement): () => void {
    this.#roots.set(printer, root);
    for (const type of EVENTS) this.#view.addEventListener(type, this);
    return () => {
      this.#roots.delete(printer);
      if (this.#roots.size) return;
      this.#end();
      for (const type of EVENTS) this.#view.removeEventListener(type, this);
    };
  }

  handleEvent({ type }: Event): void {
    if (type === 'beforeprint') this.#begin();
    else this.#end();
  }

  #begin(): void {
    if (this.#restore) return;
    const roots = [...this.#roots.values()];
    this.#restore = { scroll: keepScroll(roots), focus: roots.map(keepFocus) };
    // This also meets the tables within the rows that have just been added.
    for (const [printer, root] of this.#roots) printer.setPrinting(true, root);
    // Tables may share a shell, so all are looked at before any of it changes.
    const shell = new Set([...this.#roots.values()].flatMap(clippingAncestors));
    for (const element of shell) unclip(element, this.overrides);
    for (const [printer, root] of this.#roots) {
      // Slicing a table mounts new copies of the tables in its cells, which are not yet printing.
      printer.setPrinting(true, root);
      printer.fit(root);
    }
  }

  #end(): void {
    const restore = this.#restore;
    if (!restore) return;
    this.#restore = undefined;
    this.overrides.undo();
    // A virtual table reads its position as it renders, and Firefox forgets that of a hidden one.
    restore.scroll();
    for (const [printer, root] of this.#roots) printer.setPrinting(false, root);
    for (const refocus of restore.focus) refocus();
    restore.scroll();
  }
}

const coordinators = new WeakMap<Window, PrintCoordinator>();

export const coordinatorOf = (view: Window): PrintCoordinator =>
  remember(coordinators, view, () => new PrintCoordinator(view));
