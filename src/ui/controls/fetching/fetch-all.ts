import { fail } from '../../../core/base/errors.js';
import type { Kinds } from '../../../core/base/options.js';
import { readOptions } from '../../../core/base/options.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { fieldReader } from '../../../core/values/field.js';
import type { Stage } from '../../interactive/control.js';
import { recordsOf } from '../../interactive/row-ids.js';
import { selectedRecordsOf, selectionFor } from '../selection/selected.js';
import type { Selection } from '../selection/types.js';
import type { FetchAllOptions } from './ask.js';
import { askForAll, askForChildren, keyText } from './ask.js';
import type { Query } from './query.js';
import type { Fetching } from './types.js';

type Options = FetchAllOptions & { selected?: boolean };

const OPTIONS: Kinds<Options> = {
  selected: 'boolean',
  signal: 'object',
  onProgress: 'function',
  size: 'number',
};

/** All records that match, or the selected ones. Without a `query`, the table has them. */
export async function fetchAll(
  stage: Stage<Fetching & Selection>,
  query: Query | undefined,
  given: Options,
): Promise<readonly AnyRecord[]> {
  const { selected, ...options } = readOptions(given, OPTIONS, 'fetchAll');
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
  const { childRows } = stage.props;
  const readKey = fieldReader(stage.options.recordKey ?? '', 'rowKey', []);
  const keyOf = (record: AnyRecord): string => keyText(readKey(record, 0));
  /** Puts the children into each record that has any, and lists the records of all levels. */
  const withChildren = async (records: AnyRecord[], of: Query): Promise<AnyRecord[]> => {
    if (typeof childRows !== 'string') return records;
    const all: AnyRecord[][] = [];
    for (const [at, record] of records.entries()) {
      if (record[childRows] !== true) {
        all.push([record]);
        continue;
      }
      const children = await askForChildren(source, of, keyOf(record), options.signal);
      records[at] = { ...record, [childRows]: children };
      all.push([records[at]], await withChildren(children, of));
    }
    return all.flat();
  };
  if (!selected) {
    const records = await askForAll(source, query, options);
    await withChildren(records, query);
    return records;
  }

  const selection = selectionFor(stage);
  const isAll = 'except' in selection;
  const keys = new Set(isAll ? selection.except : selection.keys);
  const seen = selectedRecordsOf(stage);
  if (!isAll && seen.length === keys.size) return seen;
  // Keys from a stored state may be those of records that the filters leave out.
  const wanted = isAll ? query : { ...query, words: [], search: [], filters: [] };
  const records = await withChildren(await askForAll(source, wanted, options), wanted);
  return records.filter((record) => keys.has(keyOf(record)) !== isAll);
}
