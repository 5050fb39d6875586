/**
 * Calls `onResize` whenever one of some elements changes its size, and gives the function that stops
 * that. With `'now'` the call comes before the paint, and else in the next frame. Without layout, as
 * in jsdom, there is none.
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
  // A browser reports an error if what is observed changes within the callback. So a call that is
  // made at once says whether it has changed anything, and observing then pauses for a frame.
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
