// Validates the replies of a source. Each reply is checked once, against its own request, so the rest
// of the code gets a `Block` that it can trust.

import { isIterable, isObject, isRecord } from '../../../core/base/content.js';
import { fail, locate, quote } from '../../../core/base/errors.js';
import { mapValues } from '../../../core/base/objects.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { fieldReader } from '../../../core/values/field.js';
import { isMissing, isOpaque } from '../../../core/values/value.js';
import { fromPlain } from '../../../data/aggregates/form.js';
import { keyText } from '../../../data/ids/row-ids.js';
import type { SourceRequest } from '../../../server/protocol/protocol.js';
import type { Totals } from '../totals.js';
import { idOfKeys, keysReader, readTotals } from '../totals.js';
import type { RowRange } from './query.js';

/** The props of a table that say how its records are read. */
export interface RecordFields {
  readonly rowKey?: unknown;
  readonly childRows?: unknown;
}

export interface FetchedRecord {
  readonly data: AnyRecord;
  /** Its `rowKey` as text, if the table has one. */
  readonly key: string | undefined;
  /** Its position among all rows on the server. */
  readonly position: number;
  /** The id of its innermost group. */
  readonly group?: string;
}

export interface FetchedGroup {
  readonly id: string;
  readonly keys: readonly unknown[];
  readonly name: string | undefined;
  readonly start: number;
  readonly size: number;
  readonly isFolded: boolean;
}

/** The rows of one range. */
export interface Block extends RowRange {
  /** The position after its last row. It is less than `end` if the range is not filled. */
  readonly loadedEnd: number;
  readonly records: readonly FetchedRecord[];
  readonly groups: readonly FetchedGroup[];
  /** How many rows and how many records there are in all, if the reply says. */
  readonly rowCount: number | undefined;
  readonly recordCount: number | undefined;
  readonly totals: Totals | undefined;
  readonly choices: Readonly<Record<string, readonly unknown[]>> | undefined;
  readonly next: unknown;
}

function invalidReply(what: string, given: unknown, expected: string): never {
  return fail(
    'invalid-value',
    `In the source's reply, ${what} is ${quote(given)}. Give ${expected}.`,
  );
}

export function readReply(reply: unknown, request: SourceRequest, fields: RecordFields): Block {
  if (!isObject(reply) || !Array.isArray(reply.records)) {
    fail('invalid-value', `A source must give { records, count }, but gave ${quote(reply)}.`);
  }
  const { start, end, groupBy } = request;
  try {
    const records = readRecords(reply.records, fields, start);
    const count = readCount(reply.count, 'count');
    // A count below the position of the last record is an estimate or out of date, so it is ignored.
    const isTooLow = records.length > 0 && count! < records.length + (groupBy ? 0 : start);
    const recordCount = isTooLow ? undefined : count;
    const totals = isMissing(reply.totals) ? undefined : checkTotals(reply.totals, request);
    const groups = groupBy ? readGroups(reply.groups, request) : [];
    return {
      start,
      end,
      groups,
      ...(groupBy
        ? placeInGroups(records, groups, request)
        : { records, loadedEnd: start + records.length }),
      rowCount: groupBy ? readCount(reply.rowCount, 'rowCount') : recordCount,
      recordCount,
      // Totals that were not requested have no values, and must not replace those of another block.
      totals: request.totals && totals,
      choices: isMissing(reply.choices) ? undefined : readChoices(reply.choices),
      next: reply.next ?? undefined,
    };
  } catch (error) {
    throw locate(error, "the source's reply");
  }
}

/** Drivers give the result of `count(*)` as text. */
function readCount(given: unknown, what: string): number | undefined {
  if (given === undefined || given === null) return undefined;
  const count = isObject(given) ? Number.NaN : Number(given);
  return Number.isSafeInteger(count) && count >= 0
    ? count
    : invalidReply(what, given, 'a whole number');
}

function listOfObjects(given: unknown, what: string): AnyRecord[] {
  if (!Array.isArray(given)) invalidReply(what, given, 'a list');
  return Array.from(given, (item, at) =>
    isObject(item) && !isIterable(item) ? item : invalidReply(`${what}[${at}]`, item, 'an object'),
  );
}

/** A key, a total or a choice must be something that a cell can show. */
const checkValue = (value: unknown, what: string): unknown =>
  isOpaque(value) || isRecord(value)
    ? invalidReply(what, value, 'a text, a number or a date')
    : value;

