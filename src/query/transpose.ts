import { withClass } from '../base/attributes.js';
import { checkSlots } from '../base/limits.js';
import { remember } from '../base/remember.js';
import { slotsOf } from '../draft/cell-draft.js';
import type { Rule } from '../features/rules/rule.js';
import type { Sheet } from '../features/rules/sheet.js';
import { countHeaderColumns } from '../features/theme/sample.js';
import type { Grid } from '../grid/grid.js';
import { countRows, inOrder, isBody } from '../grid/grid.js';
import type { Col, Columns, Row, Section, Writable } from '../grid/model.js';
import { addDetail } from './combine.js';
import { addressOf, copyAttributes, copyLabels, toResult, withGroups } from './copy-lines.js';
import { leaderOf } from './followers.js';
import { Operand } from './operand.js';
import { shareAxis } from './shared-axis.js';
import { type Snapshot, takeSnapshots } from './snapshot.js';

// Widths have no place on the other axis. Turning back at once restores them.
const sources = new WeakMap<Grid, Grid>();

/** A rule that styles by position alone fits any table, so it follows what is shown. */
const isPositional = ({ at, row, col, section, when, define, sets }: Rule): boolean =>
  !!at &&
  (row ?? col ?? section ?? when ?? define ?? sets.value ?? sets.rowSpan ?? sets.colSpan) ===
    undefined;

export function transpose(grid: Grid): Grid {
  const source = sources.get(grid);
  if (source) return source;
  checkSlots(countRows(grid), grid.cols.shown.length);
  const rules = grid.rules.filter((rule) => !isPositional(rule));
  const operand = new Operand({ ...grid, rules }, true);
  const snapshot = takeSnapshots([operand], grid.cols.all.length)[0]!;
  const cols = turnRows(snapshot);
  const laid = snapshot.sections.flatMap(({ shown, cells }) => shown.map((row) => cells.get(row)!));
  const sections = Array.from(
    partsOf(snapshot.sheet, laid),
    ([{ type, name, attrs, stripes }, own]): Section => ({
      type,
      name,
      attrs,
      stripes,
      rows: turnColumns(own, snapshot, cols),
    }),
  );
  const nests = grid.cols.all.some((col: Row) => col.heads);
  const result = toResult([operand], {
    cols,
    sections: inOrder(sections),
    rules: grid.rules.filter(isPositional),
    settings: { ...grid.settings, attrs: snapshot.attrs, nests },
  });
  sources.set(result, grid);
  return result;
}

/** Makes a column of each row. */
function turnRows(snapshot: Snapshot): Columns {
  const { copies, reader } = snapshot.operand;
  const { root, all, shown } = shareAxis<Col>(snapshot.sections.map((one) => ({ ...one, copies })));
  for (const { section, attrs, all: rows } of snapshot.sections) {
    const origin = { ...section, attrs };
    copyLabels(rows, snapshot);
    for (const row of rows)
      copyAttributes(row, Object.assign(copies.get(row)!, { origin }), reader);
  }
  return { root, all, shown };
}

/** Makes the rows of one section from some columns. */
function turnColumns(own: readonly Col[], snapshot: Snapshot, cols: Columns): Section['rows'] {
  const { operand, sheet } = snapshot;
  const { copies } = operand;
  const visible = new Set(operand.grid.cols.shown);
  const leaders = own.filter((col) => !leaderOf(col));
  const { root, all, shown } = shareAxis<Row>([
    { all: leaders, shown: leaders.filter((col) => visible.has(col)), copies },
  ]);
  for (const col of withGroups(leaders)) {
    const row: Writable<Row> = copies.get(col)!;
    const attrs = col.attrsIn?.(sheet as never) ?? col.attrs;
    row.label = col.label;
    row.labelAttrs = withClass(col.labelAttrs, attrs?.className);
  }

  const turned = new Set<object>();
  for (const { all: rows, cells } of snapshot.sections) {
    for (const old of rows) {
      const col: Col = copies.get(old)!;
      for (const ownCol of own) {
        const cell = cells.get(old)![ownCol.index];
        const row: Row = copies.get(leaderOf(ownCol) ?? ownCol)!;
        if (!cell) continue;
        const isNew = !turned.has(cell);
        if (cell.spans) turned.add(cell);
        if (leaderOf(ownCol)) {
          // A detail that turns back is a detail again.
          if (isNew && cell.spans && visible.has(ownCol))
            addDetail(row, () => sheet.content(cell.ownRow, cell.ownCol));
          continue;
        }
        slotsOf(row)[col.index] = cell;
        if (!isNew) continue;
        [cell.row, cell.col] = [
          addressOf(operand, cell.col, row, root),
          addressOf(operand, cell.row, col, cols.root),
        ];
      }
    }
  }
  return { root, all, shown };
}

type Part = Pick<Section, 'type' | 'name' | 'attrs' | 'stripes'>;

/** Sorts the columns into the sections that they will be the rows of. */
function partsOf(sheet: Sheet, rows: readonly (readonly unknown[])[]): Map<Part, Col[]> {
  const { cols, sections } = sheet.grid;
  const { shown } = cols;
  // No span can cross from one section to the next.
  const isClean = (x: number): boolean => {
    const [left = -1, right = -1] = [shown[x - 1]?.index, shown[x]?.index];
    return !rows.some((cells) => cells[right] && cells[right] === cells[left]);
  };
  const headers = countHeaderColumns(sheet);
  const totals = shown.findLastIndex((col) => col.totalOf !== cols.root) + 1;
  const bodyStart = isClean(headers) ? headers : 0;
  const bodyEnd = isClean(totals) ? totals : shown.length;

  const turnedBefore = shown.some((col) => col.origin);
  const head: Part = { type: 'head' };
  const body: Part = { type: 'body', stripes: sections.find(isBody)?.stripes };
  const foot: Part = { type: 'foot' };
  const places = new Map(shown.map((col, x) => [col, x]));
  const partOf = (col: Col): Part => {
    if (turnedBefore) return col.origin ?? body;
    const x = places.get(col);
    // A hidden column goes where filters can reach it.
    if (x === undefined) return col.totalOf === cols.root ? foot : body;
    return x < bodyStart ? head : x < bodyEnd ? body : foot;
  };
  const parts = new Map<Part, Col[]>();
  for (const col of cols.all) remember(parts, partOf(col), () => []).push(col);
  return parts;
}
