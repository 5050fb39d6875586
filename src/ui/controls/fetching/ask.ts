import { isObject, isRecord } from '../../../core/base/content.js';
import { fail, quote } from '../../../core/base/errors.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { fieldReader } from '../../../core/values/field.js';
import { identityOf, isMissing } from '../../../core/values/value.js';
import { fromPlain } from '../../../data/aggregates/form.js';
import type {
  RecordSource,
  SourceReply,
  SourceRequest,
} from '../../../server/protocol/protocol.js';
import { toJson } from '../server/match.js';
import type { Query } from './query.js';

/** Checks a reply, and gives its records their dates and big numbers back. */
export function readReply(reply: SourceReply, { groupBy, parent }: Query): SourceReply {
  if (!isObject(reply) || !Array.isArray(reply.records) || !reply.records.every(isObject)) {
    fail('invalid-value', `A source must give { records, count }, but gave ${quote(reply)}.`);
  }
  if (groupBy && parent === undefined && !Array.isArray(reply.groups)) {
    fail('invalid-value', 'A table with groupBy needs groups and rowCount in each reply.');
  }
  return {
    ...reply,
    records: reply.records.map(readRecord),
    count: readCount(reply.count),
    rowCount: readCount(reply.rowCount),
  };
}

/** Drivers give the result of `count(*)` as text. */
function readCount(given: unknown): number | undefined {
  if (given === undefined || given === null) return undefined;
  const count = Number(given);
  return Number.isInteger(count) && count >= 0
    ? count
    : fail('invalid-value', `The count in a reply is a whole number, not ${quote(given)}.`);
}

function readRecord(record: AnyRecord): AnyRecord {
  if (!isRecord(record) || !Object.values(record).some(isRecord)) return record;
  return Object.fromEntries(Object.entries(record).map(([name, one]) => [name, fromPlain(one)]));
}

export const ask = async (
  source: RecordSource,
  request: SourceRequest,
  signal: AbortSignal,
): Promise<SourceReply> => readReply(await source(toJson(request), signal), request);

export interface FetchAllOptions {
  /** Cancels it. The promise is then rejected with the signal's reason. */
  signal?: AbortSignal;
  /** Called after each reply. `count` is undefined if the server gives none. */
  onProgress?: (fetched: number, count: number | undefined) => void;
  /** How many records each request asks for. The default is 1,000. */
  size?: number;
}

/** All records of a query in its order, those of folded groups too, in one request after another. */
export async function askForAll(
  source: RecordSource,
  given: Query,
  { signal = new AbortController().signal, onProgress, size = 1000 }: FetchAllOptions,
): Promise<AnyRecord[]> {
  if (!Number.isInteger(size) || size < 1) {
    fail('invalid-option', `The size of fetchAll is a whole number from 1, not ${quote(size)}.`);
  }
  const query: Query = {
    ...given,
    ...(given.groupBy && { groupRows: { above: 0, below: 0 }, folded: [], unfolded: undefined }),
    // Groups may be ordered by their totals.
    totals: given.sortGroups ? given.totals : undefined,
    choices: undefined,
  };
  const all: AnyRecord[] = [];
  for (;;) {
    signal.throwIfAborted();
    const start = all.length;
    const { records, count } = await ask(source, { ...query, start, end: start + size }, signal);
    signal.throwIfAborted();
    for (const record of records) all.push(record);
    onProgress?.(all.length, count ?? undefined);
    // A short reply is not the end, since a server may have a cap of its own.
    if (!records.length || all.length >= (count ?? Infinity)) return all;
  }
}

/** The children of the record with a key, under the same sort and filters. */
export const askForChildren = (
  source: RecordSource,
  { words, search, filters, sort, locale, timeZone }: Query,
  parent: string,
  signal: AbortSignal | undefined,
): Promise<AnyRecord[]> =>
  askForAll(source, { words, search, filters, sort, locale, timeZone, parent }, { signal });

/** A `rowKey` as the state holds it. */
export const keyText = (key: unknown): string =>
  typeof key === 'string' ? key : `${identityOf(key)}`;

/** A key may come again in another reply, if its record has moved, but not within one. */
export function checkDistinct(records: readonly AnyRecord[], rowKey: unknown): void {
  if (!rowKey) return;
  const readKey = fieldReader(rowKey as string, 'rowKey', records);
  const seen = new Set<string>();
  for (const [at, record] of records.entries()) {
    const key = readKey(record, at);
    if (isMissing(key)) continue;
    if (seen.has(keyText(key))) {
      fail(
        'invalid-value',
        `Two records of a reply have the rowKey ${quote(key)}. Make it unique.`,
      );
    }
    seen.add(keyText(key));
  }
}
