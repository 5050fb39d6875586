import { ancestorsOf } from '../dom/elements.js';

/** To an end of the table, or by a page down (1) or up (-1). */
export type Move = 'start' | 'end' | 1 | -1;

const MOVES: Readonly<Record<string, Move>> = {
  Home: 'start',
  End: 'end',
  PageDown: 1,
  PageUp: -1,
};
/** What a Mac has for Home and End, with the command key. */
const MAC_MOVES: Readonly<Record<string, Move>> = { ArrowUp: 'start', ArrowDown: 'end' };

export const isEditor = (element: Element): boolean =>
  element.matches('input:not([type=checkbox]), textarea, select, :read-write');

/**
 * The scroll movement for a key. Native scrolling would be inaccurate: the browser knows neither the
 * height of unrendered rows, nor which headings will be sticky at the destination.
 */
export function moveFor(event: KeyboardEvent, region: HTMLElement): Move | undefined {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
  const target = event.target as Element;
  if (event.defaultPrevented || altKey || !region.contains(target)) return undefined;
  if (key === ' ' && target === region) return shiftKey ? -1 : 1;
  const move = (metaKey ? MAC_MOVES : MOVES)[key];
  // With Ctrl, the page keys switch tabs.
  if (!move || shiftKey || (ctrlKey && typeof move === 'number') || isEditor(target))
    return undefined;
  const ancestors = ancestorsOf(target as HTMLElement);
  for (const at of ancestors.slice(0, ancestors.indexOf(region))) {
    const scrolls = /auto|scroll/.test(getComputedStyle(at).overflowY);
    if (scrolls && at.scrollHeight > at.clientHeight) return undefined;
  }
  return move;
}
