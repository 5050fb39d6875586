import type { Grid } from '../../core/grid/grid.js';
import type { Col } from '../../core/grid/model.js';
import type { LayoutOptions } from '../../core/layout/plan.js';
import type { PlainSheet } from '../../core/sheet/plain-sheet.js';
import { sheetOf } from '../../core/sheet/plain-sheet.js';

/** Restricts layout to the columns `shown`, while formulas and rules see all columns. */
export function clipTo(shown: readonly Col[], { cols }: Grid): LayoutOptions['clip'] {
  return {
    grid: (whole) => ({ ...whole, cols: { ...whole.cols, shown } }),
    open: (narrowed) => delegatingSheet(narrowed, sheetOf({ ...narrowed, cols })),
  };
}

/** A sheet that has `grid` as its grid, and delegates its methods to `whole`. Sheets have no getters. */
function delegatingSheet(grid: Grid, whole: PlainSheet): PlainSheet {
  const sheet: Record<string, unknown> = { ...whole, grid };
  for (
    let prototype = Object.getPrototypeOf(whole);
    prototype !== Object.prototype;
    prototype = Object.getPrototypeOf(prototype)
  ) {
    for (const name of Object.getOwnPropertyNames(prototype))
      sheet[name] ??= prototype[name].bind(whole);
  }
  return sheet as unknown as PlainSheet;
}
