import fc from 'fast-check';
import { table } from 'spanwise';

export const SEEDED = { seed: 20261220, numRuns: 150 };

const path = fc.array(fc.constantFrom('a', 'b', '10', 'constructor', '__proto__'), {
  minLength: 1,
  maxLength: 3,
});
const names = fc.uniqueArray(
  path.map((parts) => parts.join('.')),
  { minLength: 1, maxLength: 7 },
);

const isWithin = (name, group) => group === '' || name === group || name.startsWith(`${group}.`);

/** The leaves that dotted names make, in the order of first mention within each group. */
function leavesOf(all, group = '') {
  const depth = group ? group.split('.').length : 0;
  const below = all.filter((name) => name !== group && isWithin(name, group));
  const children = new Set(
    below.map((name) =>
      name
        .split('.')
        .slice(0, depth + 1)
        .join('.'),
    ),
  );
  return children.size ? [...children].flatMap((child) => leavesOf(all, child)) : [group];
}

const wish = fc.record({
  row: fc.nat(),
  col: fc.nat(),
  rowCut: fc.integer({ min: 0, max: 8 }),
  colCut: fc.integer({ min: 0, max: 8 }),
  rowSpan: fc.constantFrom(0, 0, 0, 0, 2, 3),
  colSpan: fc.constantFrom(0, 0, 0, 0, 2, 3),
  header: fc.boolean(),
});

function extentOf(leaves, pick, cut, span) {
  const name = leaves[pick % leaves.length].split('.').slice(0, cut).join('.');
  const covered = leaves.flatMap((leaf, index) => (isWithin(leaf, name) ? index : []));
  const fits = span && covered[0] + span <= leaves.length;
  return {
    name,
    span: fits ? span : undefined,
    at: fits ? Array.from({ length: span }, (_, n) => covered[0] + n) : covered,
  };
}

/** A table without collisions, and `texts`: what each slot shows, worked out on a plain array. */
export const anyTable = fc
  .record({ cols: names, rows: names, wishes: fc.array(wish, { maxLength: 25, size: 'max' }) })
  .map(({ cols, rows, wishes }) => {
    const [rowLeaves, colLeaves] = [leavesOf(rows), leavesOf(cols)];
    const texts = rowLeaves.map(() => colLeaves.map(() => ''));
    const cells = [];
    for (const one of wishes) {
      const row = extentOf(rowLeaves, one.row, one.rowCut, one.rowSpan);
      const col = extentOf(colLeaves, one.col, one.colCut, one.colSpan);
      if (row.at.some((y) => col.at.some((x) => texts[y][x]))) continue;
      const text = `t${one.row % 97}<${cells.length}>`;
      for (const y of row.at) for (const x of col.at) texts[y][x] = text;
      cells.push({
        row: row.name,
        col: col.name,
        rowSpan: row.span,
        colSpan: col.span,
        header: one.header,
        text,
      });
    }
    return { cols, rows, cells, rowLeaves, colLeaves, texts };
  });

export function build({ cols, rows, cells }, options) {
  const builder = table(options).addColNames(cols).addRowNames(rows);
  for (const { row, col, text, ...attributes } of cells) builder.td(row, col, text, attributes);
  return builder;
}
