import { hasContent } from '../base/content.js';
import { locate } from '../base/errors.js';
import { describeRow } from '../grid/describe.js';
import type { Grid, Settings } from '../grid/grid.js';
import { isBody } from '../grid/grid.js';
import { looseLine } from '../grid/grow.js';
import { keyOf } from '../grid/lines.js';
import { distinctLeaves, perList } from '../grid/lists.js';
import type { List, Row, Section, Writable } from '../grid/model.js';
import { labelledGroupsOf } from '../grid/outline.js';
import type { LayoutOptions, Plan } from './plan.js';

export const detailReaderOf = (row: Row): Row['detail'] => row.detail ?? row.source?.detail;

type DetailSettings = Settings & Pick<LayoutOptions, 'hasDetail'>;

/** The grid with only some of its details, wherever it is drawn or exported. */
export function withOnlyDetails(grid: Grid, hasDetail: (row: Row) => boolean): Grid {
  const settings: DetailSettings = { ...grid.settings, hasDetail };
  return { ...grid, settings };
}

/** Which details a grid shows, if not all. */
export const detailTestOf = ({ settings }: Grid): LayoutOptions['hasDetail'] =>
  (settings as DetailSettings).hasDetail;

/** The rows with the detail of each record below it. */
export function withDetails(
  rows: Row[],
  { sheet, options }: Pick<Plan, 'sheet' | 'options'>,
): Row[] {
  if (!rows.some(detailReaderOf)) return rows;
  const { root, all } = sheet.grid.cols;
  const tests = [options.hasDetail, detailTestOf(sheet.grid)];
  return rows.flatMap((row) => {
    let content: unknown;
    try {
      content = tests.some((test) => test?.(row) === false) ? undefined : detailOf(row);
    } catch (error) {
      throw locate(error, `the detail of ${describeRow(sheet.sectionOf(row), row)}`);
    }
    if (!hasContent(content)) return row;
    const detail: Writable<Row> = looseLine<Row>(':detail', row.parent);
    detail.key = `detail ${keyOf(row)}`;
    detail.detailOf = row;
    detail.attrs = options.marks.detail;
    detail.slots = new Array(all.length).fill({
      row: detail,
      col: root,
      content,
      header: false,
      spans: true,
    });
    return [row, detail];
  });
}

export const mayHaveDetails = perList((rows: List<Row>) =>
  distinctLeaves(rows).some(detailReaderOf),
);

export const detailOf = (row: Row): unknown =>
  detailReaderOf(row)?.(row.data as never, row.ordinal!);

/**
 * Where each `<tbody>` of some rows ends. Each outermost group of an outline gets its own, so that
 * its label can head all its rows by `scope` alone.
 */
export function bodyEnds(rows: readonly Row[], section: Section, { outline }: Settings): number[] {
  const ends: number[] = [];
  let outermost: Row | undefined;
  if (outline && isBody(section)) {
    rows.forEach((row, y) => {
      if (row.parent === rows[y - 1]?.parent) return;
      const [group] = labelledGroupsOf(row);
      if (y && group !== outermost) ends.push(y);
      outermost = group;
    });
  }
  return [...ends, rows.length];
}
