import '../../../src/style.css';

export const region = () => document.querySelector('[role=region]');

export const painted = () =>
  new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done))));

/** The name of what has the focus, and whether anything lies on top of it. */
export async function focused() {
  await painted();
  const element = document.activeElement;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const isOnTop = (x, y) => element.contains(document.elementFromPoint(x, y));
  return {
    name: element.ariaLabel ?? element.textContent,
    isClear: isOnTop(left + 3, top + 3) && isOnTop(right - 3, bottom - 3),
    top: region().scrollTop,
  };
}
