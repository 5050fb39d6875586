import type { Grid } from '../../core/grid/grid.js';
import { layout } from '../../output/html/layout.js';
import type { RowBreakCandidate } from '../../output/print/break-candidates.js';
import type { PageRange } from '../../output/print/breaks.js';
import { endOfPage } from '../../output/print/breaks.js';
import type { FullLayout } from '../../output/print/full-layout.js';
import { describedByIds, idOfNote } from '../../output/print/full-layout.js';
import { columnsIn, pageGrid } from '../../output/print/page-grid.js';
import { findBreak } from './cell-break.js';
import type { PrintMetrics } from './print-metrics.js';
import { applySlice, heightsOf } from './print-metrics.js';
import { Remainder } from './remainder.js';
import type { PaperSheet } from './sheets.js';
import { measurerOf, tableOnSheet, whenLoaded } from './sheets.js';

/** What `PageFiller` needs: the unpaginated layout, its row break candidates and its measured sizes. */
export interface PrintJob {
  readonly fullLayout: FullLayout;
  readonly breakCandidates: readonly RowBreakCandidate[];
  readonly metrics: PrintMetrics;
  readonly continued: string;
  addSheet(grid: Grid): PaperSheet;
}

/** For each slice of columns, the remaining content of a split row, by column. */
type RowRemainders = readonly ReadonlyMap<number, Remainder>[];

/** The pages that show the same rows, one for each slice. */
interface Band {
  readonly rows: PageRange;
  readonly sheets: readonly PaperSheet[];
  readonly grids: readonly Grid[];
  /** How far the band's tallest table overflows the page. */
  readonly over: number;
}

/** A row is split only if this many pixels of it, a few lines, fit on the page. */
const MIN_SPLIT_HEIGHT = 48;

/**
 * Fills pages from top to bottom. The sizes measured on the unpaginated table only estimate a page break.
 * Each page is then rendered and measured, and rendered again with fewer rows if it overflows.
 */
export class PageFiller {
  readonly sheets: PaperSheet[] = [];
  readonly #job: PrintJob;
  readonly #noteHeights = new Map<string | undefined, number>();
  /** The height of the parts that every page repeats, as last measured. */
  #frame: number;
  #start = 0;
  #rest: RowRemainders | undefined;

  constructor(job: PrintJob) {
    this.#job = job;
    this.#frame = job.metrics.repeatedHeight;
    for (const note of job.fullLayout.notes) {
      this.#noteHeights.set(idOfNote(note), job.metrics.heights.get(note)!);
    }
  }

  get isDone(): boolean {
    return this.sheets.length > 0 && this.#start >= this.#job.breakCandidates.length;
  }

