// Dragging by mouse or finger is done by SortableJS, which works on plain elements and so serves both frameworks.
// It moves a chip's element as a preview. The drop puts that element back, and the new state then moves the chip.

import Sortable from 'sortablejs';
import type { Zone } from '../state/changes.js';

/** `id` is the `data-chip` of an element in the list whose `data-zone` is `from`. */
export interface DragHandlers {
  canDrop(id: string, from: Zone, to: Zone): boolean;
  onStart(): void;
  onDrop(id: string, from: Zone, to: Zone, index: number): void;
}

const zoneOf = (list: HTMLElement): Zone => list.dataset.zone as Zone;

/** Lets the chips of a panel be dragged among its zones. Returns a cleanup function. */
export function enableDragging(panel: HTMLElement, handlers: () => DragHandlers): () => void {
  let origin: Node | null = null;
  const lists = Array.from(panel.querySelectorAll<HTMLElement>('[data-zone]'), (list) =>
    Sortable.create(list, {
      group: {
        name: 'spanwise',
        put: (to, from, chip) =>
          panel.contains(from.el) &&
          handlers().canDrop(chip.dataset.chip!, zoneOf(from.el), zoneOf(to.el)),
      },
      sort: zoneOf(list) !== 'fields',
      draggable: '[data-chip]',
      handle: '.spanwise-chip',
      direction: 'horizontal',
      // Pointer events work alike for a mouse and a finger. HTML's own dragging does not start on a button in Firefox.
      forceFallback: true,
      fallbackTolerance: 4,
      ghostClass: 'spanwise-drop-preview',
      fallbackClass: 'spanwise-dragged',
      onStart({ item }) {
        origin = item.nextSibling;
        handlers().onStart();
      },
      onEnd({ item, from, to, oldDraggableIndex, newDraggableIndex }) {
        from.insertBefore(item, origin?.parentNode === from ? origin : null);
        if (from !== to || oldDraggableIndex !== newDraggableIndex)
          handlers().onDrop(item.dataset.chip!, zoneOf(from), zoneOf(to), newDraggableIndex!);
      },
    }),
  );
  return () => {
    for (const list of lists) list.destroy();
  };
}
