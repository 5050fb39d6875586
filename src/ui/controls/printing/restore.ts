import { ancestorsOf } from '../../dom/elements.js';
import { focusedIn } from '../../dom/focus.js';

/** Notes the scroll positions in and around tables, and gives a way back to them. */
export function keepScroll(roots: readonly HTMLElement[]): () => void {
  const ancestors = roots.flatMap(ancestorsOf);
  // A sidebar, too, loses its place when the shell around it grows.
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
      // A table that renders only some columns finds them again itself, at newly measured offsets.
      const isPlaced = element.scrollLeft && element.querySelector(':scope > [aria-colcount]');
      const left = isPlaced ? element.scrollLeft : before;
      if (element.scrollLeft === left && element.scrollTop === top) continue;
      element.scrollTo({ left, top, behavior: 'instant' });
    }
  };
}

/** A control may be made anew, as a group's button is in another row. It is then found by its place. */
export function keepFocus(root: HTMLElement): () => void {
  const focused = focusedIn(root);
  if (!focused) return () => {};
  const path: number[] = [];
  for (let at = focused; at !== root; at = at.parentElement!) {
    path.unshift([...at.parentElement!.children].indexOf(at));
  }
  return () => {
    const heir = focused.isConnected
      ? focused
      : path.reduce<Element | undefined>((parent, at) => parent?.children[at], root);
    const focus = (): void => (heir as HTMLElement | undefined)?.focus({ preventScroll: true });
    focus();
    // Firefox moves no focus until the print is quite over.
    const { ownerDocument: page } = root;
    setTimeout(() => page.activeElement === page.body && focus());
  };
}
