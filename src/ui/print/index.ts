export type { PrintWords } from '../../output/print/options.js';
export { type PaginateOptions, paginate } from '../../output/print/paginate.js';
export { layoutPages, type PrintOptions } from './layout-pages.js';
export { printTable } from './print-table.js';