/** Decodes the dates and big numbers in records. Keys must be unique within a reply, but not across replies. */
function readRecords(
  given: unknown,
  fields: RecordFields,
  start: number,
  what = 'records',
): FetchedRecord[] {
  const { rowKey, childRows } = fields;
  const records = listOfObjects(given, what).map((record) =>
    isRecord(record) && Object.values(record).some(isRecord)
      ? mapValues(record, fromPlain)
      : record,
  );
  const readKey = rowKey ? fieldReader(rowKey, 'rowKey', records) : undefined;
  const seen = new Set<string>();
  return records.map((data, at) => {
    const children = typeof childRows === 'string' && data[childRows];
    if (children && children !== true)
      readRecords(children, fields, 0, `${what}[${at}].${childRows}`);
    if (!readKey) return { data, key: undefined, position: start + at };
    const value = readKey(data, start + at);
    if (value !== '' && (isMissing(value) || isOpaque(value))) {
      invalidReply(`the rowKey of ${what}[${at}]`, value, 'a text or a number');
    }
    const key = keyText(value);
    if (seen.has(key)) {
      fail(
        'invalid-value',
        `Two records of a reply have the rowKey ${quote(value)}. Make it unique.`,
      );
    }
    seen.add(key);
    return { data, key, position: start + at };
  });
}

function readGroups(given: unknown, request: SourceRequest): FetchedGroup[] {
  if (isMissing(given))
    fail('invalid-value', 'A table with groupBy needs groups and rowCount in each reply.');
  const [readKeys, levels] = [keysReader(request), request.groupBy!.length];
  const listed = new Set([idOfKeys([])]);
  return listOfObjects(given, 'groups').map((group, at) => {
    const what = `groups[${at}]`;
    if (!Array.isArray(group.keys) || !group.keys.length || group.keys.length > levels) {
      invalidReply(
        `${what}.keys`,
        group.keys,
        "a list with a key for each level, down to the group's own",
      );
    }
    const keys = readKeys(group.keys).map((key) => checkValue(key, `a key of ${what}`));
    const [start, size] = ['start', 'size'].map(
      (name) =>
        readCount(group[name], `${what}.${name}`) ??
        invalidReply(`${what}.${name}`, group[name], 'a whole number'),
    ) as [number, number];
    if (!listed.has(idOfKeys(keys.slice(0, -1)))) {
      fail(
        'invalid-value',
        `In the source's reply, ${what} comes without the group around it. List that first.`,
      );
    }
    listed.add(idOfKeys(keys));
    const name = typeof group.name === 'string' ? group.name : undefined;
    return { id: idOfKeys(keys), keys, name, start, size, isFolded: !!group.folded };
  });
}

/** Assigns the records to the innermost open groups, and finds how far the rows go without a gap. */
function placeInGroups(
  given: readonly FetchedRecord[],
  groups: readonly FetchedGroup[],
  { start, end, groupBy, groupRows: { above, below } = { above: 0, below: 0 } }: SourceRequest,
): Pick<Block, 'records' | 'loadedEnd'> {
  const records: FetchedRecord[] = [];
  let loadedEnd = start;
  for (const group of groups) {
    const isLeaf = group.isFolded || group.keys.length === groupBy!.length;
    const last = isLeaf && !group.isFolded ? Math.min(group.start + group.size - below, end) : 0;
    for (let position = Math.max(group.start + above, start); position < last; position++) {
      const record = given[records.length];
      if (!record) return { records, loadedEnd: position };
      records.push({ ...record, position, group: group.id });
    }
    loadedEnd = Math.max(loadedEnd, group.start + (isLeaf ? group.size : above));
  }
  if (records.length < given.length) {
    fail(
      'invalid-value',
      `The source gave ${given.length} records, but its groups hold ${records.length} in this range.`,
    );
  }
  // The subtotals of outer groups follow their last members.
  for (const group of groups.toReversed()) {
    if (loadedEnd >= group.start + group.size - below)
      loadedEnd = Math.max(loadedEnd, group.start + group.size);
  }
  return { records, loadedEnd: Math.min(loadedEnd, end) };
}

function checkTotals(given: unknown, request: SourceRequest): Totals {
  const totals = readTotals(listOfObjects(given, 'totals'), request);
  for (const values of totals.values())
    for (const value of values.values()) checkValue(value, 'a total');
  return totals;
}

function readChoices(given: unknown): Block['choices'] {
  if (!isRecord(given)) invalidReply('choices', given, 'an object with a list for each column');
  return mapValues(given, (values, col) =>
    Array.isArray(values)
      ? values.map((value) => checkValue(fromPlain(value), `a choice of ${quote(col)}`))
      : invalidReply(`choices.${col}`, values, 'a list'),
  );
}
