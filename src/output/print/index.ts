export { layoutPages, type PrintOptions } from './layout-pages.js';
export type { PrintWords } from './options.js';
export { type PaginateOptions, paginate } from './paginate.js';
export { printTable } from './print-table.js';
