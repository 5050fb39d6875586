import type { IndexRange } from './base/index-range.js';
import type { RegionMetrics } from './base/measure.js';
import type { ShownRows } from './base/shown-rows.js';
import type { ColumnFrame } from './columns/window.js';
import type { Fitted } from './fit.js';

/** What to render of a table at one moment. */
export interface Frame {
  readonly body: ShownRows;
  /** The rows in and near sight. */
  readonly window: IndexRange;
  /** Those and the rows that stay wherever they are, in order. A spacer stands in each gap. */
  readonly runs: readonly IndexRange[];
  readonly spacers: readonly number[];
  /** The headings that stick, each with its distance from the top. */
  readonly stuck: ReadonlyMap<number, number>;
  /** How much those and the head cover. */
  readonly covered: number;
  readonly measures: RegionMetrics;
  /** Missing on a server, and `'measuring'` for one render that is never painted. */
  readonly widths: Fitted | 'measuring' | undefined;
  /** Missing if all columns are rendered. */
  readonly cols: ColumnFrame | undefined;
  /** Whether the table is wider than its region, or once was. */
  readonly scrollsSideways: boolean;
}
