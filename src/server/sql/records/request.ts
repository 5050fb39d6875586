import { isRecord } from '../../../core/base/content.js';
import { quote } from '../../../core/base/errors.js';
import type { Direction } from '../../../core/grid/grid.js';
import { BY_LABELS } from '../../../core/grid/grid.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { toMoment } from '../../../core/values/dates.js';
import { Display } from '../../../core/values/display.js';
import type { Period } from '../../../core/values/periods.js';
import { Periods } from '../../../core/values/periods.js';
import { fromPlain } from '../../../data/aggregates/form.js';
import type { Filter, Match } from '../../../data/matching/match.js';
import { splitWords } from '../../../data/matching/words.js';
import { MAX_WORD_LENGTH, MAX_WORDS } from '../../protocol/protocol.js';
import type { Catalog, Column, Field } from './catalog.js';
import type { Reader } from './untrusted.js';
import {
  checkSize,
  flag,
  listOf,
  objectOf,
  oneOf,
  orRefused,
  refuse,
  text,
  whole,
} from './untrusted.js';

// A request after its checks. In place of each name, it has what the server declared under it.

const MAX_LEVELS = 8;
const MAX_START = 1e12;

/** A number, or a day as ISO text. */
export type End = number | string | undefined;

/** A field of `groupBy`. */
export interface Level extends Field {
  readonly by: Period | undefined;
  readonly yearStart: number;
  readonly periods: Periods | undefined;
  readonly order: Direction | readonly unknown[] | undefined;
}

export interface CheckedMatch extends Match<Column> {
  readonly levels: readonly Level[];
  readonly display: Display;
}

export interface Request extends CheckedMatch {
  readonly start: number;
  readonly end: number;
  /** A key without a column sorts the groups by their keys. */
  readonly sort: readonly { readonly column?: Column; readonly direction: Direction }[];
  readonly above: number;
  readonly below: number;
  readonly sortGroups: boolean;
  readonly folded: ReadonlySet<string>;
  /** If it is there, all other groups are folded. */
  readonly unfolded: ReadonlySet<string> | undefined;
  readonly totals: readonly Column[];
  readonly choices: readonly Column[];
  readonly parent: string | undefined;
  /** The cursor after which the range starts. */
  readonly after: readonly (string | null)[] | undefined;
}

export type Selection =
  | { readonly keys: readonly string[] }
  | { readonly match: CheckedMatch; readonly except: readonly string[] };

const MATCH = ['words', 'search', 'filters', 'groupBy', 'locale', 'timeZone'];
const RANGE = ['start', 'end', 'sort', 'groupRows', 'sortGroups', 'folded', 'unfolded', 'parent'];
const FILTERS = { text: ['words'], select: ['is'], range: ['min', 'max'] };
const DIRECTIONS = ['asc', 'desc'] as const;
const PERIODS = ['year', 'quarter', 'month', 'week', 'day'] as const;

const columnIn =
  ({ columns }: Catalog): Reader<Column> =>
  (given, at) =>
    columns.get(text(given, at)) ?? refuse(at, `is ${quote(given)}, which is no column of records`);

const word: Reader<string> = (given, at) => {
  // Some characters stand for many, so this counts what they become.
  const spelt = text(given, at).normalize('NFKC');
  return spelt.length > MAX_WORD_LENGTH
    ? refuse(at, `is past the limit of ${MAX_WORD_LENGTH} characters`)
    : spelt;
};

const wordsOf: Reader<string[]> = (given, at) =>
  listOf(given, at, word, MAX_WORDS).flatMap(splitWords);

const endOf: Reader<End> = (given, at) => {
  const isDay = typeof given === 'string' && /^\d{4}-\d\d-\d\d$/.test(given) && toMoment(given);
  return given === undefined || isDay || Number.isFinite(given)
    ? (given as End)
    : refuse(at, `is ${quote(given)}. Give a number, or a day such as "2026-01-31"`);
};

function readFilter(given: unknown, at: string, catalog: Catalog): Filter<Column> {
  const { col } = objectOf(given, at, ['col', ...Object.values(FILTERS).flat()]);
  const column = columnIn(catalog)(col, `${at}.col`);
  if (!column.filter) refuse(at, `is for ${quote(col)}, which has no filter`);
  const { words, is, min, max } = objectOf(given, at, ['col', ...FILTERS[column.filter]]);
  if (column.filter === 'text') return { col: column, words: wordsOf(words, `${at}.words`) };
  if (column.filter === 'select')
    return { col: column, is: is === null ? is : text(is, `${at}.is`) };
  return { col: column, min: endOf(min, `${at}.min`), max: endOf(max, `${at}.max`) };
}

const keyOf: Reader<unknown> = (given, at) =>
  orRefused(given, at, 'a key', () => {
    const key = fromPlain(given);
    if (isRecord(key) || Array.isArray(key)) throw new TypeError();
    return key;
  });

function readLevel(given: unknown, at: string, catalog: Catalog, display: Display): Level {
  const spec = objectOf(given, at, ['field', 'by', 'yearStart', 'order']);
  const field =
    catalog.groupFields.get(text(spec.field, `${at}.field`)) ??
    refuse(`${at}.field`, `is ${quote(spec.field)}, which is not among the groupBy of records`);
  const by = oneOf(spec.by, `${at}.by`, [...PERIODS, undefined]);
  const yearStart = whole(spec.yearStart ?? 1, `${at}.yearStart`, 1, 12);
  const order = Array.isArray(spec.order)
    ? listOf(spec.order, `${at}.order`, keyOf)
    : oneOf(spec.order, `${at}.order`, [...DIRECTIONS, undefined]);
  const periods = by && new Periods(by, display, yearStart);
  return { ...field, by, yearStart, periods, order: order ?? (by && 'asc') };
}

