import type { IndexRange } from './base/index-range.js';
import type { RegionMetrics } from './base/region-metrics.js';
import type { ShownRows } from './base/shown-rows.js';
import type { ColumnFrame } from './columns/window.js';
import type { LockedWidths } from './width-lock.js';

/** What to render of a table at one moment. */
export interface Frame {
  readonly body: ShownRows;
  /** The rows in the viewport and the overscan. */
  readonly window: IndexRange;
  /** The window and the rows kept outside it, in order. `spacers` has the height of each gap between them. */
  readonly ranges: readonly IndexRange[];
  readonly spacers: readonly number[];
  /** The sticky headings: the `top` of each, by its row index. */
  readonly stuck: ReadonlyMap<number, number>;
  /** The combined height of the sticky head and the sticky headings. */
  readonly stickyHeight: number;
  readonly metrics: RegionMetrics;
  /** Missing on a server, and `'measuring'` for one render that is never painted. */
  readonly widths: LockedWidths | 'measuring' | undefined;
  /** Missing if all columns are rendered. */
  readonly cols: ColumnFrame | undefined;
  /** Whether the table is wider than its region, or once was. */
  readonly scrollsSideways: boolean;
}
