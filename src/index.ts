export type { Raw } from './core/base/content.js';
export type { TableErrorCode } from './core/base/errors.js';
export { TableError } from './core/base/errors.js';
export type { Name } from './core/base/names.js';
export { raw } from './core/base/raw.js';
export type { Direction, Grid, GridSource } from './core/grid/grid.js';
export type { Field, TreeNode } from './core/options/types.js';
export type { Aggregate } from './core/values/aggregate.js';
export { parseDate } from './core/values/parse-date.js';
export { parseNumber } from './core/values/parse-number.js';
export type { AggregatesOptions } from './data/aggregates/from-aggregates.js';
export { fromAggregates } from './data/aggregates/from-aggregates.js';
export type { Handle } from './data/builder/handles.js';
export type { SectionBuilder } from './data/builder/section-builder.js';
export { type TableBuilder, table } from './data/builder/table.js';
export type { RecordsOptions } from './data/from-records.js';
export { fromRecords } from './data/from-records.js';
export type { RowsOptions } from './data/lists/from-rows.js';
export { fromRows } from './data/lists/from-rows.js';
export type { PivotOptions } from './data/pivots/cross-tabulate.js';
export type { PivotField } from './data/pivots/fields.js';
export type { PivotValue } from './data/pivots/measure.js';
export { pivot } from './data/pivots/pivot.js';
export { type Query, query } from './data/query/query.js';
export type { SortBy } from './data/query/sort-keys.js';
export type { ScheduleField, ScheduleOptions, ScheduleWords } from './data/schedules/options.js';
export { schedule } from './data/schedules/schedule.js';
export { type StreamOptions, streamRecords } from './data/stream/stream.js';
export {
  treeFromAdjacency,
  treeFromClosure,
  treeFromNestedSets,
  treeFromPaths,
} from './data/trees/encodings.js';
export type { MatrixOptions } from './data/trees/matrix.js';
export { matrix } from './data/trees/matrix.js';
export type { NoteOptions } from './features/notes/note.js';
export type { ColSpec, TableOptions } from './features/options.js';
export type { GroupField } from './features/records/options.js';
export type { RuleOptions } from './features/rules/options.js';
export { lookup, positionClasses } from './features/rules/presets.js';
export type { CellView, LineView, SectionView, TableView } from './features/rules/view-types.js';
export { dataBars } from './features/scales/data-bars.js';
export { heatMap } from './features/scales/heat-map.js';
export { sparklines } from './features/scales/sparklines.js';
export type { SortLinks } from './features/sort-links/sort-links.js';
export type { Layout, LayoutCell, LayoutRow, LayoutSection } from './output/html/layout.js';
export { layout } from './output/html/layout.js';
export { type HtmlOptions, toHtml, toHtmlChunks, toHtmlRows } from './output/html/to-html.js';
export { requestFor } from './ui/request-for.js';
export { stateFromParams, stateToParams } from './ui/state/params.js';
