import type { RowBreakCandidate } from '../../output/print/break-candidates.js';
import { colBreakCandidates } from '../../output/print/break-candidates.js';
import type { PageRange } from '../../output/print/breaks.js';
import { slicesOf } from '../../output/print/breaks.js';
import type { FullLayout, FullRow } from '../../output/print/full-layout.js';
import { columnsIn } from '../../output/print/page-grid.js';
import { inlinePaddingOf } from '../dom/measure.js';
import { addProbeRow } from '../dom/table-map.js';
import { fixWidths } from '../dom/widths.js';
import type { PaperSheet } from './sheets.js';
import { measurerOf, tableOnSheet } from './sheets.js';

/** The columns that are printed on one page. */
export interface Slice extends PageRange {
  /** The column widths, starting with the stub's. */
  readonly widths: readonly number[];
  /** The table's width, including its borders and spacing. */
  readonly width: number;
  /** Whether some column is narrower than its content's minimum width. */
  readonly isTight?: boolean;
}

export interface PrintMetrics {
  readonly slices: readonly Slice[];
  /** Row heights in the unpaginated table. On a page, a span cut by the break may make a row taller. */
  readonly heights: Map<FullRow, number>;
  /** The height of the caption, the head and the table's borders. */
  readonly repeatedHeight: number;
  /** The height that a table may have. */
  readonly room: number;
}

/** Fractions of the page width: the width at which text in a wide table wraps, and the stub's maximum. */
const WRAP_FRACTION = 0.3;
const STUB_FRACTION = 0.5;
/** The largest factor by which columns are widened to fill the page. */
const MAX_STRETCH = 1.6;

const sum = (sizes: readonly number[]): number => sizes.reduce((total, size) => total + size, 0);

/** Gives a table the widths of a slice, whatever its cells hold. */
export function applySlice(
  table: HTMLTableElement,
  { widths, width, isTight }: Omit<Slice, keyof PageRange>,
): void {
  fixWidths(table, widths, width);
  if (isTight) table.classList.add('spanwise-tight');
}

/** Adds a row for measuring column widths. It reserves room for the "continued" marker where one may appear. */
function addProbe(
  table: HTMLTableElement,
  layout: FullLayout,
  candidates: readonly RowBreakCandidate[],
  continued: string,
): HTMLElement[] {
  const labelled = new Set(candidates.flatMap(({ headings }) => headings.at(-1)?.labelEnd ?? []));
  for (const { laid } of layout.rows) {
    for (const { x, rowSpan } of laid.boxes) if (rowSpan > 1) labelled.add(x);
  }
  return addProbeRow(table).cells.map((cell, x) => {
    cell.style.fontWeight = 'bold';
    const mark = cell.appendChild(table.ownerDocument.createElement('span'));
    mark.className = 'spanwise-continued';
    mark.textContent = continued;
    if (!labelled.has(x)) mark.style.position = 'absolute';
    return cell;
  });
}

