import type { Name } from '../core/base/names.js';
import type { Grid } from '../core/grid/grid.js';
import type { RecordColOptions, RecordRowOptions } from '../features/options.js';
import { addRecords } from '../features/records/add-records.js';
import type { TypedCols } from '../features/typed-cols.js';
import { RECORDS } from './kinds.js';
import type { DataOptions } from './start-draft.js';
import { startDraft } from './start-draft.js';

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
  const draft = startDraft('fromRecords', options, RECORDS);
  const body = draft.section();
  if (options.cols) draft.cols.addSpecs(options.cols);
  addRecords(draft, body, records, options as RecordsOptions<unknown>);
  return draft.finish();
}
