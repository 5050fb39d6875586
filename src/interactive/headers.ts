import { textOf } from '../base/content.js';
import { splitControls } from '../features/sort-links/controls-in-labels.js';
import type { Grid } from '../grid/grid.js';
import { headRows, isBody } from '../grid/grid.js';
import { chainOf, dottedName } from '../grid/lines.js';
import type { Cell, Col, Line, Section } from '../grid/model.js';
import { cellAt } from '../grid/slots.js';

/** The group that a header stands for. */
export function groupOf(cell: Cell | undefined, section: Section): Line | undefined {
  if (!cell || section.type === 'foot') return undefined;
  const line: Line = isBody(section) ? cell.row : cell.col;
  return line.parent && line.children && !line.totalOf && (isBody(section) || line.size > 1)
    ? line
    : undefined;
}

/** A column's labels, or else the text of its hand-placed headers, or else its name. */
export function titleOf(grid: Grid, col: Col): string {
  const textIn = (content: unknown): string => textOf(splitControls(content)[0]).trim();
  const labels = chainOf(col).map(({ label }) => textIn(label));
  const headers = headRows(grid)
    .map((row) => cellAt(row, col))
    .map((cell) => (cell?.header ? textIn(cell.content ?? cell.value) : ''));
  return (
    [...new Set(labels.some(Boolean) ? labels : headers)].filter(Boolean).join(' / ') ||
    dottedName(col)
  );
}
