import type { Grid, Line } from '../grid/grid.js';
import { remember } from '../grid/remember.js';
import { identityOf } from '../values/scalar.js';

/** Notices a record that was changed in place after it went into a total that is still kept. */
export class Audit {
  outdated = false;
  private readonly counted = new Map<Line, Map<Line, unknown>>();

  readonly onRead: NonNullable<Grid['onRead']> = (row, col, value, computing) => {
    const values = computing ? remember(this.counted, col, () => new Map()) : this.counted.get(col);
    if (!values) return;
    const now = typeof value === 'object' ? identityOf(value) : value;
    if (values.has(row)) this.outdated ||= !Object.is(values.get(row), now);
    else if (computing) values.set(row, now);
  };
}
