import type { Grid } from '../../core/grid/grid.js';
import { layout } from '../../output/html/layout.js';
import type { RowBreakCandidate } from '../../output/print/break-candidates.js';
import type { PageRange } from '../../output/print/breaks.js';
import { endOfPage } from '../../output/print/breaks.js';
import type { FullLayout } from '../../output/print/full-layout.js';
import { idOfNote, marksOf } from '../../output/print/full-layout.js';
import { columnsIn, pageGrid } from '../../output/print/page-grid.js';
import { findBreak } from './cell-break.js';
import type { PrintMetrics } from './measure.js';
import { applySlice, heightsOf } from './measure.js';
import { Remainder } from './remainder.js';
import type { PaperSheet } from './sheets.js';
import { measurerOf, tableOnSheet, whenLoaded } from './sheets.js';

/** What it takes to put a table on paper. */
export interface PrintJob {
  readonly whole: FullLayout;
  readonly joints: readonly RowBreakCandidate[];
  readonly measures: PrintMetrics;
  readonly continued: string;
  addSheet(grid: Grid): PaperSheet;
}

/** For each slice, what is left of a row that was split, by column. */
type Rest = readonly ReadonlyMap<number, Remainder>[];

/** The pages that show the same rows, one for each slice. */
interface Band {
  readonly rows: PageRange;
  readonly sheets: readonly PaperSheet[];
  readonly grids: readonly Grid[];
  /** By how much its tallest table is taller than the page. */
  readonly over: number;
}

/** A row is split only where some lines of it have room. */
const LEAST_PART = 48;

/**
 * Fills pages from top to bottom. The sizes from the whole table only propose where a page ends.
 * Each page is then measured as it is, and drawn again with fewer rows if it runs over.
 */
export class PageFiller {
  readonly sheets: PaperSheet[] = [];
  readonly #job: PrintJob;
  readonly #noteHeights = new Map<string | undefined, number>();
  /** The height of what every page has, as last measured. */
  #frame: number;
  #start = 0;
  #rest: Rest | undefined;

  constructor(job: PrintJob) {
    this.#job = job;
    this.#frame = job.measures.frame;
    for (const note of job.whole.notes) {
      this.#noteHeights.set(idOfNote(note), job.measures.heights.get(note)!);
    }
  }

  get isDone(): boolean {
    return this.sheets.length > 0 && this.#start >= this.#job.joints.length;
  }

  /** Adds the pages of the next rows. */
  async addBand(): Promise<void> {
    const { joints, measures } = this.#job;
    const start = this.#start;
    let band = await this.#draw(joints.length && this.#propose(joints.length));
    while (band.over > 0 && band.rows.end > start + 1 && !this.#endsWithTallRow(band.rows.end)) {
      for (const { element } of band.sheets) element.remove();
      band = await this.#draw(this.#propose(band.rows.end - 1));
    }
    const rest = band.over > 0 && joints.length ? this.#splitLastRow(band) : undefined;
    for (const remainder of this.#rest?.flatMap((slice) => [...slice.values()]) ?? []) {
      remainder.complete();
    }
    if (band.over > 0) alignRows(band.sheets);
    this.#rest = rest;
    this.#start = band.rows.end - (rest ? 1 : 0);
    shrinkToFit(band.sheets, measures.room);
    this.sheets.push(...band.sheets);
  }

  /** Where the page should end by the sizes known so far, and at `most` at the latest. */
  #propose(most: number): number {
    const { joints, measures } = this.#job;
    const sizeOf = this.#sizer();
    const room = measures.room - this.#frame - this.#headingsHeight();
    const end = endOfPage(joints, this.#start, room, (y) => (y < most ? sizeOf(y) : Infinity));
    return end < most && this.#endsWithTallRow(end + 1) ? end + 1 : end;
  }

