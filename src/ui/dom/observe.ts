/**
 * Calls `onResize` whenever one of the elements is resized, and returns a function that stops
 * observing. With `'now'` the call comes before the paint, and otherwise in the next frame. Without
 * `ResizeObserver`, as in jsdom, nothing is observed.
 */
export function observeSize(
  elementsOf: () => readonly (Element | null)[],
  when: 'now' | 'next frame',
  onResize: () => unknown,
): () => void {
  const view = elementsOf()[0]?.ownerDocument.defaultView;
  if (!view?.ResizeObserver) return () => {};
  let frame = 0;
  const inNextFrame = (act: () => void): void => {
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(act);
  };
  const observe = (): void => {
    for (const element of elementsOf()) if (element) observer.observe(element);
  };
  // Browsers report a loop error if an observed element is resized within the callback. So a
  // synchronous `onResize` returns whether it changed anything, and observing then pauses for a frame.
  const observer = new view.ResizeObserver(() => {
    if (when === 'next frame') inNextFrame(onResize);
    else if (onResize()) {
      observer.disconnect();
      inNextFrame(observe);
    }
  });
  observe();
  return () => {
    view.cancelAnimationFrame(frame);
    observer.disconnect();
  };
}
