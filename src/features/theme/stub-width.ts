import { toLength } from '../../core/base/attributes.js';
import { textOf } from '../../core/base/content.js';
import { chainOf } from '../../core/grid/lines.js';
import type { Row } from '../../core/grid/model.js';
import type { Plan } from '../../core/layout/plan.js';

/**
 * Roughly where a line may break: at the characters below "0", such as spaces and hyphens, and at
 * those from U+2E80 on, since East Asian text breaks between any two.
 */
const BETWEEN_WORDS = /[^0-\u2e7f]/;

/**
 * The CSS width of the sticky column at `x`, with room for its longest word in `sample`. The next
 * column's sticky offset depends on this width, so the browser cannot be left to choose it.
 */
export function stubWidthOf(
  { sheet, stub, arrangement }: Plan,
  sample: readonly Row[],
  x: number,
): string {
  const col = sheet.grid.cols.shown[x - stub];
  const width = (col?.tagAttrs?.style as { width?: string } | undefined)?.width;
  if (width) return `min(${toLength(width)}, var(--spanwise-limit))`;
  const letters = sample
    .flatMap((row) =>
      textOf(
        col ? sheet.value(row, col) : chainOf(row).map(arrangement.labelOf).filter(Boolean)[x],
      ).split(BETWEEN_WORDS),
    )
    .reduce((most, { length }) => Math.max(most, length), 0);
  // Four more letters make room for the padding and the expand/collapse icon.
  return `clamp(var(--spanwise-stub-min), ${letters + 4} * var(--spanwise-letter), var(--spanwise-stub-max))`;
}
