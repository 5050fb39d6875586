import { keyOf } from '../../core/grid/lines.js';
import type { Cell, Col } from '../../core/grid/model.js';
import { colOf } from '../../core/layout/plan.js';
import { cellAround } from '../dom/elements.js';
import { focusedIn } from '../dom/focus.js';
import { tableOfRegion } from './base/measure.js';
import type { RenderedPlan } from './base/rendered-plan.js';
import { spanningCell } from './base/rendered-plan.js';
import { isEditor } from './keys.js';

const CONTROLS = 'a[href], button, input, select, textarea, summary, [tabindex]';

/** Where the focus is, in terms that outlast its element. */
export interface FocusLocation {
  readonly element: Element;
  readonly col: Col | undefined;
  /** The key of the spanning cell that it is in, and its place among that cell's controls. */
  readonly cell: string | undefined;
  readonly nth: number;
  /** For a button in the label of a group: the key of that group. */
  readonly group: string | undefined;
}

const keyOfCell = ({ row, col, role }: Cell): string => `${role} ${keyOf(row)} ${keyOf(col)}`;

/** Finds the focus in the frame that is in the page. `last` is where it was before. */
export function findFocus(
  region: HTMLElement,
  drawn: RenderedPlan,
  last?: FocusLocation,
): FocusLocation | undefined {
  const element = focusedIn(region);
  if (element === last?.element) return last;
  const td = element && cellAround(tableOfRegion(region), element);
  const laid = td && drawn.rows[(td.parentElement as HTMLTableRowElement).rowIndex];
  const box = laid?.boxes[td!.cellIndex];
  if (!element || !td || !laid || !box) return undefined;
  const cell = spanningCell(drawn, laid, box);
  return {
    element,
    col: box.x < drawn.plan.stub ? undefined : colOf(drawn.plan, laid, box),
    cell: cell && keyOfCell(cell),
    nth: [...td.querySelectorAll(CONTROLS)].indexOf(element),
    group: cell?.role === 'stub' && !isEditor(element) ? keyOf(cell.row) : undefined,
  };
}

/** A spanning cell is made anew when it starts in another row. Finds the new form of a control. */
export function findReplacement(
  region: HTMLElement,
  drawn: RenderedPlan,
  spot: FocusLocation,
): HTMLElement | undefined {
  const { activeElement, body } = region.ownerDocument;
  if (!spot.cell || spot.element.isConnected || activeElement !== body) return undefined;
  const { rows } = tableOfRegion(region);
  for (const [y, laid] of drawn.rows.entries()) {
    for (const [at, box] of laid.boxes.entries()) {
      const cell = spanningCell(drawn, laid, box);
      if (!cell || keyOfCell(cell) !== spot.cell) continue;
      const td = rows[y]?.cells[at];
      const heir = spot.nth < 0 ? td : td?.querySelectorAll<HTMLElement>(CONTROLS)[spot.nth];
      if (heir) return heir;
    }
  }
  return undefined;
}
