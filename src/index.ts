export type { Raw } from './base/content.js';
export type { TableErrorCode } from './base/errors.js';
export { TableError } from './base/errors.js';
export type { Name } from './base/names.js';
export { raw } from './base/raw.js';
export type { Handle } from './builder/handles.js';
export type { SectionBuilder } from './builder/section-builder.js';
export { type TableBuilder, table } from './builder/table.js';
export { stateFromParams, stateToParams } from './controls/params.js';
export { requestFor } from './controls/request-for.js';
export type { AggregatesOptions } from './data/aggregates/from-aggregates.js';
export { fromAggregates } from './data/aggregates/from-aggregates.js';
export type { RecordsOptions } from './data/from-records.js';
export { fromRecords } from './data/from-records.js';
export type { RowsOptions } from './data/lists/from-rows.js';
export { fromRows } from './data/lists/from-rows.js';
export type { PivotOptions } from './data/pivots/cross-tabulate.js';
export type { PivotField } from './data/pivots/keys.js';
export type { PivotValue } from './data/pivots/measure.js';
export { pivot } from './data/pivots/pivot.js';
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
export { dataBars, heatMap } from './features/rules/scales.js';
export type { CellView, LineView, SectionView, TableView } from './features/rules/views/types.js';
export type { SortLinks } from './features/sort-links/sort-links.js';
export type { Direction, Grid, GridSource } from './grid/grid.js';
export type { Layout, LayoutCell, LayoutRow, LayoutSection } from './html/layout.js';
export { layout } from './html/layout.js';
export { type StreamOptions, streamRecords } from './html/stream.js';
export { type HtmlOptions, toHtml, toHtmlChunks, toHtmlRows } from './html/to-html.js';
export type { Field, TreeNode } from './options/types.js';
export { type Query, query } from './query/query.js';
export type { SortBy } from './query/sort-keys.js';
export type { Aggregate } from './values/aggregate.js';
export { parseDate } from './values/parse-date.js';
export { parseNumber } from './values/parse-number.js';
