import { choicesProp } from './choices.js';
import { LocalRows } from './local-rows.js';
import type { RowInput, RowSet } from './row-model.js';
import { withTotalsProp } from './totals.js';

/** Local rows whose `totals` or `choices` come from a server. */
export class LocalRowsWithTotals extends LocalRows {
  override read(input: RowInput): RowSet {
    const rows = super.read({ ...input, features: withTotalsProp(input) });
    return { ...rows, choices: choicesProp(input) };
  }
}
