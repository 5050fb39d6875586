// Rows may be inserted or deleted between the requests for a long result, which shifts all later
// positions. A source that gives a cursor is paged by that. Otherwise each range overlaps the previous
// one by a record, and if that record has moved, the fetch restarts.

import { fail } from '../../../core/base/errors.js';
import { checkCount } from '../../../core/base/options.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { toPlain } from '../../../data/aggregates/form.js';
import type { FetchAllOptions, InteractiveView } from '../../api/view.js';
import type { RowInput } from '../row-model.js';
import type { Send } from './fetch-range.js';
import { sender } from './fetch-range.js';
import type { SourceQuery } from './query.js';
import type { FetchedRecord } from './reply.js';

const MAX_ATTEMPTS = 3;

/** All records that match, or the selected ones. Those are not fetched again while `isFresh`. */
export async function fetchAll(
  { props, options: { source } }: RowInput,
  query: SourceQuery,
  options: FetchAllOptions,
  view: InteractiveView,
  isFresh: (record: AnyRecord) => boolean,
): Promise<readonly AnyRecord[]> {
  const send = sender(source!, props, options.signal ?? new AbortController().signal);
  const fetchTree = async (wanted: SourceQuery) =>
    withDescendants(send, wanted, await fetchRecords(send, wanted, options), props.childRows);
  if (!options.selected) return (await fetchTree(query)).roots;

  const { selection, selected } = view;
  const isAll = 'except' in selection;
  const keys = new Set(isAll ? selection.except : selection.keys);
  if (!isAll && selected.length === keys.size && selected.every(isFresh)) return selected;
  // Keys from a stored state may be those of records that the filters leave out.
  const { all } = await fetchTree(isAll ? query : { ...query, words: [], search: [], filters: [] });
  return all.flatMap(({ key, data }) => (keys.has(key!) === isAll ? [] : [data]));
}

/** All records of a query in its order, those of folded groups too. */
async function fetchRecords(
  send: Send,
  given: SourceQuery,
  { onProgress, size = 1000 }: FetchAllOptions = {},
): Promise<FetchedRecord[]> {
  checkCount('The size of fetchAll', size);
  const query: SourceQuery = {
    ...given,
    ...(given.groupBy && { groupRows: { above: 0, below: 0 }, folded: [], unfolded: undefined }),
    // Groups may be ordered by their totals.
    totals: given.sortGroups ? given.totals : undefined,
    choices: undefined,
  };
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const records = await tryFetch(send, query, size, onProgress);
    if (records) return records;
  }
  return fail(
    'invalid-value',
    'The records could not be fetched whole: they kept changing, or the source ignores start and end.',
  );
}

const identityOfRecord = ({ key, data }: FetchedRecord): string =>
  key ?? JSON.stringify(data, (_, value) => (typeof value === 'bigint' ? toPlain(value) : value));

/** Gives undefined if the rows have shifted meanwhile. */
async function tryFetch(
  send: Send,
  query: SourceQuery,
  size: number,
  onProgress: FetchAllOptions['onProgress'],
): Promise<FetchedRecord[] | undefined> {
  const all: FetchedRecord[] = [];
  const [keys, counts] = [new Set<string>(), new Set<number | undefined>()];
  const isLast = (record: FetchedRecord | undefined): boolean =>
    !!record && identityOfRecord(record) === identityOfRecord(all.at(-1)!);
  let [after, previous]: [unknown, string | undefined] = [undefined, undefined];
  for (;;) {
    const needsCheck = all.length > 0 && after === undefined;
    const overlap = needsCheck && size > 1 ? 1 : 0;
    const start = all.length - overlap;
    const block = await send({ ...query, start, end: start + size, after });
    const { records, recordCount, next } = block;
    if (needsCheck) {
      const check = overlap ? block : await send({ ...query, start: start - 1, end: start });
      if (!isLast(check.records[0])) return undefined;
    }
    for (const record of records.slice(overlap)) {
      // A record whose place in the sort has changed comes twice.
      if (record.key !== undefined && keys.size === keys.add(record.key).size) return undefined;
      all.push(record);
    }
    onProgress?.(all.length, recordCount);
    counts.add(recordCount);
    if (after !== undefined && next === undefined && records.length < size) {
      // If the count never changed, a missing record has moved to before the cursor.
      return counts.size > 1 || all.length >= (recordCount ?? 0) ? all : undefined;
    }
    if (next === undefined && all.length >= (recordCount ?? Infinity)) return all;
    // A short reply is not the end, since a server may limit the size of its replies.
    if (records.length <= overlap) {
      if (!overlap || recordCount === undefined) return all;
      size = 1;
    }
    // Equal records without keys would pass the check for ever.
    const content = records.map(identityOfRecord).join();
    if (recordCount === undefined && content === previous) return undefined;
    [after, previous] = [next, content];
  }
}

/** The children of the record with a key, under the same sort and filters. */
export const fetchChildren = (
  send: Send,
  { words, search, filters, sort, locale, timeZone }: SourceQuery,
  parent: string,
): Promise<FetchedRecord[]> =>
  fetchRecords(send, { words, search, filters, sort, locale, timeZone, parent });

/** Puts the children into each record that has any on the server. Gives the records of all levels too. */
async function withDescendants(
  send: Send,
  query: SourceQuery,
  records: readonly FetchedRecord[],
  childRows: unknown,
): Promise<{ roots: AnyRecord[]; all: FetchedRecord[] }> {
  const subtrees: FetchedRecord[][] = [];
  for (const record of records) {
    if (typeof childRows !== 'string' || record.data[childRows] !== true) {
      subtrees.push([record]);
      continue;
    }
    const children = await fetchChildren(send, query, record.key!);
    const { roots, all } = await withDescendants(send, query, children, childRows);
    subtrees.push([{ ...record, data: { ...record.data, [childRows]: roots } }, ...all]);
  }
  return { roots: subtrees.map(([root]) => root!.data), all: subtrees.flat() };
}
