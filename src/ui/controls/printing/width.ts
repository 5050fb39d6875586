import { ancestorsOf, ownTablesIn } from '../../dom/elements.js';
import { columnWidthsOf } from '../../dom/measure.js';
import { measureWith, Overrides } from '../../dom/overrides.js';
import { addProbeRow } from '../../dom/table-map.js';

/** Portrait A4 within its margins, in pixels. A script cannot read the real paper size. */
const ASSUMED_WIDTH = 700;
/** Below this scale type is too small to read, so the table is printed in slices. */
const MIN_ZOOM = 0.3;
/** The scale for which slices are cut. */
const SLICE_ZOOM = 0.75;

const COMPACT = { '--spanwise-padding-block': '0.35em', '--spanwise-padding-inline': '0.35em' };

const widthOf = (element: Element): number => element.getBoundingClientRect().width;

/** What it takes to cut a table that is too wide into slices. */
export interface SliceMetrics {
  /** The width of each column, including those of check boxes and labels. */
  readonly widths: readonly number[];
  /** How wide a slice may be. */
  readonly room: number;
}

/**
 * Scales the tables in `root` to the width that they get on paper. Gives the metrics of one that
 * becomes too small to read.
 */
export function fitToPaper(root: HTMLElement, overrides: Overrides): SliceMetrics | undefined {
  const tables = ownTablesIn(root).filter(widthOf);
  if (!tables.length) return undefined;
  const { room, isContainer } = measureAvailableWidth(root, overrides);
  let metrics: SliceMetrics | undefined;
  for (const table of tables) {
    // Turn off the theme's shrinking by the count of columns, which would add to the zoom, and font
    // hinting, with which text does not scale evenly.
    overrides.set(table, { '--spanwise-columns': '1', 'text-rendering': 'geometricPrecision' });
    let minContent = atNarrowest(root, () => table.offsetWidth);
    if (minContent > room) {
      overrides.set(table, COMPACT);
      minContent = atNarrowest(root, () => table.offsetWidth);
    }
    // `offsetWidth` is rounded, and may fall short of the true width.
    const width = minContent + 1;
    if (room / width < MIN_ZOOM) {
      metrics = {
        widths: atNarrowest(root, () => allColumnWidthsOf(table)),
        room: room / SLICE_ZOOM,
      };
    }
    overrides.set(table, { zoom: `${Math.min(room / width, 1)}` });
    // Where CSS can divide lengths, this replaces the estimate above with the real paper's width.
    if (isContainer) overrides.set(table, { zoom: `min(1, 100cqi / ${width}px)` });
  }
  return metrics;
}

/**
 * Measures the width that `root` gets on paper. It also makes `root` a query container, for the
 * `cqi` unit, unless that would collapse it, as in a shrink-to-fit parent.
 */
function measureAvailableWidth(
  root: HTMLElement,
  overrides: Overrides,
): { room: number; isContainer: boolean } {
  const [html, ...inner] = ancestorsOf(root).reverse() as [HTMLElement, ...HTMLElement[]];
  const paper = new Overrides();
  paper.set(html, { width: `${ASSUMED_WIDTH}px`, 'min-width': '0' });
  for (const element of inner) {
    if (widthOf(element) <= ASSUMED_WIDTH) continue;
    overrides.set(element, { 'min-width': '0', 'max-width': '100%' });
  }
  const [page, own] = [html.getBoundingClientRect(), root.getBoundingClientRect()];
  const isRtl = getComputedStyle(html).direction === 'rtl';
  const toEdge = isRtl ? own.right - page.left : page.right - own.left;
  const container = { 'container-type': 'inline-size' };
  paper.set(root, container);
  const isContainer = Math.abs(widthOf(root) - own.width) < 1;
  paper.undo();
  if (isContainer) overrides.set(root, container);
  return { room: Math.min(own.width, toEdge > 0 ? toEdge : Infinity) + 1, isContainer };
}

/** Calls `measure` while the tables in `root` are at their min-content width. */
const atNarrowest = <Result>(root: HTMLElement, measure: () => Result): Result =>
  measureWith(
    (trial) => trial.set(root, { width: '0', 'min-width': '0', 'max-width': '0' }),
    measure,
  );

function allColumnWidthsOf(table: HTMLTableElement): number[] {
  const probe = addProbeRow(table);
  const widths = columnWidthsOf(table).map((width = 0) => width);
  probe.remove();
  return widths;
}