/** Measures the unpaginated table on `sheet`, and divides its columns into slices that fit the sheet. */
export function measure(
  layout: FullLayout,
  candidates: readonly RowBreakCandidate[],
  sheet: PaperSheet,
  continued: string,
): PrintMetrics {
  const table = tableOnSheet(sheet);
  const all = [...layout.head, ...layout.rows, ...layout.notes];
  const rows = [...table.rows];
  // Notes and detail rows must wrap to the width of the columns, not widen them.
  all.forEach(({ laid: { row } }, y) => {
    const cell = row.role === 'note' || row.attachedTo ? rows[y]!.lastElementChild : undefined;
    (cell as HTMLElement | undefined)?.style.setProperty('max-width', '0');
  });
  const probe = addProbe(table, layout, candidates, continued);
  const rectOf = measurerOf(sheet);
  const area = rectOf(sheet.area);
  const readWidths = (): number[] => probe.map((cell) => rectOf(cell).width);
  // In a table that is too wide for the page, these are the minimum column widths.
  const narrow = readWidths();
  const natural = rectOf(table).width;
  const gap = Math.max(natural - sum(narrow), 0) / (layout.width + 1);
  const sized = (widths: number[]) => ({ widths, width: sum(widths) + gap * (widths.length + 1) });

  let slices: Slice[];
  if (natural <= area.width + 0.5) {
    const widths = stretched(narrow, area.width - gap * (layout.width + 1));
    slices = [{ start: layout.stub, end: layout.width, ...sized(widths) }];
  } else {
    const [cell] = probe as [HTMLElement];
    const marked = Math.ceil(rectOf(cell.firstElementChild!).width + inlinePaddingOf(cell));
    Object.assign(table.style, { width: 'max-content', maxWidth: 'none' });
    const wide = readWidths();
    const parts = sliceColumns(layout, { narrow, wide, marked, gap, room: area.width });
    slices = parts.map((part) => ({
      ...part,
      ...sized(part.widths),
      isTight: columnsIn(layout, part).some((x, at) => part.widths[at]! < narrow[x]! - 1),
    }));
    const widths = parts.flatMap((part, at) => part.widths.slice(at ? layout.stub : 0));
    if (widths.some((width, x) => width < wide[x]!)) applySlice(table, sized(widths));
  }

  probe[0]?.closest('tbody')?.remove();
  const pitches = heightsOf(rows, rectOf);
  const heights = new Map(all.map((row, y) => [row, pitches[y]!]));
  const repeatedHeight = rectOf(table).height - sum(pitches.slice(layout.head.length));
  return { slices, heights, repeatedHeight, room: area.height };
}

/** The height of each row with the spacing below it. */
export function heightsOf(rows: readonly Element[], rectOf: (part: Element) => DOMRect): number[] {
  const rects = rows.map(rectOf);
  return rects.map(({ top, height }, y) => {
    const next = rects[y + 1];
    return height && next?.height ? next.top - top : height;
  });
}

/** A table that nearly fills the page looks best if it does. A narrow one is easier to read as it is. */
function stretched(widths: readonly number[], room: number): number[] {
  const factor = room / sum(widths);
  return widths.map((width) => (factor <= MAX_STRETCH ? width * factor : Math.ceil(width * 1.2)));
}

interface Widths {
  /** Each column's width with its text fully wrapped (`narrow`) and unwrapped (`wide`). */
  readonly narrow: readonly number[];
  readonly wide: readonly number[];
  /** The width that a column needs for the "continued" marker. */
  readonly marked: number;
  /** The spacing between two columns. */
  readonly gap: number;
  readonly room: number;
}

function sliceColumns(
  layout: FullLayout,
  { narrow, wide, marked, gap, room }: Widths,
): (PageRange & { widths: number[] })[] {
  const wanted = wide.map((width, x) =>
    Math.ceil(Math.max(narrow[x]!, Math.min(width, room * WRAP_FRACTION))),
  );
  let stub = wanted.slice(0, layout.stub);
  if (sum(stub) > room * STUB_FRACTION) stub = narrow.slice(0, layout.stub).map(Math.ceil);
  // Words are broken only if the stub would otherwise leave almost no room for other columns.
  const squeeze = sum(stub) > room * (1 - WRAP_FRACTION) ? (room * STUB_FRACTION) / sum(stub) : 1;
  stub = stub.map((width) => width * squeeze);
  const free = room - sum(stub) - gap * (stub.length + 1);

  const candidates = colBreakCandidates(layout);
  const widthOf = (x: number, start: number): number =>
    Math.min(Math.max(wanted[x]!, x === start && candidates[x]!.cuts ? marked : 0), free - gap);
  return slicesOf(candidates, layout.stub, free, (x, start) => widthOf(x, start) + gap).map(
    ({ start, end }) => {
      const widths = wanted.slice(start, end).map((_, at) => widthOf(start + at, start));
      return { start, end, widths: [...stub, ...stretched(widths, free - gap * widths.length)] };
    },
  );
}
