import { textOf } from '../../core/base/content.js';
import type { Kinds } from '../../core/base/options.js';
import { remember } from '../../core/base/remember.js';
import type { Col } from '../../core/grid/model.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import type { Box, Plan } from '../../core/layout/plan.js';
import { colOf } from '../../core/layout/plan.js';
import type { RowsEditor } from '../../core/passes/pass.js';
import { withAttributes } from '../../core/passes/pass.js';
import { theme } from '../theme/theme.js';

export interface DecimalsOptions {
  /** Aligns the column's numbers on the decimal point. Requires the theme. */
  alignDecimals?: boolean;
}

/** The `alignDecimals` of a column. */
export const decimals: FeatureDefinition<'decimals' | 'theme'> = {
  name: 'decimals',
  needs: [theme],
  options: { inherited: { alignDecimals: 'boolean' } satisfies Kinds<DecimalsOptions> },
  pass: decimalsPass,
};

/**
 * Aligns the numbers of a column on their decimal point. Each cell's `data-pad` gets the characters
 * that pad it to the column's longest fraction and suffix, which the theme renders as blank space.
 */
function decimalsPass(plan: Plan): RowsEditor | undefined {
  const { grid, display } = plan.sheet;
  if (!grid.cols.shown.some((col) => col.alignDecimals)) return undefined;
  const point = `${display.value(1.5, {})}`.replace(/\p{Nd}/gu, '');
  const columns = new Map<
    Col,
    { boxes: Box[]; index: number; fraction: string; suffix: string }[]
  >();

  return (given, section) => {
    const rows = [...given];
    for (const planRow of section.tag === 'thead' ? [] : rows) {
      planRow.boxes.forEach((box, index) => {
        const col = colOf(plan, planRow, box);
        if (!col?.alignDecimals || box.colSpan > 1 || box.tag === 'th') return;
        const [, mark, digits = '', suffix] =
          /(?:(\P{Nd})(\p{Nd}+)|\p{Nd})(\P{Nd}*)$/u.exec(textOf(planRow.contents[index])) ?? [];
        if (suffix === undefined) return;
        // Without a format, numeric text keeps its full stop in every locale.
        const isPoint =
          (box.format ?? plan.sheet.formatAt(planRow.row, col))
            ? mark === point
            : mark === '.' || mark === display.point;
        const fraction = isPoint ? mark + '0'.repeat(digits.length) : '';
        remember(columns, col, () => []).push({ boxes: planRow.boxes, index, fraction, suffix });
      });
    }
    for (const cells of section === plan.sections.at(-1) ? columns.values() : []) {
      const longest = (end: 'fraction' | 'suffix'): string =>
        cells.reduce((most, cell) => (cell[end].length > most.length ? cell[end] : most), '');
      const [fraction, suffix] = [longest('fraction'), longest('suffix')];
      for (const cell of cells) {
        const pad =
          fraction.slice(cell.fraction.length) +
          suffix.slice(0, suffix.length - cell.suffix.length);
        cell.boxes[cell.index] = withAttributes(cell.boxes[cell.index]!, { 'data-pad': pad });
      }
    }
    return rows;
  };
}
