import { textOf } from '../../core/base/content.js';
import type { Grid } from '../../core/grid/grid.js';
import { headRows, isBody } from '../../core/grid/grid.js';
import { chainOf, dottedName } from '../../core/grid/lines.js';
import type { Cell, Col, Line, Section } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import { splitControls } from '../../features/sort-links/controls-in-labels.js';

/** The group that a header stands for. */
export function groupOfHeader(cell: Cell | undefined, section: Section): Line | undefined {
  if (!cell || section.type === 'foot') return undefined;
  const line: Line = isBody(section) ? cell.row : cell.col;
  return line.parent &&
    line.children &&
    !line.totalOf &&
    line.role !== 'split' &&
    (isBody(section) || line.size > 1)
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
