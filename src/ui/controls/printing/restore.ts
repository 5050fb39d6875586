import { ancestorsOf } from '../../dom/elements.js';
import { focusedIn } from '../../dom/focus.js';

/** Saves the scroll positions in and around tables, and returns a function that restores them. */
export function saveScroll(roots: readonly HTMLElement[]): () => void {
  const ancestors = roots.flatMap(ancestorsOf);
  // A sidebar also loses its scroll position when an ancestor that it shares with the table grows.
  const trees = new Set(ancestors.map((one) => one.getRootNode() as ParentNode));
  const scrollers = new Set([
    ...roots.flatMap((root) => [...root.querySelectorAll('.spanwise-scroll')]),
    ...[...trees].flatMap((tree) =>
      [...tree.querySelectorAll('*')].filter((one) => one.scrollTop || one.scrollLeft),
    ),
    ...ancestors,
  ]);
  const offsets = [...scrollers].map((one) => [one, one.scrollLeft, one.scrollTop] as const);
  return () => {
    for (const [element, before, top] of offsets) {
      // A table with virtual columns restores its own `scrollLeft`, from newly measured offsets.
      const restoresItself =
        element.scrollLeft && element.querySelector(':scope > [aria-colcount]');
      const left = restoresItself ? element.scrollLeft : before;
      if (element.scrollLeft === left && element.scrollTop === top) continue;
      element.scrollTo({ left, top, behavior: 'instant' });
    }
  };
}

/**
 * Saves the focus, and returns a function that restores it. An element that was remounted, such as a
 * group's button that moved to another row, is found by its path of child indexes.
 */
export function saveFocus(root: HTMLElement): () => void {
  const focused = focusedIn(root);
  if (!focused) return () => {};
  const path: number[] = [];
  for (let at = focused; at !== root; at = at.parentElement!) {
    path.unshift([...at.parentElement!.children].indexOf(at));
  }
  return () => {
    const target = focused.isConnected
      ? focused
      : path.reduce<Element | undefined>((parent, at) => parent?.children[at], root);
    const focus = (): void => (target as HTMLElement | undefined)?.focus({ preventScroll: true });
    focus();
    // Firefox ignores `focus()` until printing has fully ended.
    const { ownerDocument: page } = root;
    setTimeout(() => page.activeElement === page.body && focus());
  };
}
