import { fail } from '../../base/errors.js';
import type { Stage } from '../../interactive/control.js';
import { recordsOf } from '../../interactive/row-ids.js';
import type { AnyRecord } from '../../options/types.js';
import { fieldReader } from '../../values/field.js';
import { selectedRecordsOf, selectionFor } from '../selection/selected.js';
import type { Selection } from '../selection/types.js';
import type { FetchAllOptions } from './ask.js';
import { askForAll, keyText } from './ask.js';
import type { Query } from './query.js';
import type { Fetching } from './types.js';

/** All records that match, or the selected ones. Without a `query`, the table has them. */
export async function fetchAll(
  stage: Stage<Fetching & Selection>,
  query: Query | undefined,
  { selected, ...options }: FetchAllOptions & { selected?: boolean },
): Promise<readonly AnyRecord[]> {
  const { source, rowCount } = stage.options;
  if (!source || !query) {
    if (rowCount !== undefined) {
      fail(
        'invalid-option',
        'fetchAll needs a source, since this table has only a part of the rows.',
      );
    }
    return selected ? selectedRecordsOf(stage) : recordsOf(stage.after.rows);
  }
  if (!selected) return askForAll(source, query, options);

  const selection = selectionFor(stage);
  const isAll = 'except' in selection;
  const keys = new Set(isAll ? selection.except : selection.keys);
  const seen = selectedRecordsOf(stage);
  if (!isAll && seen.length === keys.size) return seen;
  // Keys from a stored state may be those of records that the filters leave out.
  const wanted = isAll ? query : { ...query, words: [], search: [], filters: [] };
  const records = await askForAll(source, wanted, options);
  const read = fieldReader(stage.options.recordKey, 'rowKey', records);
  return records.filter((record, at) => keys.has(keyText(read(record as never, at))) !== isAll);
}