  /** Adds the pages of the next rows. */
  async addBand(): Promise<void> {
    const { breakCandidates, metrics } = this.#job;
    const start = this.#start;
    let band = await this.#draw(
      breakCandidates.length && this.#estimateEnd(breakCandidates.length),
    );
    while (band.over > 0 && band.rows.end > start + 1 && !this.#endsWithTallRow(band.rows.end)) {
      for (const { element } of band.sheets) element.remove();
      band = await this.#draw(this.#estimateEnd(band.rows.end - 1));
    }
    const rest = band.over > 0 && breakCandidates.length ? this.#splitLastRow(band) : undefined;
    for (const remainder of this.#rest?.flatMap((slice) => [...slice.values()]) ?? []) {
      remainder.complete();
    }
    if (band.over > 0) alignRows(band.sheets);
    this.#rest = rest;
    this.#start = band.rows.end - (rest ? 1 : 0);
    shrinkToFit(band.sheets, metrics.room);
    this.sheets.push(...band.sheets);
  }

  /** Estimates the page break from the sizes known so far. The result is at most `maxEnd`. */
  #estimateEnd(maxEnd: number): number {
    const { breakCandidates, metrics } = this.#job;
    const sizeOf = this.#rowHeightReader();
    const room = metrics.room - this.#frame - this.#headingsHeight();
    const end = endOfPage(breakCandidates, this.#start, room, (y) =>
      y < maxEnd ? sizeOf(y) : Infinity,
    );
    return end < maxEnd && this.#endsWithTallRow(end + 1) ? end + 1 : end;
  }

  /** Whether the last row is too tall for any page, together with the rows that it must be kept with. */
  #endsWithTallRow(end: number): boolean {
    const { breakCandidates, fullLayout, metrics } = this.#job;
    const heights = fullLayout.rows.slice(this.#start, end).map((row) => metrics.heights.get(row)!);
    const room = metrics.room - this.#frame;
    return (
      breakCandidates.slice(this.#start + 1, end).every(({ keep }) => keep) &&
      heights.pop()! > room / 2 &&
      heights.reduce((total, height) => total + height, this.#headingsHeight()) < room / 2
    );
  }

  #headingsHeight(): number {
    const { breakCandidates, metrics } = this.#job;
    // The height is capped, since a heading is repeated without its values, which may have made it tall.
    return (breakCandidates[this.#start]?.headings ?? []).reduce(
      (total, { row }) => total + Math.min(metrics.heights.get(row)!, MIN_SPLIT_HEIGHT),
      0,
    );
  }

  /** Returns a function that gives each row's height in turn, plus the footnotes that it adds to the page. */
  #rowHeightReader(): (y: number) => number {
    const { fullLayout, metrics } = this.#job;
    const seen = new Set<string>();
    return (y) => {
      const row = fullLayout.rows[y]!;
      let size = metrics.heights.get(row)!;
      for (const { box } of fullLayout.notes.length ? row.cells : []) {
        for (const id of describedByIds(box.attrs)) {
          if (!seen.has(id)) size += this.#noteHeights.get(id) ?? 0;
          seen.add(id);
        }
      }
      return size;
    };
  }

  async #draw(end: number): Promise<Band> {
    const { fullLayout, breakCandidates, metrics, continued, addSheet } = this.#job;
    const rows = { start: this.#start, end };
    const headings = breakCandidates[rows.start]?.headings ?? [];
    const grids = metrics.slices.map((cols, at) => {
      const number = this.sheets.length + at + 1;
      const splitCols = this.#rest && new Set(this.#rest[at]!.keys());
      return pageGrid(fullLayout, { number, rows, cols, headings, continued, splitCols });
    });
    const sheets = grids.map((grid, at) => {
      const sheet = addSheet(grid);
      applySlice(tableOnSheet(sheet), metrics.slices[at]!);
      return sheet;
    });
    this.#drawRest(sheets, grids);
    await whenLoaded(sheets);
    alignRows(sheets);

    const rectOf = measurerOf(sheets[0]!);
    const heights = heightsOf([...tableOnSheet(sheets[0]!).rows], rectOf);
    const height = tallestOf(sheets);
    const sizeOf = this.#rowHeightReader();
    let frame = height - this.#headingsHeight();
    for (let y = rows.start; y < end; y++) {
      const at = fullLayout.head.length + headings.length + y - rows.start;
      metrics.heights.set(fullLayout.rows[y]!, heights[at] ?? 0);
      frame -= sizeOf(y);
    }
    this.#frame = frame;
    return { rows, sheets, grids, over: height - metrics.room };
  }

  /** The cells that start in row `y` of a page, by their column in the whole table. */
  #cellsIn(y: number, sheet: PaperSheet, grid: Grid, slice: number): [number, HTMLElement][] {
    const { fullLayout, breakCandidates, metrics } = this.#job;
    const at =
      fullLayout.head.length + breakCandidates[this.#start]!.headings.length + y - this.#start;
    const xs = columnsIn(fullLayout, metrics.slices[slice]!);
    const { cells } = layout(grid).sections.flatMap((part) => part.rows)[at]!;
    return cells.map(({ x }, index) => [
      fullLayout.rows[y]!.cells[xs[x]!]!.box.x,
      tableOnSheet(sheet).rows[at]!.cells[index]!,
    ]);
  }

  /** Fills the cells that continue from the previous page. */
  #drawRest(sheets: readonly PaperSheet[], grids: readonly Grid[]): void {
    // The overflow of this page is the estimate of the row's height on the next. Drawing two pages'
    // worth keeps that estimate at a page or more for as long as content is left.
    const height = 2 * this.#job.metrics.room;
    this.#rest?.forEach((remainders, slice) => {
      const sheet = sheets[slice]!;
      for (const [x, cell] of this.#cellsIn(this.#start, sheet, grids[slice]!, slice)) {
        remainders.get(x)?.drawInto(cell, () => !!findBreak(cell, height, measurerOf(sheet)));
      }
    });
  }

  /** Splits the last row at the end of the page. Returns undefined if that would make no progress. */
  #splitLastRow({ rows, sheets, grids, over }: Band): RowRemainders | undefined {
    const { fullLayout, metrics } = this.#job;
    const y = rows.end - 1;
    const row = fullLayout.rows[y]!;
    const height = metrics.heights.get(row)! - over;
    if (height < MIN_SPLIT_HEIGHT) return undefined;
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
    metrics.heights.set(row, over + MIN_SPLIT_HEIGHT / 2);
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
    // Every row is set, since a row span would otherwise redistribute its height among the rest.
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
