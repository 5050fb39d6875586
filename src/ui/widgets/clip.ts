import type { Grid } from '../../core/grid/grid.js';
import type { Col } from '../../core/grid/model.js';
import type { LayoutOptions } from '../../core/layout/plan.js';
import type { PlainSheet } from '../../core/sheet/plain-sheet.js';
import { sheetOf } from '../../core/sheet/plain-sheet.js';

/** Has layout see only the columns `shown`, while formulas and rules see them all. */
export function clipTo(shown: readonly Col[], { cols }: Grid): LayoutOptions['clip'] {
  return {
    grid: (whole) => ({ ...whole, cols: { ...whole.cols, shown } }),
    open: (narrowed) => showing(narrowed, sheetOf({ ...narrowed, cols })),
  };
}

/** A sheet that gives `grid` as its own, and leaves all work to `whole`. */
function showing(grid: Grid, whole: PlainSheet): PlainSheet {
  const sheet: Record<string, unknown> = { ...whole, grid };
  for (
    let kind = Object.getPrototypeOf(whole);
    kind !== Object.prototype;
    kind = Object.getPrototypeOf(kind)
  ) {
    for (const [name, { value, get }] of Object.entries(Object.getOwnPropertyDescriptors(kind))) {
      if (Object.hasOwn(sheet, name)) continue;
      Object.defineProperty(
        sheet,
        name,
        get ? { get: get.bind(whole) } : { value: value.bind(whole) },
      );
    }
  }
  return sheet as unknown as PlainSheet;
}
