// All pages of a grid share cached totals, so a record that is mutated in place may be rendered beside
// a total that still has its old value. The audit detects that, and the grid is then rebuilt.

import { isObject } from '../../core/base/content.js';
import { perObject } from '../../core/base/per-object.js';
import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import { withSettings } from '../../core/grid/grid.js';
import type { Col, Row, Source } from '../../core/grid/model.js';
import { showsPlainValues } from '../../core/grid/slots.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import { colOf } from '../../core/layout/plan.js';
import type { Pass } from '../../core/passes/pass.js';
import { eachRow } from '../../core/passes/pass.js';
import { toScalar } from '../../core/values/value.js';
import type { SummingSheet } from '../../features/totals/summing-sheet.js';

export class Audit implements FeatureDefinition {
  readonly name = 'totals';
  /** The grid with this audit among its features. */
  readonly grid: Grid;
  readonly sheet: typeof SummingSheet | undefined;
  isOutdated = false;
  /** The values that went into totals: for each column and source, by the ordinal of the row. */
  readonly #counted = new Map<Col, Map<Source, unknown[]>>();

  constructor(grid: Grid) {
    const features: readonly FeatureDefinition[] = grid.settings.features;
    const Sheet = features.findLast(({ sheet }) => sheet)?.sheet as typeof SummingSheet | undefined;
    this.sheet = Sheet && auditing(Sheet);
    this.grid = Sheet ? withSettings(grid, { features: [...features, this] }) : grid;
  }

  /**
   * Layout reads plain columns without the sheet, so a rendered value that differs from the counted
   * one is read again through the sheet.
   */
  readonly pass: Pass = (plan) =>
    eachRow((laid) => {
      const { row, boxes, contents } = laid;
      boxes.forEach((box, at) => {
        const col = colOf(plan, laid, box);
        const counted =
          col && row.source && this.#counted.get(col)?.get(row.source)?.[row.ordinal!];
        if (counted === undefined || `${counted ?? ''}` === `${contents[at] ?? ''}`) return;
        if (showsPlainValues(col!, plan.sheet.grid.settings)) plan.sheet.given(row, col!);
      });
    });

  /** Compares a value with the one that was counted. With `isCounted`, a first value is recorded. */
  onRead({ source, ordinal }: Row, col: Col, value: unknown, isCounted: boolean): void {
    const sources = isCounted
      ? remember(this.#counted, col, () => new Map())
      : this.#counted.get(col);
    if (!sources || !source || ordinal === undefined) return;
    const values = remember(sources, source, () => []);
    const current = isObject(value) ? `${toScalar(value)}` : (value ?? null);
    if (values[ordinal] !== undefined) this.isOutdated ||= !Object.is(values[ordinal], current);
    else if (isCounted) values[ordinal] = current;
  }
}

/** One subclass for each sheet class, since a class for each table would defeat the engine's inline caches. */
const auditing = perObject(
  (Sheet: typeof SummingSheet) =>
    class extends Sheet {
      readonly #audit = this.grid.settings.features.find((one) => one instanceof Audit);
      #isCounting = false;

      override memberValue(row: Row, col: Col, down: boolean, across: boolean): unknown {
        const wasCounting = this.#isCounting;
        this.#isCounting = true;
        try {
          return super.memberValue(row, col, down, across);
        } finally {
          this.#isCounting = wasCounting;
        }
      }

      override given(row: Row, col: Col): unknown {
        const value = super.given(row, col);
        this.#audit?.onRead(row, col, value, this.#isCounting);
        return value;
      }
    },
);
