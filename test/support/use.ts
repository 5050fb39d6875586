import { act, mount } from '#framework';
import { sketch } from './read';

/** Mounts an interactive table, with ways to work it as a reader does. */
export function use(element) {
  const { container, rerender } = mount(element);
  const nameOf = (node) =>
    node.getAttribute('aria-label') ?? (node.querySelector(':scope > span') ?? node).textContent;
  const find = (text) =>
    [...container.querySelectorAll('button, label, input, select')].find(
      (node) => nameOf(node) === text,
    );
  const control = (text) => find(text).control ?? find(text);
  const enter = (field, text) =>
    act(() => {
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value').set.call(field, text);
      for (const type of ['input', 'change'])
        field.dispatchEvent(new Event(type, { bubbles: true }));
    });
  return {
    container,
    rerender,
    find,
    enter,
    body: () => sketch(container, 'body'),
    status: () => container.querySelector('.spanwise-pager [role=status]').textContent,
    click: (text, init) =>
      act(
        () => void control(text).dispatchEvent(new MouseEvent('click', { bubbles: true, ...init })),
      ),
    type: (text, label = 'Filter') => enter(control(label), text),
  };
}
