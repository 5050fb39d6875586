import { fail, quote } from '../../core/base/errors.js';
import { addUniqueLine } from '../../core/grid/grow.js';
import { descendantsOf, treeIds } from '../../core/grid/lines.js';
import type { Col } from '../../core/grid/model.js';
import type { PlacedCell, PlacedRow } from './place-cells.js';

type TextAt = (cell: PlacedCell) => string;

/** An empty row used for spacing. A row of several empty `<th>` is not one: wikis put sort buttons there. */
const isSpacer = ({ cells, section }: PlacedRow, textAt: TextAt): boolean =>
  section.type !== 'head' &&
  !cells.some(textAt) &&
  cells.filter(({ node }) => node.tag === 'th').length < 2;

/** How many leading rows it takes to include `wanted` rows that are not spacers. */
export function headWithSpacers(
  rows: readonly PlacedRow[],
  wanted: number,
  textAt: TextAt,
): number {
  if (!Number.isInteger(wanted) || wanted < 0 || wanted > rows.length) {
    fail(
      'invalid-option',
      `head is a count from 0 to the table's ${rows.length} rows, not ${quote(wanted)}.`,
    );
  }
  let [y, count, spanEnd] = [0, 0, 0];
  for (; count < wanted && y < rows.length; y++) {
    if (spanEnd > y || !isSpacer(rows[y]!, textAt)) count++;
    for (const cell of rows[y]!.cells)
      if (textAt(cell)) spanEnd = Math.max(spanEnd, y + cell.height);
  }
  return y;
}

/** How many of the first rows are the head, where no `<thead>` says so. */
export function countHeadRows(rows: readonly PlacedRow[], width: number, textAt: TextAt): number {
  if (rows[0]!.section.type !== 'body')
    return rows.filter(({ section }) => section.type === 'head').length;
  let count = 0;
  let spanEnd = 0;
  let hasColumns = false;
  for (const [y, row] of rows.entries()) {
    const { cells } = row;
    // A spacer above the headers does not end the head.
    if (
      !hasColumns &&
      spanEnd <= y &&
      isSpacer(row, textAt) &&
      cells.every(({ node, height }) => node.tag === 'td' && height === 1)
    )
      continue;
    const headers = cells.filter(({ node }) => node.tag === 'th');
    const isTitle = width > 1 && cells[0]?.width === width;
    const isHeaderRow =
      (headers.length > 0 || spanEnd > y) &&
      cells.every((cell) => cell.node.tag === 'th' || !textAt(cell)) &&
      !headers.some(({ node }) => /^row/i.test(node.attribute('scope') ?? ''));
    // A title below the headers of the columns belongs to the rows that follow it.
    if (!isHeaderRow || (isTitle && hasColumns) || (y > 0 && y === rows.length - 1)) break;
    // A row header with nothing beside it is not a column header either.
    if (
      hasColumns &&
      spanEnd <= y &&
      headers.length === 1 &&
      headers[0]!.x === 0 &&
      width > headers[0]!.width
    )
      break;
    hasColumns ||= !isTitle;
    for (const { height } of cells) spanEnd = Math.max(spanEnd, y + height);
    if (spanEnd <= y + 1) count = y + 1;
  }
  return count;
}

/**
 * Makes the columns, named by their headers. A header over several columns becomes their group. Returns the
 * leaves, and the group of each header that covers exactly that group.
 */
export function addHeadedColumns(
  root: Col,
  head: readonly PlacedCell[],
  width: number,
  textAt: TextAt,
): { leaves: Col[]; lines: Map<PlacedCell, Col> } {
  const above = Array.from({ length: width }, (): PlacedCell[] => []);
  for (const cell of head) {
    // A title over everything names no column.
    if (!textAt(cell) || (cell.width === width && width > 1)) continue;
    for (let x = cell.x; x < cell.x + cell.width; x++) above[x]!.push(cell);
  }
  const nameOf = (cell: PlacedCell): string => textAt(cell).replace(/\s+/g, ' ');
  const lines = new Map<PlacedCell, Col>();
  const leaves = above.map((cells, x) => {
    let [parent, from, to] = [root, 0, width];
    for (const cell of cells) {
      // A header that extends past its parent group, or covers the same columns, makes no group.
      const isWithin = cell.x >= from && cell.x + cell.width <= to && cell.width < to - from;
      const isAtSameDepth = (edge: number): boolean =>
        above[edge]!.indexOf(cell) === cells.indexOf(cell);
      if (
        cell.width === 1 ||
        !isWithin ||
        !isAtSameDepth(cell.x) ||
        !isAtSameDepth(cell.x + cell.width - 1)
      )
        continue;
      const group = x === cell.x ? addUniqueLine<Col>(parent, nameOf(cell)) : lines.get(cell);
      if (!group || group.parent !== parent) continue;
      lines.set(cell, group);
      [parent, from, to] = [group, cell.x, cell.x + cell.width];
    }
    const own = cells.find((cell) => cell.width === 1);
    return addUniqueLine<Col>(parent, own ? nameOf(own) : `${x}`);
  });
  // A unique header identifies its column without the path of groups, as an id does in a tree.
  const ids = new Map<string, Col | null>();
  for (const col of descendantsOf(root)) ids.set(col.name, ids.has(col.name) ? null : col);
  treeIds.set(root, ids);
  return { leaves, lines };
}
