// Each cell of a pivot is a button that opens its records. The cells are one tab stop, and the arrow keys move
// among them.

import { createTag, textOf } from '../../../core/base/content.js';
import { locate } from '../../../core/base/errors.js';
import type { Col, Row } from '../../../core/grid/model.js';
import { colOf } from '../../../core/layout/plan.js';
import type { Pass } from '../../../core/passes/pass.js';
import { eachRow, withAttributes } from '../../../core/passes/pass.js';
import { pathOfMember } from '../../../data/cube/keys.js';
import type { PivotCell } from '../../../data/cube/model.js';
import { splitControls } from '../../../features/sort-links/controls-in-labels.js';
import type { PivotContext } from '../controller/context.js';
import type { ShownPivot } from '../controller/controller.js';
import { memberOfLine } from '../view/pivot-grid.js';

const CELL_BUTTON = 'spanwise-drill';

interface CellClick {
  readonly target: Element;
  readonly defaultPrevented: boolean;
  preventDefault(): void;
}

/** Gives each cell the content of its value's `render`, and its button. */
export function cellButtons(
  { options, words }: PivotContext,
  shown: ShownPivot,
  openRecords: (row: Row, col: Col) => void,
): Pass {
  const { onCellClick, drillable = true } = options;
  const [rows, cols] = shown.layout.axes;
  return (plan) => {
    let hasTabStop = false;
    return eachRow((laid) => {
      const { row, boxes, contents } = laid;
      const rowMember = row.source && memberOfLine(shown.rows, row);
      if (!rowMember) return;
      boxes.forEach((box, index) => {
        const col = colOf(plan, laid, box);
        const measure = col && shown.values.get(col)?.measure;
        if (!measure) return;
        const text = textOf(contents[index]);
        const toCell = (): PivotCell => ({
          keys: {
            ...rows.keysOf(pathOfMember(rowMember)),
            ...cols.keysOf(pathOfMember(memberOfLine(shown.cols, col)!)),
          },
          name: measure.name,
          value: plan.sheet.value(row, col),
          text,
        });
        try {
          if (measure.render)
            contents[index] = plan.sheet.display.content(
              measure.render(plan.sheet.value(row, col), toCell()),
            );
        } catch (error) {
          throw locate(error, plan.sheet.describe(row, col));
        }
        const hasRecords = drillable && row.role !== 'calculated' && col.role !== 'calculated';
        if (!hasRecords && !onCellClick) return;

        const onClick = (click: CellClick): void => {
          (box.attrs?.onClick as ((click: CellClick) => void) | undefined)?.(click);
          // A link or a button that `render` has put in the cell does only its own work.
          const control = click.target.closest('td, a, button, input, select, textarea, label');
          if (!control?.matches(`td, .${CELL_BUTTON}`)) return;
          // The focus returns here from the records, also after a click beside the button.
          control
            .closest('td')
            ?.querySelector<HTMLElement>(`.${CELL_BUTTON}`)
            ?.focus({ preventScroll: true });
          onCellClick?.(toCell(), click);
          if (hasRecords && !click.defaultPrevented) openRecords(row, col);
        };
        const [plain, controls] = splitControls(contents[index]);
        const attrs = {
          type: 'button',
          className: CELL_BUTTON,
          tabIndex: hasTabStop ? -1 : 0,
          'data-col': col.index,
          'aria-label': textOf(plain) ? undefined : text || words.emptyCell,
        };
        hasTabStop = true;
        contents[index] = [createTag('button', attrs, plain), ...controls];
        boxes[index] = withAttributes(box, { onClick });
      });
    });
  };
}

const STEPS: Readonly<Record<string, readonly [down: number, across: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** Moves the focus from a cell's button to the next one by an arrow key, or to an end of its row. */
export function moveAmongCells(event: KeyboardEvent): void {
  const [from, step] = [event.target as HTMLElement, STEPS[event.key]];
  if (!step || !from.matches(`.${CELL_BUTTON}`) || event.altKey || event.ctrlKey || event.metaKey)
    return;
  const [down, across] = step;
  const line = down
    ? from
        .closest('table')!
        .querySelectorAll<HTMLElement>(`.${CELL_BUTTON}[data-col="${from.dataset.col}"]`)
    : from.closest('tr')!.querySelectorAll<HTMLElement>(`.${CELL_BUTTON}`);
  const sign = Number.isFinite(across) && getComputedStyle(from).direction === 'rtl' ? -1 : 1;
  event.preventDefault();
  const at = [...line].indexOf(from) + down + across * sign;
  line[Math.max(0, Math.min(at, line.length - 1))]?.focus();
}
