import { hasContent } from '../../core/base/content.js';
import { checkSlots } from '../../core/base/limits.js';
import { slotsOf } from '../../core/draft/cell-draft.js';
import { resolveFeatures } from '../../core/grid/features.js';
import type { Grid } from '../../core/grid/grid.js';
import { inSectionOrder } from '../../core/grid/grid.js';
import type { Col, Columns, Line, Row, Section, Total, Writable } from '../../core/grid/model.js';
import { kindsAt } from '../../core/options/of-features.js';
import { detailOf, detailReaderOf } from '../../features/details/details.js';
import type { Sheet } from '../../features/rules/sheet.js';
import { wrapperOf } from '../../features/wrapping/wrapping.js';
import { copiedAddressOf, copyAttributes, copyLabels, toResult, withGroups } from './copy-lines.js';
import type { Operand } from './operand.js';
import type { Copy } from './origin.js';
import { type Leaves, type MatchBy, shareAxis } from './shared-axis.js';
import type { OperandSnapshot, SectionSnapshot } from './snapshot.js';

// Code common to join and union, in which columns stay columns and rows stay rows.

/** A section of one of the tables. */
export interface SectionPart {
  readonly snapshot: OperandSnapshot;
  readonly of: SectionSnapshot;
  /** How its rows match those of the parts before it. */
  readonly by?: MatchBy;
  /** Whether its cells are to cover the rows of all tables. */
  readonly coversAllTables?: boolean;
}

export interface SharedColumns {
  readonly cols: Columns;
  /** The result column that receives the cells of an operand's column, if any does. */
  placeOf(operand: Operand, col: Col): Col | undefined;
}

/** Copies the columns of each table, with the options that act on a column as a whole. */
export function shareColumns(operands: readonly Operand[], by?: MatchBy): SharedColumns {
  const leaves = new Map(
    operands.map((one): [Operand, Leaves] => [one, { ...one.grid.cols, copies: one.copies, by }]),
  );
  const { placeOf, ...cols } = shareAxis<Col>([...leaves.values()]);
  for (const [operand, own] of leaves) {
    for (const old of withGroups<Col>(own.all.filter((col) => placeOf(own, col)))) {
      const col: Writable<Col> | undefined = operand.copies.get(old);
      if (!col) continue;
      col.label ??= old.label;
      col.labelAttrs ??= old.labelAttrs;
      col.attrs ??= old.attrs;
      col.attrsIn ??=
        old.attrsIn && ((sheet: Sheet) => old.attrsIn!(operand.reader.sourceSheet(sheet)));
      col.tagAttrs ??= old.tagAttrs;
      col.merge ??= old.merge;
      copyFeatureOptions(old, col, operand.grid);
      col.compare ??= old.compare;
      if (old.total) col.total = groupTotalOf(operand, old, col.total);
    }
  }
  return { cols, placeOf: (operand, col) => placeOf(leaves.get(operand)!, col) };
}

/** The total by which groups without a subtotal row are sorted. `earlier` is that of the preceding tables. */
function groupTotalOf({ copies, reader }: Operand, col: Col, earlier: Total | undefined): Total {
  let groups: Map<Line, Line> | undefined;
  return {
    compute(sheet: Sheet, copy, copiedCol) {
      groups ??= new Map(Array.from(copies, ([line, copied]) => [copied, line]));
      const group = groups.get(copy);
      return group
        ? reader.sourceSheet(sheet).computeTotal(col.total!, group, col)
        : earlier?.compute?.(sheet, copy, copiedCol);
    },
  };
}

/** Makes one section from those of several tables. A slot that is taken keeps its cell. */
export function shareSection(
  parts: readonly SectionPart[],
  { cols, placeOf }: SharedColumns,
): Section {
  const leaves = parts.map(({ snapshot, of, by }) => ({
    ...of,
    copies: snapshot.operand.copies,
    by,
  }));
  const { placeOf: rowOf, ...rows } = shareAxis<Row>(leaves);
  checkSlots(rows.shown.length, cols.shown.length);
  parts.forEach(({ snapshot, of, coversAllTables }, index) => {
    const { operand } = snapshot;
    const placed = of.all.filter((line) => rowOf(leaves[index]!, line));
    const places = operand.grid.cols.all.map((old) => [old, placeOf(operand, old)] as const);
    const moved = new Set<object>();
    copyLabels(placed, snapshot);
    for (const line of placed) {
      const row: Writable<Row> = operand.copies.get(line)!;
      copyAttributes(line, row, coversAllTables ? operand.wideReader : operand.reader);
      if (detailReaderOf(line) && operand.grid.settings.hasDetail?.(line) !== false)
        addDetail(row, () => detailOf(line));
      const wrap = wrapperOf(line);
      if (wrap) row.wrapRow ??= (element) => wrap(element, line.data);
      const [slots, cells] = [slotsOf(row), of.cells.get(line)!];
      for (const [old, col] of places) {
        const cell = cells[old.index];
        if (!cell || !col) continue;
        const other = slots[col.index] as Copy | undefined;
        if (other && (cell.isBlank || !other.isBlank)) continue;
        slots[col.index] = cell;
        if (moved.has(cell)) continue;
        if (cell.spans) moved.add(cell);
        cell.row = copiedAddressOf<Row>(operand, cell.row, row, rows.root);
        cell.col = copiedAddressOf(operand, cell.col, col, cols.root);
        if (coversAllTables) cell.origin = operand.wideReader;
      }
    }
  });
  const { section, attrs } = parts[0]!.of;
  return { type: section.type, name: section.name, attrs, stripes: section.stripes, rows };
}

/** Copies the column options of features, except `render`: a copied cell is rendered by its source table. */
function copyFeatureOptions(old: Col, col: Col, { settings }: Grid): void {
  const [from, to] = [old, col] as object[] as Record<string, unknown>[];
  for (const name in kindsAt(settings.features, 'inherited')) {
    if (name !== 'render') to![name] ??= from![name];
  }
}

/** In a join, a row may have a detail from each side. */
export function addDetail(row: Writable<Row>, read: () => unknown): void {
  const before = row.detail;
  row.detail = (record, index) => {
    const details = [before?.(record, index), read()].filter((one) => hasContent(one));
    return details.length > 1 ? details : details[0];
  };
}

/** The first table gives the caption, the attributes and the options of the whole. */
export function toCombinedGrid(
  snapshots: readonly OperandSnapshot[],
  cols: Columns,
  sections: Section[],
): Grid {
  const operands = snapshots.map(({ operand }) => operand);
  return toResult(operands, {
    cols,
    sections: inSectionOrder(sections),
    settings: {
      ...operands[0]!.grid.settings,
      attrs: snapshots[0]!.attrs,
      features: resolveFeatures(operands.flatMap(({ grid }) => grid.settings.features)),
      isTree: operands.some(({ grid }) => grid.settings.isTree),
    },
  });
}
