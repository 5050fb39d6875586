import { ancestorsOf, parentOf } from '../../dom/elements.js';
import type { Overrides } from '../../dom/overrides.js';

/** Whether an element cuts off its overflow in print, instead of continuing on the next page. */
function clips(element: Element): boolean {
  const { overflow, position, contain } = getComputedStyle(element);
  return (
    /auto|scroll|hidden|clip/.test(overflow) ||
    /paint|size|strict|content/.test(contain) ||
    position === 'fixed'
  );
}

/** Whether a box hides its content on purpose, as a collapsed panel or a closed drawer does. */
function isClosed(element: Element): boolean {
  const { position, display } = getComputedStyle(element);
  const { width, height, top, right, bottom, left } = element.getBoundingClientRect();
  if (display === 'contents' || element.matches('html, body')) return false;
  const isOffScreen = right <= 0 || bottom <= 0 || left >= innerWidth || top >= innerHeight;
  return !width || !height || (position === 'fixed' && isOffScreen);
}

/** The elements around a table, if any of them would cut it off on paper. */
export function clippingAncestors(root: HTMLElement): HTMLElement[] {
  const ancestors = ancestorsOf(root);
  const clipping = ancestors.filter(clips);
  return clipping.length && !clipping.some(isClosed) ? ancestors : [];
}

/** Lets an element grow with its content, over as many pages as that takes. */
export function unclip(element: HTMLElement, overrides: Overrides): void {
  const parent = parentOf(element);
  // A box that clips may be narrower than its content in a flex or grid layout, and has to stay so.
  if (getComputedStyle(element).minWidth === 'auto') overrides.set(element, { 'min-width': '0' });
  overrides.set(element, {
    'overflow-x': 'visible',
    'overflow-y': 'visible',
    contain: 'none',
    height: 'auto',
    'max-height': 'none',
    'transition-property': 'none',
  });
  const { position, display } = getComputedStyle(element);
  // A transform may be what centres a dialog.
  if (position === 'fixed' || position === 'absolute') {
    overrides.set(element, { position: 'relative', transform: 'none', translate: 'none' });
    overrides.set(element, { top: '0', right: 'auto', bottom: 'auto', left: 'auto' });
  }
  if (display.endsWith('grid')) overrides.set(element, { 'grid-template-rows': 'none' });
  if (parent && getComputedStyle(parent).flexDirection.startsWith('column')) {
    overrides.set(element, { 'flex-basis': 'auto' });
  }
}
