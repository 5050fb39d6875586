import { isObject } from '../base/content.js';
import { remember } from '../base/remember.js';
import type { Grid } from '../grid/grid.js';
import type { Col, Row } from '../grid/model.js';
import { toScalar } from '../values/value.js';

/** Notices a record that was changed in place after it went into a total that is still kept. */
export class Audit {
  outdated = false;
  readonly #counted = new Map<Col, Map<Row, unknown>>();

  readonly onRead: NonNullable<Grid['onRead']> = (row, col, value, computing) => {
    const values = computing
      ? remember(this.#counted, col, () => new Map())
      : this.#counted.get(col);
    if (!values) return;
    const now = isObject(value) ? `${toScalar(value)}` : value;
    if (values.has(row)) this.outdated ||= !Object.is(values.get(row), now);
    else if (computing) values.set(row, now);
  };
}
