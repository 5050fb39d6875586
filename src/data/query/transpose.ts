import { withClass } from '../../core/base/attributes.js';
import { checkSlots } from '../../core/base/limits.js';
import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import { countRows, inSectionOrder, isBody } from '../../core/grid/grid.js';
import type { Col, Row, Section, Writable } from '../../core/grid/model.js';
import type { Rule } from '../../core/grid/rule.js';
import type { Sheet } from '../../features/rules/sheet.js';
import { countHeaderColumns } from '../../features/theme/sample.js';
import { ownerOf } from './attached-cols.js';
import { toResult, withGroups } from './copy-lines.js';
import { Operand } from './operand.js';
import { rowsToColumns } from './rows-to-columns.js';
import { shareAxis } from './shared-axis.js';
import { type OperandSnapshot, takeSnapshots } from './snapshot.js';

// The source of each transposed grid. Transposing loses widths, so transposing straight back returns the
// source.
const sources = new WeakMap<Grid, Grid>();

/** A rule that styles by position alone fits any table, so it follows what is shown. */
const isPositional = ({ at, row, col, section, when, define, sets }: Rule): boolean =>
  !!at &&
  (row ?? col ?? section ?? when ?? define ?? sets.value ?? sets.rowSpan ?? sets.colSpan) ===
    undefined;

const hasBodyRows = (sections: readonly Section[]): boolean =>
  sections.some((section) => isBody(section) && section.rows.shown.length > 0);

export function transpose(grid: Grid): Grid {
  const source = sources.get(grid);
  if (source) return source;
  checkSlots(countRows(grid), grid.cols.shown.length);
  const rules = grid.rules?.filter((rule) => !isPositional(rule));
  const operand = new Operand({ ...grid, rules }, true);
  const snapshot = takeSnapshots([operand], grid.cols.all.length)[0]!;
  const shownCells = snapshot.sections.flatMap(({ shown, cells }) =>
    shown.map((row) => cells.get(row)!),
  );
  const sections = Array.from(
    assignSections(snapshot.sheet, shownCells),
    ([{ type, name, attrs, stripes }, own]): Section => ({
      type,
      name,
      attrs,
      stripes,
      rows: columnsToRows(own, snapshot),
    }),
  );
  const isTree = grid.cols.all.some((col) => col.heads);
  // If only totals are shown, they all go to the foot, and a body without rows does not mean that there is no data.
  const isAllTotals = hasBodyRows(grid.sections) && !hasBodyRows(sections);
  const result = toResult([operand], {
    cols: rowsToColumns(snapshot),
    sections: inSectionOrder(sections),
    rules: grid.rules?.filter(isPositional),
    settings: {
      ...grid.settings,
      attrs: snapshot.attrs,
      isTree,
      ...(isAllTotals && { empty: null }),
    },
  });
  sources.set(result, grid);
  return result;
}

/** Makes the rows of one section from some columns. They get their cells from `rowsToColumns`. */
function columnsToRows(own: readonly Col[], { operand, sheet }: OperandSnapshot): Section['rows'] {
  const { copies } = operand;
  const visible = new Set(operand.grid.cols.shown);
  const unattached = own.filter((col) => !ownerOf(col));
  // A group whose columns go to two sections needs a copy in each.
  for (const group of withGroups(unattached)) copies.delete(group);
  const { root, all, shown } = shareAxis<Row>([
    { all: unattached, shown: unattached.filter((col) => visible.has(col)), copies },
  ]);
  for (const col of withGroups(unattached)) {
    const row: Writable<Row> = copies.get(col)!;
    const attrs = col.attrsIn?.(sheet) ?? col.attrs;
    row.label = col.label;
    row.labelAttrs = withClass(col.labelAttrs, attrs?.className);
  }
  return { root, all, shown };
}

type TargetSection = Pick<Section, 'type' | 'name' | 'attrs' | 'stripes'>;

/** Assigns each column to the section in which it will be a row. */
function assignSections(
  sheet: Sheet,
  rows: readonly (readonly unknown[])[],
): Map<TargetSection, Col[]> {
  const { cols, sections } = sheet.grid;
  const { shown } = cols;
  // No span can cross from one section to the next.
  const canSplitAt = (x: number): boolean => {
    const [left = -1, right = -1] = [shown[x - 1]?.index, shown[x]?.index];
    return !rows.some((cells) => cells[right] && cells[right] === cells[left]);
  };
  const headers = countHeaderColumns(sheet);
  const totals = shown.findLastIndex((col) => col.totalOf !== cols.root) + 1;
  const bodyStart = canSplitAt(headers) ? headers : 0;
  const bodyEnd = canSplitAt(totals) ? totals : shown.length;

  const wasTransposed = shown.some((col) => col.origin);
  const head: TargetSection = { type: 'head' };
  const body: TargetSection = { type: 'body', stripes: sections.find(isBody)?.stripes };
  const foot: TargetSection = { type: 'foot' };
  const positions = new Map(shown.map((col, x) => [col, x]));
  const sectionOf = (col: Col): TargetSection => {
    if (wasTransposed) return col.origin ?? body;
    const x = positions.get(col);
    // A hidden column goes where filters can reach it.
    if (x === undefined) return col.totalOf === cols.root ? foot : body;
    return x < bodyStart ? head : x < bodyEnd ? body : foot;
  };
  const colsBySection = new Map<TargetSection, Col[]>();
  for (const col of cols.all) remember(colsBySection, sectionOf(col), () => []).push(col);
  return colsBySection;
}
