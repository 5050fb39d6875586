import { pathOf } from '../../../core/grid/lines.js';
import type { Line } from '../../../core/grid/model.js';
import type { InteractiveView } from '../../api/view.js';
import { regionAround } from '../../dom/elements.js';
import { focusContainer } from '../../dom/focus.js';

/** Keeps the focus on a header's button, which is remounted when its line becomes a group or the table virtual. */
export class PressedHeader {
  #pressed: { id: string; row: readonly string[] | undefined } | undefined;

  /** `id` is the button's `data-header`. */
  set(id: string, row: Line | undefined): void {
    this.#pressed = { id, row: row && pathOf(row) };
  }

  /** Call when the table that results from the press is committed. */
  restore(root: HTMLElement, view: InteractiveView): void {
    const [pressed, page] = [this.#pressed, root.ownerDocument];
    this.#pressed = undefined;
    // A server's reply comes later, and by then the reader may have moved on.
    if (!pressed || page.activeElement !== page.body) return;
    const focus = (): boolean => {
      const found = [...root.querySelectorAll<HTMLElement>('[data-header]')].find(
        ({ dataset }) => dataset.header === pressed.id,
      );
      found?.focus();
      return !!found;
    };
    if (focus()) return;
    const table = root.querySelector('table');
    if (table) focusContainer(regionAround(table) ?? table);
    if (pressed.row && view.scrollToRow(pressed.row)) requestAnimationFrame(focus);
  }
}
