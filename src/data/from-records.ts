import type { TypedCols } from '../draft/typed-cols.js';
import type { Grid } from '../grid/grid.js';
import type { Name } from '../grid/names.js';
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
export function fromRecords<Row extends object, const Specs = unknown, Names extends Name = Name>(
  records: Iterable<Row>,
  options: Omit<RecordsOptions<NoInfer<Row>>, 'cols'> & {
    cols?: TypedCols<NoInfer<Row>, unknown, Specs, Names>;
  } = {},
): Grid {
  const draft = startDraft('fromRecords', options, ['cols', 'labels', ...RECORD_ROW_OPTIONS]);
  const body = draft.section();
  if (options.cols) draft.cols.addSpecs(options.cols as unknown[]);
  addRecords(draft, body, records, options as RecordsOptions<never>);
  return draft.finish();
}