  /** Whether the last row fits on no page together with the rows that it belongs to. */
  #endsWithTallRow(end: number): boolean {
    const { joints, whole, measures } = this.#job;
    const heights = whole.rows.slice(this.#start, end).map((row) => measures.heights.get(row)!);
    const room = measures.room - this.#frame;
    return (
      joints.slice(this.#start + 1, end).every(({ keep }) => keep) &&
      heights.pop()! > room / 2 &&
      heights.reduce((total, height) => total + height, this.#headingsHeight()) < room / 2
    );
  }

  #headingsHeight(): number {
    const { joints, measures } = this.#job;
    // A heading is repeated without its values, which may be what made it tall.
    return (joints[this.#start]?.headings ?? []).reduce(
      (total, { row }) => total + Math.min(measures.heights.get(row)!, LEAST_PART),
      0,
    );
  }

  /** Gives the height of each row of a page in turn, with the notes that it is the first to need. */
  #sizer(): (y: number) => number {
    const { whole, measures } = this.#job;
    const seen = new Set<string>();
    return (y) => {
      const row = whole.rows[y]!;
      let size = measures.heights.get(row)!;
      for (const { box } of whole.notes.length ? row.pieces : []) {
        for (const id of marksOf(box.attrs)) {
          if (!seen.has(id)) size += this.#noteHeights.get(id) ?? 0;
          seen.add(id);
        }
      }
      return size;
    };
  }

  async #draw(end: number): Promise<Band> {
    const { whole, joints, measures, continued, addSheet } = this.#job;
    const rows = { start: this.#start, end };
    const headings = joints[rows.start]?.headings ?? [];
    const grids = measures.slices.map((cols, at) => {
      const number = this.sheets.length + at + 1;
      const splitCols = this.#rest && new Set(this.#rest[at]!.keys());
      return pageGrid(whole, { number, rows, cols, headings, continued, splitCols });
    });
    const sheets = grids.map((grid, at) => {
      const sheet = addSheet(grid);
      applySlice(tableOnSheet(sheet), measures.slices[at]!);
      return sheet;
    });
    this.#drawRest(sheets, grids);
    await whenLoaded(sheets);
    alignRows(sheets);

    const rectOf = measurerOf(sheets[0]!);
    const heights = heightsOf([...tableOnSheet(sheets[0]!).rows], rectOf);
    const height = tallestOf(sheets);
    const sizeOf = this.#sizer();
    let frame = height - this.#headingsHeight();
    for (let y = rows.start; y < end; y++) {
      const at = whole.head.length + headings.length + y - rows.start;
      measures.heights.set(whole.rows[y]!, heights[at] ?? 0);
      frame -= sizeOf(y);
    }
    this.#frame = frame;
    return { rows, sheets, grids, over: height - measures.room };
  }

  /** The cells that start in row `y` of a page, by their column in the whole table. */
  #cellsIn(y: number, sheet: PaperSheet, grid: Grid, slice: number): [number, HTMLElement][] {
    const { whole, joints, measures } = this.#job;
    const at = whole.head.length + joints[this.#start]!.headings.length + y - this.#start;
    const xs = columnsIn(whole, measures.slices[slice]!);
    const { cells } = layout(grid).sections.flatMap((part) => part.rows)[at]!;
    return cells.map(({ x }, index) => [
      whole.rows[y]!.pieces[xs[x]!]!.box.x,
      tableOnSheet(sheet).rows[at]!.cells[index]!,
    ]);
  }

  /** Fills the cells that go on from the page before. */
  #drawRest(sheets: readonly PaperSheet[], grids: readonly Grid[]): void {
    // The overflow of this page is the estimate of the row's height on the next. Drawing two pages'
    // worth keeps that estimate at a page or more for as long as content is left.
    const height = 2 * this.#job.measures.room;
    this.#rest?.forEach((remainders, slice) => {
      const sheet = sheets[slice]!;
      for (const [x, cell] of this.#cellsIn(this.#start, sheet, grids[slice]!, slice)) {
        remainders.get(x)?.drawInto(cell, () => !!findBreak(cell, height, measurerOf(sheet)));
      }
    });
  }

  /** Cuts the last row where the page ends. Gives nothing if that would get no further. */
  #splitLastRow({ rows, sheets, grids, over }: Band): Rest | undefined {
    const { whole, measures } = this.#job;
    const y = rows.end - 1;
    const row = whole.rows[y]!;
    const height = measures.heights.get(row)! - over;
    if (height < LEAST_PART) return undefined;
    const earlier = y === rows.start ? this.#rest : undefined;
    const slices = sheets.map((sheet, slice) =>
      this.#cellsIn(y, sheet, grids[slice]!, slice).flatMap(([x, cell]) => {
        cell.parentElement!.style.height = '';
        const point = findBreak(cell, height, measurerOf(sheet));
        if (!point) return [];
        const remainder = earlier?.[slice]?.get(x) ?? new Remainder(cell);
        return remainder.hasContentAfter(point) ? { x, cell, point, remainder } : [];
      }),
    );
    const cuts = slices.flat();
    if (cuts.every(({ cell, point }) => point[0] === cell && !point[1])) return undefined;
    for (const { remainder, point } of cuts) remainder.cut(point);
    measures.heights.set(row, over + LEAST_PART / 2);
    return slices.map((cut) => new Map(cut.map(({ x, remainder }) => [x, remainder])));
  }
}

const tallestOf = (sheets: readonly PaperSheet[]): number =>
  Math.max(
    ...sheets.map((sheet) => {
      const rectOf = measurerOf(sheet);
      return rectOf(tableOnSheet(sheet)).bottom - rectOf(sheet.area).top;
    }),
  );

/** Gives the caption and each row the same height in all slices. Their notes may differ. */
function alignRows(sheets: readonly PaperSheet[]): void {
  if (sheets.length < 2) return;
  const rectOf = measurerOf(sheets[0]!);
  const parts = sheets.map((sheet) => [
    ...tableOnSheet(sheet).querySelectorAll<HTMLElement>(
      ':scope > caption, :scope > * > tr:not(.spanwise-note)',
    ),
  ]);
  const heights = parts.map((list) => list.map((part) => rectOf(part).height));
  const tallest = heights[0]!.map((_, y) => Math.max(...heights.map((list) => list[y]!)));
  parts.forEach((list, slice) => {
    if (heights[slice]!.every((height, y) => height > tallest[y]! - 0.1)) return;
    // All rows, since a span would otherwise share its height out among them anew.
    list.forEach((part, y) => {
      Object.assign(part.style, { boxSizing: 'border-box', height: `${tallest[y]}px` });
    });
  });
}

/** The last resort, for what can be neither wrapped nor split, such as a large picture. */
function shrinkToFit(sheets: readonly PaperSheet[], room: number): void {
  const scale = Math.min(
    room / tallestOf(sheets),
    ...sheets.map(({ area }) => (area.clientWidth + 1) / area.scrollWidth),
  );
  for (const sheet of scale < 1 ? sheets : []) {
    const side = getComputedStyle(sheet.area).direction === 'rtl' ? 'right' : 'left';
    Object.assign(tableOnSheet(sheet).style, { scale: `${scale}`, transformOrigin: `top ${side}` });
  }
}
