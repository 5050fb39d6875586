/** What a rendered table measures, in CSS pixels. */
export interface Measures {
  /** The inner size of the scrolling region. */
  readonly height: number;
  readonly width: number;
  /** What comes before and after the bodies. */
  readonly before: number;
  readonly after: number;
  /** The height of the head if it sticks, and else 0. The same for the foot. */
  readonly head: number;
  readonly foot: number;
  /** The `border-spacing` that follows each row. */
  readonly spacing: number;
}

export const ROW_INDEX = 'data-index';
export const SPACER = 'data-spacer';

export const tableIn = (region: HTMLElement): HTMLTableElement => region.querySelector('table')!;

/** The table's own body rows that have an attribute, without those of tables in its cells. */
export const rowsWith = (region: HTMLElement, attribute: string): HTMLElement[] => [
  ...tableIn(region).querySelectorAll<HTMLElement>(`:scope > tbody > [${attribute}]`),
];

/** Undoes a transform, as of a dialog that is zooming in. */
function scaleOf(region: HTMLElement): number {
  const { width } = region.getBoundingClientRect();
  return Math.abs(width - region.offsetWidth) < 1 ? 1 : width / region.offsetWidth;
}

export function measureRegion(region: HTMLElement): Measures {
  const table = tableIn(region);
  const { borderCollapse, borderSpacing } = getComputedStyle(table);
  const spacing =
    borderCollapse === 'collapse' ? 0 : Number.parseFloat(borderSpacing.split(' ').at(-1)!);
  const stuck = (part: HTMLElement | null): number =>
    part && getComputedStyle(part).position === 'sticky' ? part.offsetHeight : 0;
  const [first, last] = [table.tBodies[0], table.tBodies[table.tBodies.length - 1]];
  const origin = table.offsetTop + table.clientTop;
  const end = last ? origin + last.offsetTop + last.offsetHeight + spacing : 0;
  return {
    height: region.clientHeight,
    width: region.clientWidth,
    before: first ? origin + first.offsetTop : 0,
    after: table.offsetTop + table.offsetHeight - end,
    head: stuck(table.tHead),
    foot: stuck(table.tFoot),
    spacing,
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

/** Reads the cells of a spacer. Without one, all rows are rendered and no width can jump. */
export function measureWidths(region: HTMLElement): Widths | undefined {
  const scale = scaleOf(region);
  const widthOf = (element: Element): number => element.getBoundingClientRect().width / scale;
  const [spacer] = rowsWith(region, SPACER);
  return spacer && { table: widthOf(tableIn(region)), cols: Array.from(spacer.children, widthOf) };
}

/** The width of the region's content when nothing limits it. */
export function measureNaturalWidth(region: HTMLElement): number {
  const { style } = region;
  const { width, maxWidth } = style;
  Object.assign(style, { width: 'max-content', maxWidth: 'none' });
  const { paddingLeft, paddingRight } = getComputedStyle(region);
  const padding = Number.parseFloat(paddingLeft) + Number.parseFloat(paddingRight);
  const edges = region.offsetWidth - region.clientWidth + padding;
  const natural = region.getBoundingClientRect().width / scaleOf(region) - edges;
  Object.assign(style, { width, maxWidth });
  return natural;
}

/** The row that has the focus within it. */
export function focusedRow(region: HTMLElement): HTMLElement | undefined {
  const { activeElement } = region.getRootNode() as Document;
  if (activeElement === region || !region.contains(activeElement)) return undefined;
  return rowsWith(region, ROW_INDEX).find((row) => row.contains(activeElement));
}
