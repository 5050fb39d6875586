/** The element within a container that has the focus. */
export function focusedIn(container: Element): Element | undefined {
  const { activeElement } = container.getRootNode() as Document;
  return activeElement !== container && container.contains(activeElement)
    ? activeElement!
    : undefined;
}

/** Gives the focus to an element that takes none as a rule, so that Tab goes on from there. */
export function focusContainer(element: HTMLElement): void {
  if (!element.hasAttribute('tabindex')) {
    element.tabIndex = -1;
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
  }
  element.focus({ preventScroll: true });
}
