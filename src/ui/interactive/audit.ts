import { isObject } from '../../core/base/content.js';
import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import type { Col, Source } from '../../core/grid/model.js';
import { toScalar } from '../../core/values/value.js';

/** Notices a record that was changed in place after it went into a total that is still kept. */
export class Audit {
  outdated = false;
  /** The grid whose reads it hears of. */
  readonly grid: Grid;
  /** The values that went into totals: for each column and source, by the ordinal of the row. */
  readonly #counted = new Map<Col, Map<Source | undefined, unknown[]>>();

  readonly #onRead: NonNullable<Grid['onRead']> = ({ source, ordinal }, col, value, computing) => {
    const sources = computing
      ? remember(this.#counted, col, () => new Map())
      : this.#counted.get(col);
    if (!sources || ordinal === undefined) return;
    const values = remember(sources, source, () => []);
    const now = isObject(value) ? `${toScalar(value)}` : (value ?? null);
    if (values[ordinal] !== undefined) this.outdated ||= !Object.is(values[ordinal], now);
    else if (computing) values[ordinal] = now;
  };

  constructor(grid: Grid) {
    this.grid = { ...grid, onRead: this.#onRead };
  }
}

export const startAudit = (grid: Grid): Audit => new Audit(grid);
