export type { Handle } from './builder/handles.js';
export type { SectionBuilder } from './builder/section-builder.js';
export { type TableBuilder, table } from './builder/table.js';
export { fromRecords, type RecordsOptions } from './data/from-records.js';
export { fromRows, type RowsOptions } from './data/from-rows.js';
export type { GroupField } from './data/groups.js';
export { type MatrixOptions, matrix } from './data/matrix.js';
export type { PivotValue } from './data/measure.js';
export { type PivotOptions, pivot } from './data/pivot.js';
export {
  treeFromAdjacency,
  treeFromClosure,
  treeFromNestedSets,
  treeFromPaths,
} from './data/trees.js';
export type { ColSpec, Field, TableOptions, TreeNode } from './draft/options.js';
export { type Raw, raw } from './grid/content.js';
export { TableError, type TableErrorCode } from './grid/errors.js';
export type { Direction, Grid, GridSource } from './grid/grid.js';
export type { Name } from './grid/names.js';
export { type StreamOptions, streamRecords } from './html/stream.js';
export { type HtmlOptions, toHtml, toHtmlChunks, toHtmlRows } from './html/to-html.js';
export {
  type Layout,
  type LayoutCell,
  type LayoutRow,
  type LayoutSection,
  layout,
} from './layout/layout.js';
export type { SortLinks } from './layout/sort-links.js';
export { type Query, query } from './query/query.js';
export type { SortBy } from './query/sort.js';
export type { RuleOptions } from './rules/options.js';
export { lookup, positionClasses } from './rules/presets.js';
export { dataBars, heatMap } from './rules/scales.js';
export type { CellView, LineView, SectionView, TableView } from './rules/views.js';
export type { Aggregate } from './values/aggregate.js';
