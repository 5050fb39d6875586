import type { Owned } from '../../interactive/control.js';

export interface PrintingOptions {
  /** The most rows that a paged or virtual table renders for the browser's print. By default 2,000. */
  printLimit?: number;
}

export interface PrintingWords {
  /** Stands above a filtered table. A server gives no `total`, and may not count the `rows` that match. */
  printedFilter?(rows: number | undefined, total: number | undefined): string;
  /** Stands above a table that is printed only in part. Rows count from 1, and a server may give no total. */
  printedRows?(first: number, last: number, total: number | undefined): string;
  /** The same for each slice of a very wide table's columns. Row headers are not counted. */
  printedCols?(first: number, last: number, total: number): string;
}

export interface Printing extends Owned {
  options: PrintingOptions;
  words: PrintingWords;
}
