/** How many rows are searched, since a column may have no cell to itself in any of them. */
const MAX_ROWS = 500;

/**
 * For each column of a rendered table, the first cell that covers that column alone. This is the one
 * place that works out from `rowspan` and `colspan` which column a cell is in.
 */
export function cellsByColumn(table: HTMLTableElement): (HTMLTableCellElement | undefined)[] {
  const cells: (HTMLTableCellElement | undefined)[] = [];
  /** For each column, the first row that no cell from above covers. */
  const freeFrom: number[] = [];
  for (let y = 0; y < Math.min(table.rows.length, MAX_ROWS); y++) {
    let x = 0;
    for (const cell of table.rows[y]!.cells) {
      const { colSpan, rowSpan } = cell;
      while (freeFrom[x]! > y) x++;
      if (colSpan === 1) cells[x] ??= cell;
      for (const end = x + colSpan; x < end; x++) freeFrom[x] = y + rowSpan;
    }
    if (freeFrom.every((_, at) => cells[at])) break;
  }
  return Array.from(freeFrom, (_, x) => cells[x]);
}

/** Adds a last body whose one row has a cell for each column. The caller removes it again. */
export function addProbeRow(table: HTMLTableElement): {
  cells: HTMLTableCellElement[];
  remove(): void;
} {
  const count = cellsByColumn(table).length;
  const body = table.appendChild(table.ownerDocument.createElement('tbody'));
  const row = body.insertRow();
  return {
    cells: Array.from({ length: count }, () => row.insertCell()),
    remove: () => body.remove(),
  };
}
