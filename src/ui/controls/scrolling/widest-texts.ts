import { textOf } from '../../../core/base/content.js';
import type { Grid } from '../../../core/grid/grid.js';
import { isBody } from '../../../core/grid/grid.js';
import type { Col, Row } from '../../../core/grid/model.js';
import { cellAt } from '../../../core/grid/slots.js';
import { sheetOf } from '../../../core/sheet/plain-sheet.js';
import { isItem } from '../../../data/ids/row-ids.js';
import { shownContent } from '../../../data/matching/shown-text.js';
import { cellsByColumn } from '../../dom/table-map.js';
import { spreadPositions } from '../../rows/samples.js';

/** How many values are sampled in all, and how many of each column are then formatted. */
const SAMPLE_BUDGET = 4000;
const CANDIDATES = 4;

/** Longer text may as well wrap. */
const MAX_TEXT_LENGTH = 60;

function sampleRows(grid: Grid, count: number): Row[] {
  const bodies = grid.sections.filter(isBody);
  return bodies.flatMap(({ rows: { shown } }) => {
    const length = Math.ceil(count / bodies.length);
    if (shown.length <= length) return shown.slice();
    return spreadPositions(shown.length, length).map((at) => shown.at(shown.length - 1 - at)!);
  });
}

/** A number counts by its whole part, since a format cuts the rest. */
function lengthOf(value: unknown): number {
  if (typeof value === 'number') return `${Math.trunc(value)}`.length;
  return typeof value === 'string' ? value.length : Number(value !== undefined && value !== null);
}

/** For each column, some of its longest texts on any page, one to a line. */
export function widestTexts(grid: Grid, cols: readonly Col[]): string[] {
  const sheet = sheetOf(grid);
  const rows = sampleRows(grid, SAMPLE_BUDGET / cols.length).filter(isItem);
  return cols.map((col) => {
    const byValue = new Map<unknown, Row>();
    for (const row of rows) if (!cellAt(row, col)?.spans) byValue.set(sheet.value(row, col), row);
    return (
      [...byValue]
        .sort(([a], [b]) => lengthOf(b) - lengthOf(a))
        .slice(0, CANDIDATES)
        .map(([, row]) => shownContent(sheet, row, col).content)
        // An element may show any part of its text, in any size.
        .map((content) =>
          typeof content === 'object' ? '' : textOf(content).slice(0, MAX_TEXT_LENGTH),
        )
        .join('\n')
    );
  });
}

/** Makes the theme reserve width in each header for these texts, which belong to the last columns. */
export function reserveWidths(table: HTMLTableElement, texts: readonly string[]): void {
  cellsByColumn(table)
    .slice(-texts.length)
    .forEach((cell, x) => {
      if (cell && table.tHead?.contains(cell)) cell.dataset.widest = texts[x];
    });
}
