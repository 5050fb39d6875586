import { checkSlots } from '../../core/base/limits.js';
import type { Grid } from '../../core/grid/grid.js';
import { countRows, isBody } from '../../core/grid/grid.js';
import { toArray } from '../../core/grid/lists.js';
import type { Row, SectionType, Writable } from '../../core/grid/model.js';
import { type SectionPart, shareColumns, shareSection, toCombinedGrid } from './combine.js';
import { Operand } from './operand.js';
import type { MatchBy } from './shared-axis.js';
import { type OperandSnapshot, offPageRows, takeSnapshots } from './snapshot.js';
import { mergeEdgeSections, mergeFooters } from './union-ends.js';

/** Stacks grids vertically. A head or foot that repeats the one before is shown once. */
export function union(grids: readonly Grid[], by: MatchBy): Grid {
  const operands = grids.map((grid) => new Operand(grid));
  const columns = shareColumns(operands, by);
  const { cols } = columns;
  checkSlots(
    grids.reduce((sum, grid) => sum + countRows(grid), 0),
    cols.shown.length,
  );
  const snapshots = takeSnapshots(operands, cols.all.length);
  const sections = bodiesOf(snapshots).map((parts) => shareSection(parts, columns));
  const pages = snapshots.flatMap((snapshot) => restrictToPage(snapshot) ?? []);
  const buildResult = (): Grid => {
    const result = toCombinedGrid(snapshots, cols, sections);
    for (const page of pages) page.result = result;
    return result;
  };

  const partsOf = (type: SectionType): SectionPart[] =>
    snapshots.flatMap((snapshot) =>
      snapshot.sections
        .filter(({ section }) => section.type === type)
        .map((of) => ({ snapshot, of })),
    );
  const ends = [
    mergeEdgeSections(partsOf('head'), columns),
    mergeFooters(partsOf('foot'), columns, snapshots, buildResult),
  ];
  for (const parts of ends) if (parts.length) sections.push(shareSection(parts, columns));
  return buildResult();
}

/** Where two tables meet, bodies of the same name are merged, so that a sort treats them as one. */
function bodiesOf(snapshots: readonly OperandSnapshot[]): SectionPart[][] {
  const bodies: SectionPart[][] = [];
  for (const snapshot of snapshots) {
    snapshot.sections
      .filter(({ section }) => isBody(section))
      .forEach((of, index) => {
        const last = bodies.at(-1);
        if (last && !index && last[0]!.of.section.name === of.section.name)
          last.push({ snapshot, of });
        else bodies.push([{ snapshot, of }]);
      });
  }
  return bodies;
}

/**
 * A union totals only the rows that were put into it, so an operand's rows on other pages are marked as
 * uncounted. Returns an operand of the page alone, from which its subtotals are then read.
 */
function restrictToPage({ operand, sections }: OperandSnapshot): Operand | undefined {
  const { grid, copies } = operand;
  const offPage = new Set(sections.flatMap(({ section, shown }) => offPageRows(section, shown)));
  if (!offPage.size) return undefined;
  for (const row of offPage) {
    const copy: Writable<Row> | undefined = copies.get(row);
    if (copy) copy.totals = { isUncounted: true };
  }
  const pageSections = grid.sections.map((section) => ({
    ...section,
    rows: { ...section.rows, all: toArray(section.rows.all).filter((row) => !offPage.has(row)) },
  }));
  const page = new Operand({ ...grid, sections: pageSections, totals: undefined }, false, copies);
  for (const { cells } of sections) {
    for (const [row, slots] of cells) {
      // A pivot's totals come from its records, whatever is shown.
      for (const cell of row.totalOf ? slots : [])
        if (cell && !cell.total?.isOfPivot) cell.origin = page.reader;
    }
  }
  return page;
}
