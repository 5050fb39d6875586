import { textOf } from '../grid/content.js';
import { locate } from '../grid/errors.js';
import type { Grid, Line } from '../grid/grid.js';
import { chainOf } from '../grid/lines.js';
import { remember } from '../grid/remember.js';
import { Looks } from '../layout/looks.js';
import { mapBodies } from '../query/axes.js';
import { filterAxis } from '../query/filter.js';
import { Sheet } from '../sheet/sheet.js';
import { isNumeric } from '../values/scalar.js';

/** Without case and accents, so that "zurich" finds "Zürich". */
const simplify = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

/** Gives a filter that keeps the rows whose labels and shown cells hold every word of a text. */
export function createSearch(grid: Grid): (text: string) => Grid {
  const sheet = new Sheet(grid);
  const texts = new Map<Line, string>();
  const read = (row: Line, looks: Looks): string => {
    const parts = chainOf(row).map(({ label }) => textOf(sheet.display.content(label)));
    for (const col of grid.cols.shown) {
      try {
        const { content, skip } = looks.ofCell(row, col, row.cells?.[col.index]);
        const value = sheet.value(row, col);
        // "1234" should find what is shown as "1,234".
        parts.push(textOf(content), isNumeric(value) && !skip ? `${value}` : '');
      } catch (error) {
        throw locate(error, sheet.describe(row, col));
      }
    }
    return simplify(parts.join('\n'));
  };

  return (text) => {
    const words = simplify(text).split(/\s+/).filter(Boolean);
    if (!words.length) return grid;
    return mapBodies(grid, (section) => {
      const looks = new Looks(sheet, section);
      return filterAxis(section.rows, (row) => {
        const own = remember(texts, row, () => read(row, looks));
        return words.every((word) => own.includes(word));
      });
    });
  };
}
