import { tableIn } from '../../dom/elements.js';
import { focusedIn } from '../../dom/focus.js';
import {
  columnWidthsOf,
  inlinePaddingOf,
  scaleOf,
  stickyHeightOf,
  stickyWidthOf,
} from '../../dom/measure.js';
import { measureWith } from '../../dom/overrides.js';

/** The measurements of a rendered table and its scroll container, in CSS pixels. */
export interface RegionMetrics {
  /** The inner size of the scroll container. */
  readonly height: number;
  readonly width: number;
  /** The height of the content before and after the bodies. */
  readonly before: number;
  readonly after: number;
  /** The height of the head if it is sticky, and otherwise 0. The same for the foot. */
  readonly head: number;
  readonly foot: number;
  /** The `border-spacing` that follows each row. */
  readonly spacing: number;
  /** The same for each column. */
  readonly colSpacing: number;
  /** Whether the table is wider than the region. If so, `stub` is the width of the sticky columns. */
  readonly overflows: boolean;
  readonly stub: number;
  readonly isRtl: boolean;
}

/** The metrics that are assumed until the region has been measured. */
export const defaultMetrics = (height: number): RegionMetrics => ({
  height,
  width: 0,
  before: 0,
  after: 0,
  head: 0,
  foot: 0,
  spacing: 0,
  colSpacing: 0,
  overflows: false,
  stub: 0,
  isRtl: false,
});

export const ROW_INDEX = 'data-index';
export const SPACER = 'data-spacer';

/** The table in the region of a virtual table, which always has one. */
export const tableOfRegion = (region: HTMLElement): HTMLTableElement => tableIn(region)!;

/** The table's own body rows that have an attribute, without those of tables in its cells. */
export const rowsWith = (region: HTMLElement, attribute: string): HTMLElement[] => [
  ...tableOfRegion(region).querySelectorAll<HTMLElement>(`:scope > tbody > [${attribute}]`),
];

export function measureRegion(region: HTMLElement): RegionMetrics {
  const table = tableOfRegion(region);
  const { borderCollapse, borderSpacing } = getComputedStyle(table);
  const [colSpacing = 0, spacing = colSpacing] =
    borderCollapse === 'collapse' ? [] : borderSpacing.split(' ').map(Number.parseFloat);
  const overflows = region.scrollWidth > region.clientWidth + 1;
  const [first, last] = [table.tBodies[0], table.tBodies[table.tBodies.length - 1]];
  const origin = table.offsetTop + table.clientTop;
  const end = last ? origin + last.offsetTop + last.offsetHeight + spacing : 0;
  return {
    height: region.clientHeight,
    width: region.clientWidth,
    before: first ? origin + first.offsetTop : 0,
    after: table.offsetTop + table.offsetHeight - end,
    head: stickyHeightOf(table.tHead),
    foot: stickyHeightOf(table.tFoot),
    spacing,
    colSpacing,
    overflows,
    stub: overflows ? stickyWidthOf(table) : 0,
    isRtl: overflows && getComputedStyle(region).direction === 'rtl',
  };
}

/** The height of each rendered row with its detail, by index. */
export function measureRows(region: HTMLElement, spacing: number): Map<number, number> {
  const scale = scaleOf(region);
  const sizes = new Map<number, number>();
  for (const row of rowsWith(region, ROW_INDEX)) {
    const index = Number(row.getAttribute(ROW_INDEX));
    const { height } = row.getBoundingClientRect();
    sizes.set(index, (sizes.get(index) ?? 0) + (height && height / scale + spacing));
  }
  return sizes;
}

export interface Widths {
  readonly table: number;
  readonly cols: readonly number[];
}

/**
 * Undefined without a spacer row, since all rows are then rendered and no width can jump. A spacer
 * has a cell to measure in each column.
 */
export function measureWidths(region: HTMLElement): Widths | undefined {
  const table = tableOfRegion(region);
  if (!rowsWith(region, SPACER).length) return undefined;
  return {
    table: table.getBoundingClientRect().width / scaleOf(region),
    cols: columnWidthsOf(table).map((width = 0) => width),
  };
}

/** The width of the region's content when nothing limits it. */
export const measureNaturalWidth = (region: HTMLElement): number =>
  measureWith(
    (trial) => trial.set(region, { width: 'max-content', 'max-width': 'none' }),
    () => {
      const nonContentWidth = region.offsetWidth - region.clientWidth + inlinePaddingOf(region);
      return region.getBoundingClientRect().width / scaleOf(region) - nonContentWidth;
    },
  );

/** The body row that has the focus within it. */
export function focusedRow(region: HTMLElement): HTMLElement | undefined {
  const element = focusedIn(region);
  return element && rowsWith(region, ROW_INDEX).find((row) => row.contains(element));
}
