import type { Grid } from '../grid/grid.js';
import { type DataOptions, startDraft } from './data-options.js';
import {
  addRecords,
  RECORD_ROW_OPTIONS,
  type RecordColOptions,
  type RecordRowOptions,
} from './records.js';

export interface RecordsOptions<Row>
  extends DataOptions<Row>,
    RecordRowOptions<Row>,
    RecordColOptions<Row> {}

/** A table with one row for each record. Nested objects become column groups. */
export function fromRecords<Row extends object>(
  records: Iterable<Row>,
  options: RecordsOptions<NoInfer<Row>> = {},
): Grid {
  const draft = startDraft('fromRecords', options, ['cols', 'labels', ...RECORD_ROW_OPTIONS]);
  const body = draft.section();
  if (options.cols) draft.cols.addSpecs(options.cols);
  addRecords(draft, body, records, options as RecordsOptions<never>);
  return draft.finish();
}
