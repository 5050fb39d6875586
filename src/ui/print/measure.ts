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

/** The columns that stand on one page. */
export interface Slice extends PageRange {
  /** Those of the stub come first. */
  readonly widths: readonly number[];
  /** The table's, with its borders and spacing. */
  readonly width: number;
  /** Some column has less room than its content asks for. */
  readonly isTight?: boolean;
}

export interface PrintMetrics {
  readonly slices: readonly Slice[];
  /** As in the whole table. On a page, a cut span may make a row taller. */
  readonly heights: Map<FullRow, number>;
  /** The height of the caption, the head and the table's borders. */
  readonly frame: number;
  /** The height that a table may have. */
  readonly room: number;
}

/** Shares of the page's width: where text in a wide table wraps, and the most that a stub takes. */
const WRAP = 0.3;
const STUB = 0.5;
/** By how much columns may grow to fill the page. */
const STRETCH = 1.6;

const sum = (sizes: readonly number[]): number => sizes.reduce((total, size) => total + size, 0);

/** Gives a table the widths of a slice, whatever its cells hold. */
export function applySlice(
  table: HTMLTableElement,
  { widths, width, isTight }: Omit<Slice, keyof PageRange>,
): void {
  fixWidths(table, widths, width);
  if (isTight) table.classList.add('spanwise-tight');
}

/** Adds a row with a cell for each column, which has the mark of a cut label where one may stand. */
function addProbe(
  table: HTMLTableElement,
  whole: FullLayout,
  joints: readonly RowBreakCandidate[],
  word: string,
): HTMLElement[] {
  const labelled = new Set(joints.flatMap(({ headings }) => headings.at(-1)?.labelEnd ?? []));
  for (const { laid } of whole.rows) {
    for (const { x, rowSpan } of laid.boxes) if (rowSpan > 1) labelled.add(x);
  }
  return addProbeRow(table).cells.map((cell, x) => {
    cell.style.fontWeight = 'bold';
    const mark = cell.appendChild(table.ownerDocument.createElement('span'));
    mark.className = 'spanwise-continued';
    mark.textContent = word;
    if (!labelled.has(x)) mark.style.position = 'absolute';
    return cell;
  });
}

/** Reads the sizes of the whole table, which stands on `sheet`, and slices it to the sheet's width. */
export function measure(
  whole: FullLayout,
  joints: readonly RowBreakCandidate[],
  sheet: PaperSheet,
  word: string,
): PrintMetrics {
  const table = tableOnSheet(sheet);
  const all = [...whole.head, ...whole.rows, ...whole.notes];
  const rows = [...table.rows];
  // Prose takes the width that the columns give it.
  all.forEach(({ laid: { row } }, y) => {
    const cell = row.role === 'note' || row.attachedTo ? rows[y]!.lastElementChild : undefined;
    (cell as HTMLElement | undefined)?.style.setProperty('max-width', '0');
  });
  const probe = addProbe(table, whole, joints, word);
  const rectOf = measurerOf(sheet);
  const area = rectOf(sheet.area);
  const readWidths = (): number[] => probe.map((cell) => rectOf(cell).width);
  // In a table that is too wide for the page, these are the least that the columns can have.
  const narrow = readWidths();
  const natural = rectOf(table).width;
  const gap = Math.max(natural - sum(narrow), 0) / (whole.width + 1);
  const sized = (widths: number[]) => ({ widths, width: sum(widths) + gap * (widths.length + 1) });

  let slices: Slice[];
  if (natural <= area.width + 0.5) {
    const widths = stretched(narrow, area.width - gap * (whole.width + 1));
    slices = [{ start: whole.stub, end: whole.width, ...sized(widths) }];
  } else {
    const [cell] = probe as [HTMLElement];
    const marked = Math.ceil(rectOf(cell.firstElementChild!).width + inlinePaddingOf(cell));
    Object.assign(table.style, { width: 'max-content', maxWidth: 'none' });
    const wide = readWidths();
    const parts = sliceColumns(whole, { narrow, wide, marked, gap, room: area.width });
    slices = parts.map((part) => ({
      ...part,
      ...sized(part.widths),
      isTight: columnsIn(whole, part).some((x, at) => part.widths[at]! < narrow[x]! - 1),
    }));
    const widths = parts.flatMap((part, at) => part.widths.slice(at ? whole.stub : 0));
    if (widths.some((width, x) => width < wide[x]!)) applySlice(table, sized(widths));
  }

  probe[0]?.closest('tbody')?.remove();
  const pitches = heightsOf(rows, rectOf);
  const heights = new Map(all.map((row, y) => [row, pitches[y]!]));
  const frame = rectOf(table).height - sum(pitches.slice(whole.head.length));
  return { slices, heights, frame, room: area.height };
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
  return widths.map((width) => (factor <= STRETCH ? width * factor : Math.ceil(width * 1.2)));
}

interface Widths {
  /** Of each column, with all its text wrapped and with none. */
  readonly narrow: readonly number[];
  readonly wide: readonly number[];
  /** What a column needs for the mark of a cut label. */
  readonly marked: number;
  /** The spacing between two columns. */
  readonly gap: number;
  readonly room: number;
}

function sliceColumns(
  whole: FullLayout,
  { narrow, wide, marked, gap, room }: Widths,
): (PageRange & { widths: number[] })[] {
  const wanted = wide.map((width, x) =>
    Math.ceil(Math.max(narrow[x]!, Math.min(width, room * WRAP))),
  );
  let stub = wanted.slice(0, whole.stub);
  if (sum(stub) > room * STUB) stub = narrow.slice(0, whole.stub).map(Math.ceil);
  // Words are broken only if the stub would otherwise leave next to nothing.
  const squeeze = sum(stub) > room * (1 - WRAP) ? (room * STUB) / sum(stub) : 1;
  stub = stub.map((width) => width * squeeze);
  const left = room - sum(stub) - gap * (stub.length + 1);

  const joints = colBreakCandidates(whole);
  const widthOf = (x: number, start: number): number =>
    Math.min(Math.max(wanted[x]!, x === start && joints[x]!.cuts ? marked : 0), left - gap);
  return slicesOf(joints, whole.stub, left, (x, start) => widthOf(x, start) + gap).map(
    ({ start, end }) => {
      const widths = wanted.slice(start, end).map((_, at) => widthOf(start + at, start));
      return { start, end, widths: [...stub, ...stretched(widths, left - gap * widths.length)] };
    },
  );
}
