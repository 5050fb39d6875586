import type { Col, Row } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import type { Format } from '../../core/values/display.js';
import { RuledSheet } from '../../features/rules/open-sheet.js';
import { isCopy } from './origin.js';

/** A sheet in which a cell that a query copied is read from its source table. */
class CopyingSheet extends RuledSheet {
  override given(row: Row, col: Col): unknown {
    const cell = cellAt(row, col);
    return cell?.origin ? cell.origin.value(this, cell) : super.given(row, col);
  }

  override peek(row: Row, col: Col): unknown {
    const cell = cellAt(row, col);
    const isComputed = !cell?.total && cell?.origin?.isComputed(this, cell);
    return isComputed ? this.cellView(row, col) : super.peek(row, col);
  }

  /** Only the source table has the own values of a rolled-up parent. */
  override memberValue(row: Row, col: Col, down: boolean, across: boolean): unknown {
    const cell = cellAt(row, col);
    if (!isCopy(cell) || !cell.home?.totals?.own) return super.memberValue(row, col, down, across);
    const { origin, sourceRow, sourceCol } = cell;
    const along = origin.isTransposed ? ([across, down] as const) : ([down, across] as const);
    return origin.sourceSheet(this).memberValue(sourceRow, sourceCol, ...along);
  }

  override content(row: Row, col: Col, format?: Format, revalued?: boolean): unknown {
    const cell = cellAt(row, col);
    return cell?.origin && !revalued
      ? cell.origin.content(this, cell, format)
      : super.content(row, col, format, revalued);
  }

  protected override formatOf(row: Row, col: Col, value: unknown): Format | null | undefined {
    const cell = cellAt(row, col);
    return cell?.origin ? cell.origin.format(this, cell) : super.formatOf(row, col, value);
  }
}

/** The feature of every table that `transpose`, `join` or `union` makes. */
export const copies: FeatureDefinition<'copies'> = { name: 'copies', sheet: CopyingSheet };
