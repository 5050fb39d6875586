import { remember } from '../../../core/base/remember.js';
import { Overrides } from '../../dom/overrides.js';
import { saveFocus, saveScroll } from './restore.js';
import { clippingAncestors, unclip } from './unclip.js';

interface Printable {
  /** Renders the table for paper, or for the screen again. */
  setPrinting(isPrinting: boolean, root: HTMLElement): void;
  fit(root: HTMLElement): void;
}

const EVENTS = ['beforeprint', 'afterprint'];

/**
 * Prints all tables of a window. Each shifts the others as it grows, so scroll and focus are saved
 * for all at once.
 */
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

  add(session: Printable, root: HTMLElement): () => void {
    this.#roots.set(session, root);
    for (const type of EVENTS) this.#view.addEventListener(type, this);
    return () => {
      this.#roots.delete(session);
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
    this.#restore = { scroll: saveScroll(roots), focus: roots.map(saveFocus) };
    // The loop also visits nested tables that mount in the newly rendered rows.
    for (const [session, root] of this.#roots) session.setPrinting(true, root);
    // Tables may share ancestors, so all are inspected before any is restyled.
    const ancestors = new Set([...this.#roots.values()].flatMap(clippingAncestors));
    for (const element of ancestors) unclip(element, this.overrides);
    for (const [session, root] of this.#roots) {
      // Slicing a table mounts new copies of the tables in its cells, which are not yet printing.
      session.setPrinting(true, root);
      session.fit(root);
    }
  }

  #end(): void {
    const restore = this.#restore;
    if (!restore) return;
    this.#restore = undefined;
    this.overrides.undo();
    // A virtual table reads its position as it renders, and Firefox forgets that of a hidden one.
    restore.scroll();
    for (const [session, root] of this.#roots) session.setPrinting(false, root);
    for (const refocus of restore.focus) refocus();
    restore.scroll();
  }
}

const coordinators = new WeakMap<Window, PrintCoordinator>();

export const coordinatorOf = (view: Window): PrintCoordinator =>
  remember(coordinators, view, () => new PrintCoordinator(view));
