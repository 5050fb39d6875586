import { hasContent } from '../../core/base/content.js';
import { locate } from '../../core/base/errors.js';
import type { Kinds } from '../../core/base/options.js';
import { describeRow } from '../../core/grid/describe.js';
import { attachedRow } from '../../core/grid/full-width.js';
import type { Grid } from '../../core/grid/grid.js';
import { withSettings } from '../../core/grid/grid.js';
import { distinctLeaves, perList } from '../../core/grid/lists.js';
import type { List, Row } from '../../core/grid/model.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { PlainSheet } from '../../core/sheet/plain-sheet.js';
import type { Reader } from '../../core/values/field.js';
import { records } from '../records/records.js';

export interface DetailsOptions<Item = AnyRecord, Content = unknown> {
  /** A row as wide as the table below each record, or none for an empty result. */
  detail?: (record: Item, index: number) => Content;
}

/** A row as wide as the table below a record. */
export const details: FeatureDefinition<'details' | 'records'> = {
  name: 'details',
  needs: [records],
  options: { section: { detail: 'function' } satisfies Kinds<DetailsOptions> },
  arrange: ({ cols, sections }) => ({
    attach: withDetails,
    // A detail spans the row header column, so `scope` cannot associate it with its record's header.
    isIrregular:
      cols.shown.some((col) => col.header) &&
      sections.some(({ rows }) => mayHaveDetails(rows.shown)),
  }),
};

const DETAIL_ATTRS = { className: 'spanwise-detail' };

export const detailReaderOf = (row: Row): Reader | undefined =>
  row.detail ?? ((row.source?.options?.detail || undefined) as Reader | undefined);

/** The grid with only the details that pass `isShown`, both when rendered and when exported. */
export function withOnlyDetails(grid: Grid, isShown: (row: Row) => boolean): Grid {
  const hasDetail = (row: Row): boolean => isShown(row) && grid.settings.hasDetail?.(row) !== false;
  return withSettings(grid, { hasDetail });
}

/** The rows with the detail of each record below it. */
export function withDetails(rows: Row[], sheet: PlainSheet): Row[] {
  if (!rows.some(detailReaderOf)) return rows;
  const { root } = sheet.grid.cols;
  return rows.flatMap((row) => {
    let content: unknown;
    try {
      content = sheet.grid.settings.hasDetail?.(row) === false ? undefined : detailOf(row);
    } catch (error) {
      throw locate(error, `the detail of ${describeRow(sheet.sectionOf(row), row)}`);
    }
    if (!hasContent(content)) return row;
    return [row, attachedRow('detail', row, root, content, DETAIL_ATTRS)];
  });
}

export const mayHaveDetails = perList((rows: List<Row>) =>
  distinctLeaves(rows).some(detailReaderOf),
);

export const detailOf = (row: Row): unknown => detailReaderOf(row)?.(row.data, row.ordinal!);
