import type { Attributes } from '../base/attributes.js';
import { isObject } from '../base/content.js';
import type { Grid } from '../grid/grid.js';
import type { Cell, Line, Row, Section, Writable } from '../grid/model.js';
import { isLabelled } from '../grid/outline.js';
import { cellAt, isFilled, isRendered } from '../grid/slots.js';
import { rowLabelsOf } from '../layout/labels.js';
import { layOut } from '../layout/lay-out.js';
import type { Box, Plan, PlanRow } from '../layout/plan.js';
import { isTitle, scopeOf } from '../layout/scope.js';
import { MARKS } from '../passes/marks.js';
import { cascadeLabel } from '../sheet/cascade.js';
import type { Sheet } from '../sheet/sheet.js';
import type { Display } from '../values/display.js';
import type { Copier } from './copier.js';
import { LiveValues } from './live-values.js';

/** A section as it is shown, with its rules applied. Its cells still point to the old lines. */
export interface SectionSnapshot {
  readonly section: Section;
  readonly attrs: Attributes | undefined;
  readonly rows: readonly RowSnapshot[];
}

export interface RowSnapshot {
  readonly row: Row;
  readonly label: unknown;
  readonly attrs: Attributes | undefined;
  /** The owner of each slot, by the position of the shown column. */
  readonly cells: (Cell | undefined)[];
}

export interface Snapshot {
  readonly attrs: Attributes | undefined;
  readonly sections: readonly SectionSnapshot[];
  readonly live: LiveValues;
  /** Gives the copies of rows their labels as rules left them. */
  ruleLabels(copier: Copier<Row, Line>): void;
}

interface SnapshotOptions {
  /** That of the new table. Content that it would make anyway is left out, for rules to format. */
  readonly display: Display;
  /** Whether the columns stay columns, so that their totals and merges can stay live. */
  readonly upright: boolean;
}

/** Turns what a grid shows into plain cells, which can move to other rows and columns. */
export function takeSnapshot(grid: Grid, options: SnapshotOptions): Snapshot {
  const plan = layOut(grid, {
    marks: MARKS,
    forCopy: { turned: !options.upright },
    hasDetail: () => !options.upright,
  });
  const labelOf = rowLabelsOf(grid);
  const live = new LiveValues(grid);
  const sections = plan.sections.map(({ section, attrs, rows }): SectionSnapshot => {
    const slots: (Cell | undefined)[][] = [];
    // The pieces of a cut cell stay one cell, which sums count once and a query can join again.
    const pieces = new Map<Cell | undefined, Writable<Cell>>();
    const copyRow = ({ row, y, attrs, boxes, contents }: PlanRow): RowSnapshot => {
      boxes.forEach((box, index) => {
        const old = cellAt(row, grid.cols.shown[box.x]!);
        const cell =
          pieces.get(old) ?? copyCell(plan.sheet, row, box, contents[index], live, options);
        if (cell && box.tag === 'th' && !pieces.has(old)) {
          cell.scope = options.upright ? old?.scope : turnedScope(plan, section, row, y, old, box);
        }
        if (cell && old?.spans) pieces.set(old, cell);
        for (let at = y; at < y + box.rowSpan; at++) {
          slots[at] ??= [];
          for (let x = box.x; x < box.x + box.colSpan; x++) slots[at]![x] = cell;
        }
      });
      return { row, label: labelOf(row), attrs, cells: slots[y] ?? [] };
    };
    return { section, attrs, rows: Array.from(rows, copyRow) };
  });
  const ruleLabels = ({ copies }: Copier<Row, Line>): void => {
    for (const [row, copy] of grid.rules.some(({ target }) => target === 'label') ? copies : []) {
      if (isLabelled(row)) [copy.labelAttrs, copy.label] = cascadeLabel(plan.sheet, row, row.label);
    }
  };
  return { sections, live, ruleLabels, attrs: plan.attrs };
}

/** What a header will head once rows and columns are swapped. */
function turnedScope(
  plan: Plan,
  section: Section,
  row: Row,
  y: number,
  cell: Cell | undefined,
  box: Box,
): Cell['scope'] {
  if (isTitle(plan, section, row, cell)) return 'title';
  // A title that turns back is as wide as the table again, which tells what it is.
  if (cell?.scope === 'title') return undefined;
  return scopeOf(plan, section, row, cell, box, !y, 0).startsWith('row') ? 'col' : 'row';
}

function copyCell(
  sheet: Sheet,
  row: Row,
  box: Box,
  content: unknown,
  live: LiveValues,
  options: SnapshotOptions,
): Writable<Cell> | undefined {
  const { attrs } = box;
  const col = sheet.grid.cols.shown[box.x]!;
  const cell = cellAt(row, col);
  const found = sheet.peek(row, col);
  const value = sheet.isView(found) ? found.value : found;
  const spans = !!cell?.spans || box.rowSpan * box.colSpan > 1;
  const isFill = !isFilled(row, col) && box.tag === 'td' && (content ?? value) === undefined;
  if (isFill && !attrs && !spans) return undefined;
  const format = box.format ?? sheet.formatAt(row, col) ?? null;
  const showsValue =
    !isObject(content) &&
    !isRendered(row, col) &&
    (cell?.content === undefined || typeof cell.content === 'function') &&
    content === options.display.value(value, format);
  const computed =
    showsValue &&
    sheet.isView(found) &&
    (!!cell?.total || found.revalued || typeof sheet.given(row, col) === 'function');
  // A column's total goes on to cover the new column, unless expansions hide cells from the copy.
  const totalsColumn =
    options.upright &&
    cell?.total?.aggregate &&
    !sheet.grid.frozen?.has(row) &&
    !sheet.grid.rules.some(({ sets }) => sets.rowSpan ?? sets.colSpan);
  return {
    row: cell?.row ?? row,
    col: cell?.col ?? col,
    content: showsValue ? undefined : (content ?? ''),
    // A function in a record is data, but in a cell it would be called.
    value: typeof value === 'function' ? null : (value ?? null),
    header: box.tag === 'th',
    attrs,
    kind: cell?.kind ?? (cell?.header ? undefined : col.kind),
    spans,
    format,
    records: row.source || row.totalOf || cell?.records ? live.recordsFor(row, col) : undefined,
    total: !computed ? undefined : totalsColumn ? cell.total : live.totalFor(row, col),
  };
}
