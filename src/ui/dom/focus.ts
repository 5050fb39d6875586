/** The element within a container that has the focus. */
export function focusedIn(container: Element): Element | undefined {
  const { activeElement } = container.getRootNode() as Document;
  return activeElement !== container && container.contains(activeElement)
    ? activeElement!
    : undefined;
}

/** Focuses an element that is not normally focusable, so that Tab continues from there. */
export function focusContainer(element: HTMLElement): void {
  if (!element.hasAttribute('tabindex')) {
    element.tabIndex = -1;
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
  }
  element.focus({ preventScroll: true });
}

/** The room that a focus ring needs around an element, in pixels. */
export const FOCUS_RING = 4;
