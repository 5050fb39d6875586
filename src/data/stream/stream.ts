// Renders records to HTML as they arrive, without holding them in memory. The table is planned from the first
// record, and the foot shows running totals. Options that need all records at once throw.

import { isObject, isRecord } from '../../core/base/content.js';
import { fromArrow, isFlechette } from '../../core/base/drivers/arrow.js';
import { fail, quote } from '../../core/base/errors.js';
import { readOptions } from '../../core/base/options.js';
import { describeLine } from '../../core/grid/describe.js';
import type { Grid } from '../../core/grid/grid.js';
import type { AnyRecord } from '../../core/options/types.js';
import { nameOfAggregate } from '../../core/values/aggregate.js';
import { HTML, type HtmlOptions, toHtml } from '../../output/html/to-html.js';
import type { RecordsOptions } from '../from-records.js';
import { fromRecords } from '../from-records.js';
import { RECORDS } from '../kinds.js';
import { DATA } from '../start-draft.js';
import { RowStream, totalCells } from './row-stream.js';

type UnstreamableOption =
  | 'groupBy'
  | 'childRows'
  | 'detail'
  | 'outline'
  | 'notes'
  | 'rules'
  | 'linkHeaders'
  | 'rowHeaders'
  | 'subtotals'
  | 'subtotalLabel';

export interface StreamOptions<Row>
  extends Omit<RecordsOptions<Row>, UnstreamableOption>,
    Omit<HtmlOptions, 'inlineStyles'> {
  /** How many of the leading columns are headers. */
  rowHeaders?: boolean | number;
}

const { inlineStyles: _, ...STREAM } = { ...DATA, ...RECORDS, ...HTML };

const STREAMABLE_AGGREGATES: readonly unknown[] = ['sum', 'mean', 'min', 'max', 'count'];

const failUnstreamable = (what: string): never =>
  fail(
    'invalid-option',
    `${what} needs all the records at once, so it cannot stream. Leave it to the database, or use fromRecords.`,
  );

/**
 * Renders records as they arrive, with running totals in the foot. It reads a record only when a
 * chunk is asked for. Without `cols`, the columns are the fields of the first record.
 */
export function streamRecords<Row extends object>(
  source: AsyncIterable<Row> | Iterable<Row>,
  options: StreamOptions<NoInfer<Row>> = {},
): AsyncIterableIterator<string> {
  if (isRecord(options)) checkStreamable(options);
  const { renderNode, sortLinks, ...rest } = readOptions<StreamOptions<AnyRecord>>(
    options,
    STREAM,
    'streamRecords',
  );
  checkColumns(fromRecords([], rest));
  if (!isObject(source) || !(Symbol.asyncIterator in source || Symbol.iterator in source)) {
    fail(
      'invalid-value',
      `streamRecords takes an async iterable of records, not ${quote(source)}.`,
    );
  }
  const records = source as AsyncIterable<AnyRecord>;
  const chunks = chunksOf(records, rest, {
    renderNode,
    sortLinks: sortLinks && { minRows: 0, ...sortLinks },
  });
  let started = false;
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next() {
      started = true;
      return chunks.next();
    },
    async return() {
      // A generator that never started has no loop to close its source.
      if (!started) {
        await (
          records[Symbol.asyncIterator]?.() ?? (source as Iterable<Row>)[Symbol.iterator]()
        ).return?.();
      }
      started = true;
      return chunks.return();
    },
  };
}

function checkStreamable(options: AnyRecord): void {
  for (const name of [
    'groupBy',
    'childRows',
    'detail',
    'outline',
    'notes',
    'rules',
    'linkHeaders',
    'sort',
    'sortBy',
    'transform',
  ]) {
    if (options[name]) failUnstreamable(`The option ${name}`);
  }
  if (typeof options.rowHeaders === 'function' || Array.isArray(options.rowHeaders)) {
    failUnstreamable('A stub of rowHeaders');
  }
}

function checkColumns(grid: Grid): void {
  for (const col of grid.cols.all) {
    if (col.merge || col.alignDecimals)
      failUnstreamable(`${col.merge ? 'Merging' : 'Aligning'} the column ${describeLine(col)}`);
  }
  for (const { col, total } of totalCells(grid)) {
    const { aggregate } = total!;
    if (!STREAMABLE_AGGREGATES.includes(aggregate)) {
      const name = quote(isObject(aggregate) ? nameOfAggregate(aggregate) : aggregate);
      failUnstreamable(`The total of the column ${describeLine(col)}, ${name},`);
    }
  }
}

async function* chunksOf(
  records: AsyncIterable<AnyRecord>,
  options: RecordsOptions<AnyRecord>,
  html: HtmlOptions,
): AsyncGenerator<string, void> {
  let stream: RowStream | undefined;
  for await (const item of isFlechette(records) ? [records] : records) {
    for (const record of fromArrow(item) as Iterable<AnyRecord>) {
      if (stream) {
        yield stream.row(record);
      } else {
        stream = new RowStream(record, options, html);
        yield stream.opening() + stream.row(record);
      }
    }
  }
  yield stream ? stream.closing() : toHtml(fromRecords([], options), html);
}
