import type { Attributes } from '../../core/base/attributes.js';
import { isEmpty } from '../../core/base/content.js';
import { MAX_SLOTS } from '../../core/base/limits.js';
import { remember } from '../../core/base/remember.js';
import { countRows, isBody } from '../../core/grid/grid.js';
import { chainOf } from '../../core/grid/lines.js';
import { toArray } from '../../core/grid/lists.js';
import type { Cell, Col, Row, Section, Writable } from '../../core/grid/model.js';
import { cellAt, isFilled, isHeader } from '../../core/grid/slots.js';
import type { Box, Plan } from '../../core/layout/plan.js';
import { isTitle, scopeOf } from '../../core/layout/scope.js';
import { withOnlyDetails } from '../../features/details/details.js';
import { cascadeLabel } from '../../features/rules/cascade.js';
import type { Sheet } from '../../features/rules/sheet.js';
import { rowLabelsOf } from '../../features/totals/total-rows.js';
import { layOutForCopy } from './copy-layout.js';
import type { Operand } from './operand.js';
import { type Copy, isCopy } from './origin.js';

// A snapshot holds what only a layout can determine, and so cannot be read later: spans, scopes and detail
// rows.

export interface OperandSnapshot {
  readonly operand: Operand;
  readonly sheet: Sheet;
  readonly attrs: Attributes | undefined;
  readonly sections: readonly SectionSnapshot[];
  /** The attributes and the content of a row's label, as rules left them. */
  labelOf(row: Row): [attrs: Attributes | undefined, content: unknown];
}

export interface SectionSnapshot {
  readonly section: Section;
  readonly attrs: Attributes | undefined;
  /** The rows that are not shown are copied lazily, on first access. */
  readonly all: readonly Row[];
  readonly shown: readonly Row[];
  /** A copy for each slot of a row, by the column's `index`. It is still addressed to the old lines. */
  readonly cells: ReadonlyMap<Row, readonly (Writable<Copy> | undefined)[]>;
}

/** A query gives its grids all features, so their sheets have views. */
const sheetIn = (plan: Plan): Sheet => plan.sheet as Sheet;

/** Rows on other pages are included, unless a result of this `width` would then exceed the slot limit. */
export function takeSnapshots(operands: readonly Operand[], width: number): OperandSnapshot[] {
  const height = operands.reduce((sum, { grid }) => sum + countRows(grid, 'all'), 0);
  return operands.map((operand) => takeSnapshot(operand, height * width > MAX_SLOTS));
}

/** The rows of a body that only a `limit` keeps from being shown. */
export function offPageRows(section: Section, shown: readonly Row[]): Row[] {
  if (!isBody(section)) return [];
  const page = new Set(shown);
  return toArray(section.rows.all).filter(
    (row) => !page.has(row) && row.role !== 'heading' && !chainOf(row).some(({ hidden }) => hidden),
  );
}

function takeSnapshot(operand: Operand, isPageOnly: boolean): OperandSnapshot {
  const { grid, isTransposed } = operand;
  const plan = layOutForCopy(
    isTransposed ? grid : withOnlyDetails(grid, () => false),
    isTransposed,
  );
  const sheet = sheetIn(plan);
  const readLabel = rowLabelsOf(grid);
  const hasLabelRules = grid.rules?.some(({ target }) => target === 'label');
  return {
    operand,
    sheet,
    attrs: plan.attrs,
    sections: plan.sections.map((laidOut) => snapshotSection(plan, laidOut, operand, isPageOnly)),
    labelOf(row) {
      const label = row.children ? row.label : readLabel(row);
      return hasLabelRules && !isEmpty(label)
        ? cascadeLabel(sheet, row, label)
        : [row.labelAttrs, label];
    },
  };
}