/** Each is given its usual name, so that a request cannot fill the caches with its own spellings. */
function readDisplay({ locale = 'en-US', timeZone = 'UTC' }: AnyRecord): Display {
  const resolved = (tag: string, zone: string): Intl.ResolvedDateTimeFormatOptions =>
    new Intl.DateTimeFormat([tag, 'en-US'], { timeZone: zone }).resolvedOptions();
  const [tag, zone] = [text(locale, 'locale'), text(timeZone, 'timeZone')];
  return new Display({
    locale: orRefused(
      tag,
      'locale',
      'one such as "en-US"',
      () => new Intl.Locale(resolved(tag, 'UTC').locale).baseName,
    ),
    timeZone: orRefused(
      zone,
      'timeZone',
      'one such as "Europe/Oslo"',
      () => resolved('en', zone).timeZone,
    ),
  });
}

function readMatch(given: AnyRecord, catalog: Catalog): CheckedMatch {
  const display = readDisplay(given);
  const words = wordsOf(given.words, 'words');
  const filters = listOf(
    given.filters,
    'filters',
    (one, at) => readFilter(one, at, catalog),
    catalog.columns.size,
  );
  const count = [words, ...filters.map((one) => ('words' in one ? one.words : []))].flat().length;
  if (count > MAX_WORDS) refuse('the filters', `have ${count} words. The limit is ${MAX_WORDS}`);
  const search = listOf(given.search, 'search', (name, at) =>
    catalog.skipped.includes(name as string) ? [] : columnIn(catalog)(name, at),
  );
  const levels = listOf(
    given.groupBy,
    'groupBy',
    (one, at) => readLevel(one, at, catalog, display),
    MAX_LEVELS,
  );
  return { words, search: [...new Set(search.flat())], filters, levels, display };
}

function readSort(given: unknown, catalog: Catalog): Request['sort'] {
  const keys = listOf(given, 'sort', (one, at) => {
    const { col, direction } = objectOf(one, at, ['col', 'direction']);
    return {
      column: col === BY_LABELS ? undefined : columnIn(catalog)(col, `${at}.col`),
      direction: oneOf(direction, `${at}.direction`, DIRECTIONS),
    };
  });
  // A column that comes again has no tie left to break.
  return keys.filter((key, at) => keys.findIndex(({ column }) => column === key.column) === at);
}

function readEnd(given: unknown, start: number, { maxRows }: Catalog): number {
  const most = start + maxRows;
  if (typeof given === 'number' && given > most) {
    refuse(
      'end',
      `is ${given}. Give a whole number from ${start} to ${most}, since maxRows is ${maxRows}. For fetchAll, give that as its size`,
    );
  }
  return whole(given, 'end', start, most);
}

export function readRequest(body: unknown, catalog: Catalog): Request {
  checkSize(body);
  const given = objectOf(body, 'the body', [...MATCH, ...RANGE, 'after', 'totals', 'choices']);
  const start = whole(given.start, 'start', 0, MAX_START);
  const { above = 0, below = 0 } = objectOf(given.groupRows ?? {}, 'groupRows', ['above', 'below']);
  const totals = listOf(given.totals, 'totals', (one, at) => {
    const { field, aggregate } = objectOf(one, at, ['field', 'aggregate']);
    const column = columnIn(catalog)(field, `${at}.field`);
    return column.total && column.total === aggregate && column.name === field
      ? column
      : refuse(at, `is not the total that records has for ${quote(field)}`);
  });
  const choices = listOf(given.choices, 'choices', (name, at) => {
    const column = columnIn(catalog)(name, at);
    return column.filter === 'select' && column.name === name
      ? column
      : refuse(at, `is ${quote(name)}, which has no select filter`);
  });
  if (given.parent !== undefined && !catalog.tree) refuse('parent', 'needs a parentKey in records');
  if (given.after !== undefined && given.groupBy !== undefined)
    refuse('after', 'does not go with groupBy');
  return {
    ...readMatch(given, catalog),
    start,
    end: readEnd(given.end, start, catalog),
    sort: readSort(given.sort, catalog),
    above: whole(above, 'groupRows.above', 0, MAX_LEVELS),
    below: whole(below, 'groupRows.below', 0, MAX_LEVELS),
    sortGroups: flag(given.sortGroups, 'sortGroups'),
    folded: new Set(listOf(given.folded, 'folded', text)),
    unfolded:
      given.unfolded === undefined ? undefined : new Set(listOf(given.unfolded, 'unfolded', text)),
    totals: [...new Set(totals)],
    choices: [...new Set(choices)],
    parent: given.parent === undefined ? undefined : text(given.parent, 'parent'),
    after:
      given.after === undefined
        ? undefined
        : listOf(given.after, 'after', (one, at) => (one === null ? one : text(one, at))),
  };
}

export function readSelection(body: unknown, catalog: Catalog): Selection {
  checkSize(body);
  const isListed = isRecord(body) && 'keys' in body;
  const given = objectOf(body, 'the selection', isListed ? ['keys'] : ['match', 'except']);
  if (isListed) return { keys: listOf(given.keys ?? null, 'keys', text) };
  // To take a part that is left out for an empty one would select more than the reader did.
  const match = objectOf(given.match, 'match', MATCH);
  for (const part of ['words', 'filters']) {
    if (match[part] === undefined) refuse('match', `has no ${part}`);
  }
  return { match: readMatch(match, catalog), except: listOf(given.except ?? null, 'except', text) };
}
