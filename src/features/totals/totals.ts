// A column's `total` adds a foot row, and a subtotal row to each group. Their cells hold an aggregate rather
// than a value. `SummingSheet` computes and caches each value on first use, so totals follow filters.

import type { Kinds } from '../../core/base/options.js';
import { perObject } from '../../core/base/per-object.js';
import type { Draft } from '../../core/draft/draft.js';
import { descendantsOf } from '../../core/grid/lines.js';
import type { Col } from '../../core/grid/model.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import { rejectWithGrid } from '../../core/jsx/table-grid.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { Aggregate } from '../../core/values/aggregate.js';
import { checkAggregate } from '../../core/values/aggregate.js';
import { SummingSheet } from './summing-sheet.js';
import type { TotalsOptions } from './total-rows.js';
import { addTotalRows, rowLabelsOf } from './total-rows.js';

export interface ColTotalOptions<Row = AnyRecord> {
  /** Adds the column's total to the foot, and a subtotal to each `groupBy` group. */
  total?: Aggregate<Row>;
}

const SETTINGS: Kinds<TotalsOptions> = { totalLabel: '', subtotalLabel: '', subtotals: 'boolean' };

const aggregatesOf = perObject((_: Draft) => new Map<Col, Aggregate>());

/** The `total` of a column, in the foot and below each group. */
export const totals: FeatureDefinition<'totals'> = {
  name: 'totals',
  options: { settings: SETTINGS, col: { total: '' } },
  read: {
    table: (_, __, props) => rejectWithGrid(props, SETTINGS),
    col(draft, col, { total }: ColTotalOptions<unknown>, place) {
      if (!total) return;
      checkAggregate(total, place);
      aggregatesOf(draft).set(col, total);
    },
  },
  finish(draft): undefined {
    const aggregates = aggregatesOf(draft);
    if (!aggregates.size) return;
    const cols = descendantsOf<Col>(draft.cols.root);
    for (const col of cols) {
      const aggregate = aggregates.get(col) ?? aggregates.get(col.parent!);
      // A ratio within a group of sums must not be summed.
      if (aggregate && !col.compute) aggregates.set(col, aggregate);
    }
    const leaves = cols.filter((col) => !col.children);
    if (leaves.some((col) => aggregates.has(col))) {
      addTotalRows(draft.sections, draft.section('foot'), leaves, aggregates, draft.options);
    }
  },
  sheet: SummingSheet,
  arrange: (grid) => ({ labelOf: rowLabelsOf(grid) }),
};
