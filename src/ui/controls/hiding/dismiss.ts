import type { Effect } from '../../controller/control.js';

const OPEN = ':scope > .spanwise-toolbar > .spanwise-columns[open]';

/** Closes the list of columns on Escape, and on a click or the focus elsewhere. */
export const dismissList: Effect = {
  mount(root) {
    const page = root.ownerDocument;
    const close = (event: Event): void => {
      const list = root.querySelector<HTMLDetailsElement>(OPEN);
      if (!list) return;
      const path = event.composedPath();
      const isWithin = path.includes(list);
      if (event.type === 'keydown') {
        if ((event as KeyboardEvent).key !== 'Escape') return;
        // A dialog around the table stays open.
        event.preventDefault();
        event.stopPropagation();
        if (isWithin) list.querySelector('summary')!.focus();
      } else if (isWithin) return;
      // Pressing a label focuses an ancestor, such as a dialog, which must not close the list.
      else if (event.type === 'focusin' && (path[0] as Node).contains(list)) return;
      list.open = false;
    };
    const types = ['keydown', 'pointerdown', 'focusin'];
    for (const type of types) page.addEventListener(type, close, true);
    return () => {
      for (const type of types) page.removeEventListener(type, close, true);
    };
  },
};
