import { isElement, nameOf, textOf } from '../base/content.js';
import { fail, quote } from '../base/errors.js';
import { describeLine, describeSlot } from '../grid/describe.js';
import type { Cell, Col, List, Row } from '../grid/model.js';
import { isFilled } from '../grid/slots.js';
import type { CellDraft } from './cell-draft.js';
import { slotsOf } from './cell-draft.js';
import { extentOf } from './extent.js';
import type { SectionDraft } from './section-draft.js';

/**
 * Gives each slot its owner, in declared order and with hidden lines counted. Ownership never
 * changes afterwards, so however a query rearranges the lines, layout can derive whole spans.
 */
export function placeCells(section: SectionDraft, rows: List<Row>, cols: readonly Col[]): void {
  const heightOf = (cell: CellDraft): number => extentOf(section, cell, 'row', rows.length);
  const widthOf = (cell: CellDraft): number => extentOf(section, cell, 'col', cols.length);

  const claim = (cell: CellDraft, left: number, width: number): void => {
    const height = heightOf(cell);
    if (width * height > 1 || left !== cell.col.index) cell.spans = true;
    for (let y = cell.row.index; y < cell.row.index + height; y++) {
      const row = rows.at(y)!;
      const slots = slotsOf(row);
      for (let x = left; x < left + width; x++) {
        const [taken, col] = [slots[x], cols[x]!];
        if (taken !== undefined) {
          const owner = typeof taken === 'object' ? taken : { row, col, content: taken };
          failCollision(owner, cell, describeSlot(section, row, col));
        }
        slots[x] = cell;
      }
    }
  };

  const growRight = (cell: CellDraft): void => {
    const own = rows.slice(cell.row.index, cell.row.index + heightOf(cell));
    for (let x = cell.col.index + widthOf(cell); ; ) {
      let sibling = cols[x];
      while (sibling && sibling.parent !== cell.col.parent) sibling = sibling.parent;
      if (sibling?.index !== x) return;
      const end = x + sibling.size;
      for (const row of own) for (let at = x; at < end; at++) if (isFilled(row, cols[at]!)) return;
      claim(cell, x, sibling.size);
      x = end;
    }
  };

  const { cells } = section;
  for (const cell of cells) if (!cell.settle) claim(cell, cell.col.index, widthOf(cell));
  for (const cell of cells)
    if (cell.settle?.(cell, rows)) claim(cell, cell.col.index, widthOf(cell));
  for (const cell of cells) if (cell.options?.openEnd) growRight(cell);
}

/** The tags and components in some content, outermost first: `<a><Icon>`. */
const elementsIn = (content: unknown): string =>
  [content]
    .flat()
    .filter(isElement)
    .map(({ type, props }) => `<${nameOf(type)}>${elementsIn(props.children)}`)
    .join('');

/** Components are not run here, so content without text is described by its element names. */
const describeContent = (content: unknown): string =>
  (!textOf(content) && elementsIn(content)) || quote(textOf(content));

function failCollision(first: Cell, second: Cell, slot: string): never {
  const cells = [first, second].sort(
    (a, b) => a.row.index - b.row.index || a.col.index - b.col.index,
  );
  const [a, b] = cells.map(
    (cell) =>
      `${describeContent(cell.content ?? cell.value)} at (${describeLine(cell.row)}, ${describeLine(cell.col)})`,
  );
  return fail(
    'collision',
    `The cells ${a} and ${b} both cover ${slot}. Move or shorten one of them.`,
  );
}
