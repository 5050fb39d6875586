import { keyOf } from '../../core/grid/lines.js';
import type { Cell, Col } from '../../core/grid/model.js';
import { colOf } from '../../core/layout/plan.js';
import { cellAround } from '../dom/elements.js';
import { focusedIn } from '../dom/focus.js';
import { tableOfRegion } from './base/region-metrics.js';
import type { RenderedPlan } from './base/rendered-plan.js';
import { spanningCell } from './base/rendered-plan.js';
import { isEditor } from './keys.js';

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex]';

/** Where the focus is, in a form that stays valid if the focused element is remounted. */
export interface FocusLocation {
  readonly element: Element;
  readonly col: Col | undefined;
  /** The key of the spanning cell with the focus. `nth` is the index among that cell's focusable elements. */
  readonly cell: string | undefined;
  readonly nth: number;
  /** For a button in the label of a group: the key of that group. */
  readonly group: string | undefined;
}

const keyOfCell = ({ row, col, role }: Cell): string => `${role} ${keyOf(row)} ${keyOf(col)}`;

/** Locates the focus in the committed frame. `last` is the previous location. */
export function findFocus(
  region: HTMLElement,
  rendered: RenderedPlan,
  last?: FocusLocation,
): FocusLocation | undefined {
  const element = focusedIn(region);
  if (element === last?.element) return last;
  const td = element && cellAround(tableOfRegion(region), element);
  const laid = td && rendered.rows[(td.parentElement as HTMLTableRowElement).rowIndex];
  const box = laid?.boxes[td!.cellIndex];
  if (!element || !td || !laid || !box) return undefined;
  const cell = spanningCell(rendered, laid, box);
  return {
    element,
    col: box.x < rendered.plan.stub ? undefined : colOf(rendered.plan, laid, box),
    cell: cell && keyOfCell(cell),
    nth: [...td.querySelectorAll(FOCUSABLE)].indexOf(element),
    group: cell?.role === 'stub' && !isEditor(element) ? keyOf(cell.row) : undefined,
  };
}

/**
 * A spanning cell is remounted when it starts in another row. Finds the element that replaced the
 * focused one.
 */
export function findReplacement(
  region: HTMLElement,
  rendered: RenderedPlan,
  location: FocusLocation,
): HTMLElement | undefined {
  const { activeElement, body } = region.ownerDocument;
  if (!location.cell || location.element.isConnected || activeElement !== body) return undefined;
  const { rows } = tableOfRegion(region);
  for (const [y, laid] of rendered.rows.entries()) {
    for (const [at, box] of laid.boxes.entries()) {
      const cell = spanningCell(rendered, laid, box);
      if (!cell || keyOfCell(cell) !== location.cell) continue;
      const td = rows[y]?.cells[at];
      const replacement =
        location.nth < 0 ? td : td?.querySelectorAll<HTMLElement>(FOCUSABLE)[location.nth];
      if (replacement) return replacement;
    }
  }
  return undefined;
}
