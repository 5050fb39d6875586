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
  /** The same for each column. */
  readonly colSpacing: number;
  /** Whether the table is wider than the region, and if so the width of the columns that stick. */
  readonly overflows: boolean;
  readonly stub: number;
  readonly isRtl: boolean;
}

/** What is assumed of a region that has not been measured. */
export const unmeasured = (height: number): Measures => ({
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

export const tableIn = (region: HTMLElement): HTMLTableElement => region.querySelector('table')!;

/** The table's own body rows that have an attribute, without those of tables in its cells. */
export const rowsWith = (region: HTMLElement, attribute: string): HTMLElement[] => [
  ...tableIn(region).querySelectorAll<HTMLElement>(`:scope > tbody > [${attribute}]`),
];

/** Undoes a transform, as of a dialog that is zooming in. */
export function scaleOf(region: HTMLElement): number {
  const { width } = region.getBoundingClientRect();
  return Math.abs(width - region.offsetWidth) < 1 ? 1 : width / region.offsetWidth;
}

export function measureRegion(region: HTMLElement): Measures {
  const table = tableIn(region);
  const { borderCollapse, borderSpacing } = getComputedStyle(table);
  const [colSpacing = 0, spacing = colSpacing] =
    borderCollapse === 'collapse' ? [] : borderSpacing.split(' ').map(Number.parseFloat);
  const overflows = region.scrollWidth > region.clientWidth + 1;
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
    colSpacing,
    overflows,
    stub: overflows ? measureStub(region) : 0,
    isRtl: overflows && getComputedStyle(region).direction === 'rtl',
  };
}

/** Where the cells end that stick at the start of the head's rows, or of the first in the body. */
function measureStub(region: HTMLElement): number {
  const table = tableIn(region);
  const first = table.querySelector<HTMLTableRowElement>(`:scope > tbody > [${ROW_INDEX}]`);
  let end = 0;
  for (const row of [...(table.tHead?.rows ?? []), first]) {
    for (const cell of row?.cells ?? []) {
      const { position, insetInlineStart } = getComputedStyle(cell);
      if (position !== 'sticky' || insetInlineStart === 'auto') break;
      end = Math.max(end, Number.parseFloat(insetInlineStart) + cell.offsetWidth);
    }
  }
  return end;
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

/** The element within the region that has the focus. */
export function focusedIn(region: HTMLElement): Element | undefined {
  const { activeElement } = region.getRootNode() as Document;
  return activeElement !== region && region.contains(activeElement) ? activeElement! : undefined;
}

/** The table's own cell that an element is in. */
export function cellAround(
  region: HTMLElement,
  element: Element,
): HTMLTableCellElement | undefined {
  const table = tableIn(region);
  let cell = element.closest<HTMLTableCellElement>('td, th');
  while (cell && cell.closest('table') !== table) cell = cell.parentElement!.closest('td, th');
  return cell ?? undefined;
}

/** The body row that has the focus within it. */
export function focusedRow(region: HTMLElement): HTMLElement | undefined {
  const element = focusedIn(region);
  return element && rowsWith(region, ROW_INDEX).find((row) => row.contains(element));
}
