import { type Attributes, mergeAttributes, withClass } from '../grid/attributes.js';
import { type Cell, type Grid, inOrder, isBody, type Rule, type Section } from '../grid/grid.js';
import { createRoot } from '../grid/lines.js';
import { remember } from '../grid/remember.js';
import { countHeaderColumns } from '../layout/sample.js';
import { Sheet } from '../sheet/sheet.js';
import { type BakedRow, bake } from './bake.js';
import { Copier, toCopiedAxis } from './copier.js';

const SWAPPED: Attributes = { row: 'col', col: 'row', rowgroup: 'col', colgroup: 'row' };

// Widths, hidden lines and rules have no place on the other axis. Turning back restores them.
const sources = new WeakMap<Grid, Grid>();

/** A rule that styles by position alone fits any table, so it follows what is shown. */
const isPositional = ({ at, row, col, section, when, define, sets }: Rule): boolean =>
  !!at &&
  (row ?? col ?? section ?? when ?? define ?? sets.value ?? sets.rowSpan ?? sets.colSpan) ===
    undefined;

export function transpose(grid: Grid): Grid {
  const source = sources.get(grid);
  if (source) return source;
  const sheet = new Sheet(grid);
  const baked = bake(
    { ...grid, rules: grid.rules.filter((rule) => !isPositional(rule)) },
    { display: sheet.display, upright: false },
  );

  const root = createRoot();
  const columns = baked.sections.flatMap(({ section, attrs, rows }) => {
    const copier = new Copier(root, false);
    baked.link.copiers.push(copier);
    const origin = { ...section, attrs };
    return rows.map((row) => ({
      row,
      copier,
      col: Object.assign(copier.copy(row.line), { origin, attrs: row.attrs }),
    }));
  });
  const cols = toCopiedAxis(
    root,
    columns.map(({ col }) => col),
  );

  const parts = partsOf(
    sheet,
    columns.map(({ row }) => row),
  );
  const sections = Array.from(parts, ([{ type, name, attrs, stripes }, positions]): Section => {
    const rowRoot = createRoot();
    const copier = new Copier(rowRoot, false);
    baked.link.copiers.push(copier);
    const turned = new Map<Cell, Cell>();
    const rows = positions.map((x) => {
      const row = copier.copy(grid.cols.shown[x]!);
      row.cells = new Array(columns.length);
      for (const { row: old, col, copier: colCopier } of columns) {
        const cell = old.cells[x];
        row.cells[col.index] =
          cell &&
          remember(turned, cell, () => ({
            ...cell,
            row: copier.address(cell.col, row),
            col: colCopier.address(cell.row, col),
            attrs: cell.attrs?.scope
              ? mergeAttributes(cell.attrs, { scope: SWAPPED[`${cell.attrs.scope}`] })
              : cell.attrs,
          }));
      }
      return row;
    });
    for (const [old, row] of copier.copies) {
      row.labelAttrs = withClass(row.labelAttrs, old.attrs?.className);
    }
    return { type, name, attrs, stripes, rows: toCopiedAxis(rowRoot, rows) };
  });

  const result: Grid = {
    isGrid: true,
    cols,
    sections: inOrder(sections),
    rules: grid.rules.filter(isPositional),
    settings: { ...grid.settings, attrs: baked.attrs },
  };
  sources.set(result, grid);
  return result;
}

type Part = Pick<Section, 'type' | 'name' | 'attrs' | 'stripes'>;

/** Sorts the positions of the columns into the sections that they will be the rows of. */
function partsOf(sheet: Sheet, rows: readonly BakedRow[]): Map<Part, number[]> {
  const { cols, sections } = sheet.grid;
  const { shown } = cols;
  // No span can cross from one section to the next.
  const isClean = (x: number): boolean =>
    !rows.some(({ cells }) => cells[x] && cells[x] === cells[x - 1]);
  const headers = countHeaderColumns(sheet);
  const totals = shown.findLastIndex((col) => col.totalOf !== cols.root) + 1;
  const bodyStart = isClean(headers) ? headers : 0;
  const bodyEnd = isClean(totals) ? totals : shown.length;

  const turnedBefore = shown.some(({ origin }) => origin);
  const head: Part = { type: 'head' };
  const body: Part = { type: 'body', stripes: sections.find(isBody)?.stripes };
  const foot: Part = { type: 'foot' };
  const parts = new Map<Part, number[]>();
  shown.forEach((col, x) => {
    const part = turnedBefore
      ? (col.origin ?? body)
      : x < bodyStart
        ? head
        : x < bodyEnd
          ? body
          : foot;
    remember(parts, part, () => []).push(x);
  });
  return parts;
}