function snapshotSection(
  plan: Plan,
  { section, attrs, rows }: Plan['sections'][number],
  operand: Operand,
  isPageOnly: boolean,
): SectionSnapshot {
  const sheet = sheetIn(plan);
  const { cols } = sheet.grid;
  const cells = new Map<Row, (Writable<Copy> | undefined)[]>();
  // The pieces of a split cell share one copy, so that sums count it once and a query can rejoin it.
  const pieces = new Map<Cell | undefined, Writable<Copy>>();
  const copyAt = (row: Row, col: Col): Writable<Copy> => {
    const old = cellAt(row, col);
    return old?.spans
      ? remember(pieces, old, () => copySlot(row, col, operand))
      : copySlot(row, col, operand);
  };
  // Preallocated: an array that grows from empty reserves several times the width of most tables.
  const createSlots = (): Writable<Copy>[] => new Array(cols.all.length);

  const laidOut = Array.from(rows);
  laidOut.forEach(({ row, y, boxes, contents }, top) => {
    boxes.forEach((box, index) => {
      const col = cols.shown[box.x]!;
      const old = cellAt(row, col);
      const spans = box.rowSpan * box.colSpan > 1;
      if (!spans && box.tag === 'td' && isBlank(sheet, section, row, col) && !box.attrs) return;
      const isFirstPiece = !pieces.has(old);
      const cell = copyAt(row, col);
      cell.spans ||= spans;
      cell.header = box.tag === 'th';
      if (cell.header && isFirstPiece) {
        cell.content = contents[index];
        if (operand.isTransposed) cell.scope = transposedScope(plan, section, row, y, old, box);
      }
      for (const below of laidOut.slice(top, top + box.rowSpan)) {
        const slots = remember(cells, below.row, createSlots);
        for (let x = box.x; x < box.x + box.colSpan; x++) slots[cols.shown[x]!.index] = cell;
      }
    });
  });

  const fillSlots = (row: Row): void => {
    const slots = remember(cells, row, createSlots);
    for (const col of cols.all) {
      if (!slots[col.index] && !isBlank(sheet, section, row, col))
        slots[col.index] = copyAt(row, col);
    }
  };
  const shown = laidOut.map(({ row }) => row);
  shown.forEach(fillSlots);
  let all: Row[] | undefined;
  return {
    section,
    attrs,
    shown,
    cells,
    get all() {
      if (all) return all;
      all = rowsToCopy(section, shown, isPageOnly);
      for (const row of all) if (!cells.has(row)) fillSlots(row);
      return all;
    },
  };
}

/** The rows of a section, each followed by the detail that is shown below it. */
function rowsToCopy(section: Section, shown: readonly Row[], isPageOnly: boolean): Row[] {
  const details = new Map(
    shown.filter((row) => row.attachedTo).map((row) => [row.attachedTo, row]),
  );
  const omitted = new Set(isPageOnly ? offPageRows(section, shown) : []);
  return toArray(section.rows.all).flatMap((row) =>
    row.role === 'heading' || omitted.has(row)
      ? []
      : details.has(row)
        ? [row, details.get(row)!]
        : row,
  );
}

/** Whether nothing fills a slot, and no rule can. */
const isBlank = (sheet: Sheet, section: Section, row: Row, col: Col): boolean =>
  !isFilled(row, col) && !col.compute && !sheet.matcher.reaches(col, section);

function copySlot(row: Row, col: Col, { reader, isTransposed }: Operand): Writable<Copy> {
  const old = cellAt(row, col);
  return {
    row: old?.row ?? row,
    col: old?.col ?? col,
    origin: reader,
    sourceRow: row,
    sourceCol: col,
    home: old?.home ?? old?.row ?? row,
    content: undefined,
    header: isHeader(row, col),
    ofHeaderCol:
      !isTransposed && (isCopy(old) ? old.ofHeaderCol : old?.header === undefined && col.header),
    kind: old?.kind ?? (old?.header ? undefined : col.kind),
    spans: old?.spans,
    scope: isTransposed ? undefined : old?.scope,
    total: old?.total,
  };
}

/** What a header will head once rows and columns are swapped. */
function transposedScope(
  plan: Plan,
  section: Section,
  row: Row,
  y: number,
  cell: Cell | undefined,
  box: Box,
): Cell['scope'] {
  if (isTitle(plan, section, row, cell)) return 'title';
  // A title that is transposed back spans the table again, which identifies it without a scope.
  if (cell?.scope === 'title') return undefined;
  return scopeOf(plan, section, row, cell, box, !y, 0).startsWith('row') ? 'col' : 'row';
}
