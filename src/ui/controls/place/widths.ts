/** How many rows are searched for a cell that has a column to itself. */
const ROWS = 50;

/** The first such cell of each column. */
function ownCells(table: HTMLTableElement): (HTMLTableCellElement | undefined)[] {
  const cells: (HTMLTableCellElement | undefined)[] = [];
  /** For each column, the first row that no cell from above covers. */
  const free: number[] = [];
  for (let y = 0; y < Math.min(table.rows.length, ROWS); y++) {
    let x = 0;
    for (const cell of table.rows[y]!.cells) {
      while (free[x]! > y) x++;
      if (cell.colSpan === 1) cells[x] ??= cell;
      for (const end = x + cell.colSpan; x < end; x++) free[x] = y + cell.rowSpan;
    }
    if (free.every((_, at) => cells[at])) break;
  }
  return Array.from(free, (_, x) => cells[x]);
}

export const measureWidths = (table: HTMLTableElement): number[] =>
  ownCells(table).map((cell) => (cell ? Number.parseFloat(getComputedStyle(cell).width) : 0));

/** Has the theme leave room in each header for these texts, which are those of the last columns. */
export function makeRoom(table: HTMLTableElement, texts: readonly string[]): void {
  ownCells(table)
    .slice(-texts.length)
    .forEach((cell, x) => {
      if (cell && table.tHead?.contains(cell)) cell.dataset.widest = texts[x];
    });
}

/** Only what cannot wrap then makes a column wider. Gives the function that lets them go. */
export function holdWidths(table: HTMLTableElement, widths: readonly number[]): () => void {
  const held = ownCells(table).flatMap((cell, x) => {
    if (!cell || !widths[x] || cell.style.width || cell.style.minWidth) return [];
    cell.style.width = cell.style.minWidth = `${widths[x]}px`;
    return cell;
  });
  return () => {
    for (const { style } of held) style.width = style.minWidth = '';
  };
}
