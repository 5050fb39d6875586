import type { Name } from '../../core/base/names.js';
import { perObject } from '../../core/base/per-object.js';
import { unknownName } from '../../core/grid/describe.js';
import type { Grid } from '../../core/grid/grid.js';
import { bodyRows, isBody } from '../../core/grid/grid.js';
import { findLine } from '../../core/grid/lines.js';
import { itemAt } from '../../core/grid/lists.js';
import type { Col, List, Row, Section } from '../../core/grid/model.js';
import type { Sheet } from './sheet.js';

// Finds the lines that callbacks ask for. A number is a position as shown, and the rest are names.

const allBodyRows = perObject((grid: Grid) => bodyRows(grid, 'shown'));

/** The shown rows of a section, or of all bodies. */
export const shownRows = ({ grid }: Sheet, section?: Section): List<Row> =>
  section?.rows.shown ?? allBodyRows(grid);

/** A position is relative to `section`, or else to all bodies. A name is looked up there first. */
export function lookUpRow(sheet: Sheet, at: Name, section?: Section): Row | undefined {
  if (typeof at === 'number') return itemAt(shownRows(sheet, section), at);
  const { sections } = sheet.grid;
  const roots = [section ?? [], sections.filter(isBody), sections]
    .flat()
    .map(({ rows }) => rows.root);
  for (const root of roots) {
    const row = findLine(root, at);
    if (row) return row;
  }
  return unknownName('row', at, [...new Set(roots)], describeCaller(sheet));
}

export function lookUpCol(sheet: Sheet, at: Name): Col | undefined {
  const { root, shown } = sheet.grid.cols;
  if (typeof at === 'number') return shown[at];
  return findLine(root, at) ?? unknownName('column', at, [root], describeCaller(sheet));
}

const describeCaller = (sheet: Sheet): string =>
  sheet.lazy.stack.at(-1)?.describe() ?? 'a callback';
