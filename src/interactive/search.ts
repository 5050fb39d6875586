import { textOf } from '../base/content.js';
import { locate } from '../base/errors.js';
import { remember } from '../base/remember.js';
import type { Grid } from '../grid/grid.js';
import { chainOf } from '../grid/lines.js';
import type { Row } from '../grid/model.js';
import { cellAt } from '../grid/slots.js';
import { BoxFiller, createBox } from '../layout/boxes.js';
import { mapBodies } from '../query/axes.js';
import { filterAxis } from '../query/filter.js';
import { openSheet } from '../sheet/open-sheet.js';
import { isNumeric } from '../values/scalar.js';

/** Without case and accents, so that "zurich" finds "Zürich". */
const simplify = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

/** Gives a filter that keeps the rows whose labels and shown cells hold every word of a text. */
export function createSearch(grid: Grid): (text: string) => Grid {
  const sheet = openSheet(grid);
  const texts = new Map<Row, string>();
  const read = (row: Row, filler: BoxFiller): string => {
    const parts = chainOf(row).map(({ label }) => textOf(sheet.display.content(label)));
    for (const col of grid.cols.shown) {
      try {
        const box = createBox(0, undefined);
        const content = filler.fill(box, row, col, cellAt(row, col));
        const value = sheet.value(row, col);
        // "1234" should find what is shown as "1,234".
        parts.push(textOf(content), isNumeric(value) && !box.skip ? `${value}` : '');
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
      const filler = new BoxFiller(sheet, section);
      return filterAxis(section.rows, (row) => {
        const own = remember(texts, row, () => read(row, filler));
        return words.every((word) => own.includes(word));
      });
    });
  };
}
