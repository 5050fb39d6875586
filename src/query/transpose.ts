import type { Attributes } from '../base/attributes.js';
import { mergeAttributes, withClass } from '../base/attributes.js';
import { remember } from '../base/remember.js';
import { slotsOf } from '../draft/cell-draft.js';
import type { Grid } from '../grid/grid.js';
import { inOrder, isBody } from '../grid/grid.js';
import { createRoot } from '../grid/grow.js';
import type { Cell, Col, Row, Section, Writable } from '../grid/model.js';
import { withOutline } from '../grid/outline.js';
import type { Rule } from '../grid/rule.js';
import { countHeaderColumns } from '../passes/sample.js';
import { openSheet } from '../sheet/open-sheet.js';
import type { Sheet } from '../sheet/sheet.js';
import { Copier, toCopiedAxis } from './copier.js';
import type { RowSnapshot } from './snapshot.js';
import { takeSnapshot } from './snapshot.js';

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
  const sheet = openSheet(grid);
  const snapshot = takeSnapshot(
    { ...grid, rules: grid.rules.filter((rule) => !isPositional(rule)) },
    { display: sheet.display, upright: false },
  );

  const root = createRoot<Col>();
  const columns = snapshot.sections.flatMap(({ section, attrs, rows }) => {
    const copier = new Copier<Row, Col>(root, false);
    snapshot.live.copiers.push(copier);
    const origin = { ...section, attrs };
    return rows.map((row) => {
      const col: Col = Object.assign(copier.copy(row.row), {
        attrs: row.attrs,
        label: row.label,
        origin,
      });
      return { row, copier, col };
    });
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
    const rowRoot = createRoot<Row>();
    const copier = new Copier<Col, Row>(rowRoot, false);
    snapshot.live.copiers.push(copier);
    const turned = new Map<Cell, Cell>();
    const rows = positions.map((x) => {
      const row = copier.copy(grid.cols.shown[x]!);
      const slots = slotsOf(row);
      for (const { row: old, col, copier: colCopier } of columns) {
        const cell = old.cells[x];
        slots[col.index] =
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
    for (const [old, row] of copier.copies as Map<Col, Writable<Row>>) {
      row.labelAttrs = withClass(row.labelAttrs, old.attrs?.className);
    }
    return { type, name, attrs, stripes, rows: toCopiedAxis(rowRoot, rows) };
  });

  for (const copier of new Set(columns.map(({ copier }) => copier))) snapshot.ruleLabels(copier);
  const result = withOutline({
    isGrid: true,
    notes: snapshot.live.notes(true),
    cols,
    sections: inOrder(sections),
    rules: grid.rules.filter(isPositional),
    settings: { ...grid.settings, attrs: snapshot.attrs, nests: false },
  });
  sources.set(result, grid);
  return result;
}

type Part = Pick<Section, 'type' | 'name' | 'attrs' | 'stripes'>;

/** Sorts the positions of the columns into the sections that they will be the rows of. */
function partsOf(sheet: Sheet, rows: readonly RowSnapshot[]): Map<Part, number[]> {
  const { cols, sections } = sheet.grid;
  const { shown } = cols;
  // No span can cross from one section to the next.
  const isClean = (x: number): boolean =>
    !rows.some(({ cells }) => cells[x] && cells[x] === cells[x - 1]);
  const headers = countHeaderColumns(sheet);
  const totals = shown.findLastIndex((col) => col.totalOf !== cols.root) + 1;
  const bodyStart = isClean(headers) ? headers : 0;
  const bodyEnd = isClean(totals) ? totals : shown.length;

  const turnedBefore = shown.some((col) => col.origin);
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
