import { isObject } from '../../../core/base/content.js';
import { fail, TableError } from '../../../core/base/errors.js';
import { jsonCopy } from '../../../core/base/objects.js';
import type { RecordSource, SourceRequest } from '../../../server/protocol/protocol.js';
import { MAX_WORD_LENGTH, MAX_WORDS } from '../../../server/protocol/protocol.js';
import type { Block, RecordFields } from './reply.js';
import { readReply } from './reply.js';

/** Sends one request, and gives its checked reply. */
export type Send = (request: SourceRequest) => Promise<Block>;

export const sender =
  (source: RecordSource, fields: RecordFields, signal: AbortSignal): Send =>
  async (request) => {
    signal.throwIfAborted();
    let reply: unknown;
    try {
      reply = await source(jsonCopy(request), signal);
    } catch (cause) {
      // A server's error code is usually lost in transit, so a rejection is inferred from the request.
      throw isPastLimits(request) && !signal.aborted && !hasOtherReason(cause)
        ? new TableError('invalid-request', PAST_LIMITS, { cause })
        : cause;
    }
    // A source may ignore the signal.
    signal.throwIfAborted();
    const block = readReply(reply, request, fields);
    // Only the first range must have a row. A later one may be empty, since a count can be an estimate.
    if (!block.loadedEnd && isShort(block)) {
      fail('invalid-value', `The source counted ${block.rowCount} rows, but gave none of them.`);
    }
    return block;
  };

const PAST_LIMITS = `The request failed. It has a NUL, more than ${MAX_WORDS} words, or a word of more than ${MAX_WORD_LENGTH} characters.`;

/** Whether an error is known not to be a rejected request: a network failure, a coded error or a 5xx. */
const hasOtherReason = (error: unknown): boolean =>
  error instanceof TypeError || (isObject(error) && (!!error.code || Number(error.status) >= 500));

function isPastLimits(request: SourceRequest): boolean {
  const words = [request, ...request.filters].flatMap((one) => ('words' in one ? one.words : []));
  return (
    words.length > MAX_WORDS ||
    words.some((word) => word.normalize('NFKC').length > MAX_WORD_LENGTH) ||
    // JSON escapes a NUL and a lone surrogate.
    /(?<!\\)(\\\\)*\\u(0000|d[89a-f])/.test(JSON.stringify(request))
  );
}

/** Whether the count says that a range has more rows than its block. */
export const isShort = ({ loadedEnd, end, rowCount = 0 }: Block): boolean =>
  loadedEnd < Math.min(end, rowCount);

/** A source that ignores the range would show the first page as every page. */
export function checkNotTooLong(block: Block): Block {
  const [given, requested] = [block.records.length, block.end - block.start];
  return given > requested
    ? fail(
        'invalid-value',
        `The source gave ${given} records for a range of ${requested}. Give only those from start to end.`,
      )
    : block;
}

/** Fetches a whole range, in several requests if the server limits the size of its replies. */
export async function fetchRange(send: Send, request: SourceRequest): Promise<Block> {
  let block = checkNotTooLong(await send(request));
  for (let last = block; isShort(block) && last.loadedEnd > last.start; ) {
    last = checkNotTooLong(await send({ ...request, start: block.loadedEnd, choices: undefined }));
    block = {
      ...last,
      start: block.start,
      records: [...block.records, ...last.records],
      groups: [...block.groups, ...last.groups],
      totals:
        (block.totals ?? last.totals) && new Map([...(block.totals ?? []), ...(last.totals ?? [])]),
      choices: block.choices,
    };
  }
  return block;
}

/** Counts the rows of a source that gives no count, by a binary search among the pages before an empty one. */
export async function findRowCount(send: Send, empty: SourceRequest): Promise<number> {
  const size = empty.end - empty.start;
  let [low, high] = [0, empty.start / size];
  while (low < high) {
    const start = Math.floor((low + high) / 2) * size;
    const { loadedEnd } = await send({
      ...empty,
      start,
      end: start + size,
      totals: undefined,
      choices: undefined,
    });
    if (loadedEnd === start) high = start / size;
    else if (loadedEnd < start + size) return loadedEnd;
    else low = start / size + 1;
  }
  return low * size;
}
