import type { Attributes } from '../../../core/base/attributes.js';
import type { Toolkit } from '../../widgets/widgets.js';

/** The room between a popup and its button, or the edge of the viewport, in pixels. */
const GAP = 6;

export interface PopupProps {
  readonly kit: Toolkit;
  readonly attrs: Attributes;
  readonly children?: unknown;
  onClose(): void;
}

/** Places a popup below its button, or above it if there is more room there, and within the viewport. */
function place(popup: HTMLElement, anchor: Element): void {
  const { clientWidth, clientHeight } = popup.ownerDocument.documentElement;
  const { top, bottom, left, right } = anchor.getBoundingClientRect();
  const [above, below] = [top - 2 * GAP, clientHeight - bottom - 2 * GAP];
  const isAbove = popup.scrollHeight > below && above > below;
  const width = popup.offsetWidth;
  const start = getComputedStyle(anchor).direction === 'rtl' ? right - width : left;
  Object.assign(popup.style, {
    maxHeight: `${isAbove ? above : below}px`,
    left: `${Math.max(GAP, Math.min(start, clientWidth - width - GAP))}px`,
    top: isAbove ? 'auto' : `${bottom + GAP}px`,
    bottom: isAbove ? `${clientHeight - top + GAP}px` : 'auto',
  });
}

/** Shows a popup and moves the focus into it. It closes on Escape, and on a press or the focus elsewhere. */
function open(popup: HTMLElement, close: () => void): () => void {
  const [page, anchor] = [popup.ownerDocument, popup.previousElementSibling as HTMLElement];
  // In the top layer, no ancestor can clip or cover it.
  if (popup.showPopover) {
    popup.popover = 'manual';
    popup.showPopover();
  }
  const update = (): void => place(popup, anchor);
  update();
  // On a touch screen, a focused text field would bring up the keyboard over the list.
  const isTouch = page.defaultView?.matchMedia?.('(pointer: coarse)').matches;
  const first = popup.querySelector<HTMLElement>(isTouch ? '[role^=menuitem]' : 'input, button');
  (first ?? popup).focus({ preventScroll: true });

  const listening = new page.defaultView!.AbortController();
  const options = { capture: true, signal: listening.signal };
  const closeIfOutside = (event: Event): void => {
    const path = event.composedPath();
    // Pressing a label focuses an ancestor, such as a dialog, which must not close the popup.
    const isAncestor = event.type === 'focusin' && (path[0] as Node).contains(popup);
    if (!path.includes(popup) && !path.includes(anchor) && !isAncestor) close();
  };
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    // A dialog around the table stays open.
    event.preventDefault();
    event.stopPropagation();
    anchor.focus();
    close();
  };
  page.addEventListener('pointerdown', closeIfOutside, options);
  page.addEventListener('focusin', closeIfOutside, options);
  page.addEventListener('keydown', closeOnEscape, options);
  page.addEventListener('scroll', update, options);
  page.defaultView!.addEventListener('resize', update, options);
  return () => listening.abort();
}

/** A menu or a dialog that belongs to the button before it. */
export function Popup({ kit, attrs, children, onClose }: PopupProps): unknown {
  const [own] = kit.runtime.useState(() => {
    let cleanUp: (() => void) | undefined;
    const state = {
      onClose,
      element: null as HTMLElement | null,
      ref(element: HTMLElement | null): void {
        cleanUp?.();
        state.element = element;
        cleanUp = element ? open(element, () => state.onClose()) : undefined;
      },
    };
    return state;
  });
  kit.runtime.useCommit(() => {
    own.onClose = onClose;
    if (own.element) place(own.element, own.element.previousElementSibling!);
  });
  const style = { position: 'fixed', right: 'auto', margin: 0, overflow: 'auto' };
  return kit.create(
    'div',
    { ...attrs, className: 'spanwise-popup', tabIndex: -1, style, ref: own.ref },
    children,
  );
}

/** Gives the focus back to the button of the popup that an element is in. */
export const focusAnchor = (within: Element): void =>
  (within.closest('.spanwise-popup')?.previousElementSibling as HTMLElement | undefined)?.focus();
