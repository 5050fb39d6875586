import { layout } from 'spanwise';

/** Each slot of a query's layout. Throws unless all are covered exactly once. */
function slotsOf({ sections, width }) {
  return sections.flatMap(({ rows }) => {
    const slots = rows.map(({ attributes }) => ({ attributes, cells: [] }));
    rows.forEach(({ cells }, y) => {
      for (const cell of cells) {
        for (let down = y; down < y + cell.rowSpan; down++) {
          for (let x = cell.x; x < cell.x + cell.colSpan; x++) {
            if (slots[down].cells[x]) throw new Error(`Slot ${down}, ${x} is covered twice`);
            slots[down].cells[x] = cell;
          }
        }
      }
    });
    if (slots.some(({ cells }) => cells.filter(Boolean).length !== width))
      throw new Error('A hole');
    return slots;
  });
}

/** What a query shows: the names of its columns, and its rows with their cells and details. */
export function read(query) {
  let table = null;
  query.whereCols((col) => {
    table = col.table;
  });
  const rowsIn = (section) => {
    try {
      return table.section(section).rows.map(({ name }) => ({ name, section }));
    } catch {
      return [];
    }
  };
  const rows = ['head', 'body', 'foot'].flatMap(rowsIn);
  const laid = layout(query);
  const lines = [];
  for (const { attributes, cells } of slotsOf(laid)) {
    if (/spanwise-detail/.test(attributes.className))
      lines.at(-1).details = [cells.at(-1).content].flat(9);
    else lines.push({ cells: cells.slice(laid.stub), details: [] });
  }
  // The rows before these are the header band.
  const own = lines.slice(-rows.length);
  return {
    cols: table.cols.map(({ name }) => name),
    rows: rows.map((row, y) => ({ ...row, ...own[y] })),
  };
}
