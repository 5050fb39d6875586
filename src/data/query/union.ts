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

/** Sets grids one under another. A head or foot that repeats the one before is shown once. */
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
  const pages = snapshots.flatMap((snapshot) => takePage(snapshot) ?? []);
  const tie = (): Grid => {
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
    mergeFooters(partsOf('foot'), columns, snapshots, tie),
  ];
  for (const parts of ends) if (parts.length) sections.push(shareSection(parts, columns));
  return tie();
}

/** Where two tables meet, like bodies run on, so that a sort takes them as one. */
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
 * The columns of a union total what was put into it, so of one page they total that page alone.
 * Gives the table that its subtotals then come from.
 */
function takePage({ operand, sections }: OperandSnapshot): Operand | undefined {
  const { grid, copies } = operand;
  const offPage = new Set(sections.flatMap(({ section, shown }) => offPageRows(section, shown)));
  if (!offPage.size) return undefined;
  for (const row of offPage) {
    const copy: Writable<Row> | undefined = copies.get(row);
    if (copy) copy.totals = { isUncounted: true };
  }
  const cut = grid.sections.map((section) => ({
    ...section,
    rows: { ...section.rows, all: toArray(section.rows.all).filter((row) => !offPage.has(row)) },
  }));
  const page = new Operand({ ...grid, sections: cut, totals: undefined }, false, copies);
  for (const { cells } of sections) {
    for (const [row, slots] of cells) {
      // A pivot's totals come from its records, whatever is shown.
      for (const cell of row.totalOf ? slots : [])
        if (cell && !cell.total?.fromRecords) cell.origin = page.reader;
    }
  }
  return page;
}
