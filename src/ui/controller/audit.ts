// All pages of a grid share their totals, so a record that is changed in place may come into sight
// beside a total that still has its old value. The audit notices that, and the table is built anew.

import { isObject } from '../../core/base/content.js';
import { perObject } from '../../core/base/per-object.js';
import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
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
    this.grid = Sheet
      ? { ...grid, settings: { ...grid.settings, features: [...features, this] } }
      : grid;
  }

  /** Layout reads a plain column without the sheet, so a value that is not drawn as it was counted is read again. */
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

  /** Compares a value with the one that was counted, or notes it if it `isCounted` now. */
  onRead({ source, ordinal }: Row, col: Col, value: unknown, isCounted: boolean): void {
    const sources = isCounted
      ? remember(this.#counted, col, () => new Map())
      : this.#counted.get(col);
    if (!sources || !source || ordinal === undefined) return;
    const values = remember(sources, source, () => []);
    const now = isObject(value) ? `${toScalar(value)}` : (value ?? null);
    if (values[ordinal] !== undefined) this.isOutdated ||= !Object.is(values[ordinal], now);
    else if (isCounted) values[ordinal] = now;
  }
}

/** One subclass for each kind of sheet, since a class for each table would slow the engine's caches. */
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
