import { isObject } from '../../core/base/content.js';
import type { Col } from '../../core/grid/model.js';
import type { SharedColumns } from './combine.js';
import { formatIn } from './origin.js';
import type { OperandSnapshot } from './snapshot.js';

/** Whether the tables of a union have different currencies or units in any of these columns. */
export function mixesUnits(
  cols: ReadonlySet<Col>,
  snapshots: readonly OperandSnapshot[],
  { placeOf }: SharedColumns,
): boolean {
  const found = new Map<Col, string>();
  for (const snapshot of snapshots) {
    for (const old of snapshot.operand.grid.cols.all) {
      const col = placeOf(snapshot.operand, old);
      const units = col && cols.has(col) && unitsIn(snapshot, old);
      if (!units) continue;
      if ((found.get(col) ?? units) !== units) return true;
      found.set(col, units);
    }
  }
  return false;
}

/** The units of a column as one text, which is empty if it has none. */
function unitsIn({ sheet, sections }: OperandSnapshot, col: Col): string {
  const units = new Set<unknown>();
  const checked = new Set<unknown>();
  for (const { cells } of sections) {
    for (const slots of cells.values()) {
      const cell = slots[col.index];
      // One record is taken as representative of all records from its source.
      const list = cell?.home?.source ?? cell;
      if (!cell || checked.has(list)) continue;
      checked.add(list);
      units.add(unitOf(formatIn(sheet, cell)));
    }
  }
  return [...units].filter(Boolean).sort().join();
}

function unitOf(format: unknown): string | undefined {
  const { style, currency, unit }: Intl.NumberFormatOptions = isObject(format) ? format : {};
  if (style === 'currency') return currency?.toUpperCase();
  return style === 'unit' ? unit : style === 'percent' ? style : undefined;
}
