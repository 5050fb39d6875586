import { isRecord } from '../../../core/base/content.js';
import { quote } from '../../../core/base/errors.js';
import type { Direction } from '../../../core/grid/grid.js';
import { BY_LABELS } from '../../../core/grid/grid.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { isSameAggregate } from '../../../core/values/aggregate.js';
import { toMoment } from '../../../core/values/dates.js';
import { Display } from '../../../core/values/display.js';
import type { PeriodOptions } from '../../../core/values/periods.js';
import { Periods, WEEKDAYS } from '../../../core/values/periods.js';
import { fromPlain } from '../../../data/aggregates/form.js';
import type { Filter, Match } from '../../../data/matching/match.js';
import { splitWords } from '../../../data/matching/words.js';
import { MAX_WORD_LENGTH, MAX_WORDS } from '../../protocol/protocol.js';
import type { Catalog, CatalogColumn, CatalogField } from './catalog.js';
import type { Validator } from './validators.js';
import {
  checkRequestSize,
  invalidRequest,
  readBoolean,
  readChoice,
  readInteger,
  readList,
  readObject,
  readString,
  readWith,
} from './validators.js';

// Validates a request, and resolves each name in it to the column or field that the server declared.

const MAX_LEVELS = 8;
const MAX_START = 1e12;

/** A number, or a day as ISO text. */
export type RangeBound = number | string | undefined;

/** A field of `groupBy`. */
export interface GroupLevel extends CatalogField, Readonly<PeriodOptions> {
  readonly periods: Periods | undefined;
  readonly order: Direction | readonly unknown[] | undefined;
}

export interface CheckedMatch extends Match<CatalogColumn> {
  readonly levels: readonly GroupLevel[];
  readonly display: Display;
}

export interface CheckedRequest extends CheckedMatch {
  readonly start: number;
  readonly end: number;
  /** A key without a column sorts the groups by their keys. */
  readonly sort: readonly { readonly column?: CatalogColumn; readonly direction: Direction }[];
  readonly above: number;
  readonly below: number;
  readonly sortGroups: boolean;
  readonly folded: ReadonlySet<string>;
  /** If set, all groups except these are folded. */
  readonly unfolded: ReadonlySet<string> | undefined;
  readonly totals: readonly CatalogColumn[];
  readonly choices: readonly CatalogColumn[];
  readonly parent: string | undefined;
  /** The cursor after which the range starts. */
  readonly after: readonly (string | null)[] | undefined;
}

export type CheckedSelection =
  | { readonly keys: readonly string[] }
  | { readonly match: CheckedMatch; readonly except: readonly string[] };

const MATCH = ['words', 'search', 'filters', 'groupBy', 'locale', 'timeZone'];
const RANGE = ['start', 'end', 'sort', 'groupRows', 'sortGroups', 'folded', 'unfolded', 'parent'];
const FILTERS = { text: ['words'], select: ['is'], range: ['min', 'max'] };
export const DIRECTIONS = ['asc', 'desc'] as const;
const PERIODS = ['year', 'quarter', 'month', 'week', 'day'] as const;

const columnIn =
  ({ columns, calculated }: Catalog): Validator<CatalogColumn> =>
  (given, at) =>
    columns.get(readString(given, at)) ??
    invalidRequest(
      at,
      calculated.includes(given as string)
        ? `is ${quote(given)}, which is calculated. Name its SQL in the fields of sqlSource`
        : `is ${quote(given)}, which is no column of records`,
    );

const readTerm: Validator<string> = (given, at) => {
  // Normalization expands some characters into many, so the limit applies to the normalized length.
  const normalized = readString(given, at).normalize('NFKC');
  return normalized.length > MAX_WORD_LENGTH
    ? invalidRequest(at, `is past the limit of ${MAX_WORD_LENGTH} characters`)
    : normalized;
};

export const readTerms: Validator<string[]> = (given, at) =>
  readList(given, at, readTerm, MAX_WORDS).flatMap(splitWords);

const readBound: Validator<RangeBound> = (given, at) => {
  const isDay = typeof given === 'string' && /^\d{4}-\d\d-\d\d$/.test(given) && toMoment(given);
  return given === undefined || isDay || Number.isFinite(given)
    ? (given as RangeBound)
    : invalidRequest(at, `is ${quote(given)}. Give a number, or a day such as "2026-01-31"`);
};

function readFilter(given: unknown, at: string, catalog: Catalog): Filter<CatalogColumn> {
  const { col } = readObject(given, at, ['col', ...Object.values(FILTERS).flat()]);
  const column = columnIn(catalog)(col, `${at}.col`);
  if (!column.filter) invalidRequest(at, `is for ${quote(col)}, which has no filter`);
  const { words, is, min, max } = readObject(given, at, ['col', ...FILTERS[column.filter]]);
  if (column.filter === 'text') return { col: column, words: readTerms(words, `${at}.words`) };
  if (column.filter === 'select')
    return { col: column, is: is === null ? is : readString(is, `${at}.is`) };
  return { col: column, min: readBound(min, `${at}.min`), max: readBound(max, `${at}.max`) };
}

const readKey: Validator<unknown> = (given, at) =>
  readWith(given, at, 'a key', () => {
    const key = fromPlain(given);
    if (isRecord(key) || Array.isArray(key)) throw new TypeError();
    return key;
  });

function readLevel(given: unknown, at: string, catalog: Catalog, display: Display): GroupLevel {
  const spec = readObject(given, at, ['field', 'by', 'yearStart', 'weekStart', 'order']);
  const field =
    catalog.groupFields.get(readString(spec.field, `${at}.field`)) ??
    invalidRequest(
      `${at}.field`,
      `is ${quote(spec.field)}, which is not among the groupBy of records`,
    );
  const by = readChoice(spec.by, `${at}.by`, [...PERIODS, undefined]);
  const yearStart = readInteger(spec.yearStart ?? 1, `${at}.yearStart`, 1, 12);
  const weekStart = readChoice(spec.weekStart, `${at}.weekStart`, [...WEEKDAYS, undefined]);
  const order = Array.isArray(spec.order)
    ? readList(spec.order, `${at}.order`, readKey)
    : readChoice(spec.order, `${at}.order`, [...DIRECTIONS, undefined]);
  const periods = by && new Periods({ by, yearStart, weekStart }, display);
  return { ...field, by, yearStart, weekStart, periods, order: order ?? (by && 'asc') };
}

/** Canonicalizes the locale and time zone, so that requests cannot fill the caches with variants of a name. */
export function readDisplay({ locale = 'en-US', timeZone = 'UTC' }: AnyRecord): Display {
  const resolved = (tag: string, zone: string): Intl.ResolvedDateTimeFormatOptions =>
    new Intl.DateTimeFormat([tag, 'en-US'], { timeZone: zone }).resolvedOptions();
  const [tag, zone] = [readString(locale, 'locale'), readString(timeZone, 'timeZone')];
  return new Display({
    locale: readWith(
      tag,
      'locale',
      'one such as "en-US"',
      () => new Intl.Locale(resolved(tag, 'UTC').locale).baseName,
    ),
    timeZone: readWith(
      zone,
      'timeZone',
      'one such as "Europe/Oslo"',
      () => resolved('en', zone).timeZone,
    ),
  });
}

function readMatch(given: AnyRecord, catalog: Catalog): CheckedMatch {
  const display = readDisplay(given);
  const words = readTerms(given.words, 'words');
  const filters = readList(
    given.filters,
    'filters',
    (one, at) => readFilter(one, at, catalog),
    catalog.columns.size,
  );
  const count = [words, ...filters.map((one) => ('words' in one ? one.words : []))].flat().length;
  if (count > MAX_WORDS)
    invalidRequest('the filters', `have ${count} words. The limit is ${MAX_WORDS}`);
  const search = readList(given.search, 'search', (name, at) =>
    catalog.skipped.includes(name as string) ? [] : columnIn(catalog)(name, at),
  );
  const levels = readList(
    given.groupBy,
    'groupBy',
    (one, at) => readLevel(one, at, catalog, display),
    MAX_LEVELS,
  );
  return { words, search: [...new Set(search.flat())], filters, levels, display };
}

function readSort(given: unknown, catalog: Catalog): CheckedRequest['sort'] {
  const keys = readList(given, 'sort', (one, at) => {
    const { col, direction } = readObject(one, at, ['col', 'direction']);
    return {
      column: col === BY_LABELS ? undefined : columnIn(catalog)(col, `${at}.col`),
      direction: readChoice(direction, `${at}.direction`, DIRECTIONS),
    };
  });
  // A repeated sort column is dropped, since it cannot break any tie.
  return keys.filter((key, at) => keys.findIndex(({ column }) => column === key.column) === at);
}

function readEnd(given: unknown, start: number, { maxRows }: Catalog): number {
  const maxEnd = start + maxRows;
  if (typeof given === 'number' && given > maxEnd) {
    invalidRequest(
      'end',
      `is ${given}. Give a whole number from ${start} to ${maxEnd}, since maxRows is ${maxRows}. For fetchAll, give that as its size`,
    );
  }
  return readInteger(given, 'end', start, maxEnd);
}

export function readRequest(body: unknown, catalog: Catalog): CheckedRequest {
  checkRequestSize(body);
  const given = readObject(body, 'the body', [...MATCH, ...RANGE, 'after', 'totals', 'choices']);
  const start = readInteger(given.start, 'start', 0, MAX_START);
  const { above = 0, below = 0 } = readObject(given.groupRows ?? {}, 'groupRows', [
    'above',
    'below',
  ]);
  const totals = readList(given.totals, 'totals', (one, at) => {
    const { field, aggregate, statistic } = readObject(one, at, [
      'field',
      'aggregate',
      'statistic',
    ]);
    const column = columnIn(catalog)(field, `${at}.field`);
    const { total } = column;
    const isSame = total && total.field === field && total.aggregate === aggregate;
    return isSame && isSameAggregate(total.statistic, statistic)
      ? column
      : invalidRequest(at, `is not the total that records has for ${quote(field)}`);
  });
  const choices = readList(given.choices, 'choices', (name, at) => {
    const column = columnIn(catalog)(name, at);
    return column.filter === 'select' && column.name === name
      ? column
      : invalidRequest(at, `is ${quote(name)}, which has no select filter`);
  });
  if (given.parent !== undefined && !catalog.tree)
    invalidRequest('parent', 'needs a parentKey in records');
  if (given.after !== undefined && given.groupBy !== undefined)
    invalidRequest('after', 'does not go with groupBy');
  return {
    ...readMatch(given, catalog),
    start,
    end: readEnd(given.end, start, catalog),
    sort: readSort(given.sort, catalog),
    above: readInteger(above, 'groupRows.above', 0, MAX_LEVELS),
    below: readInteger(below, 'groupRows.below', 0, MAX_LEVELS),
    sortGroups: readBoolean(given.sortGroups, 'sortGroups'),
    folded: new Set(readList(given.folded, 'folded', readString)),
    unfolded:
      given.unfolded === undefined
        ? undefined
        : new Set(readList(given.unfolded, 'unfolded', readString)),
    totals: [...new Set(totals)],
    choices: [...new Set(choices)],
    parent: given.parent === undefined ? undefined : readString(given.parent, 'parent'),
    after:
      given.after === undefined
        ? undefined
        : readList(given.after, 'after', (one, at) => (one === null ? one : readString(one, at))),
  };
}

export function readSelection(body: unknown, catalog: Catalog): CheckedSelection {
  checkRequestSize(body);
  const isListed = isRecord(body) && 'keys' in body;
  const given = readObject(body, 'the selection', isListed ? ['keys'] : ['match', 'except']);
  if (isListed) return { keys: readList(given.keys ?? null, 'keys', readString) };
  // Treating an omitted part as empty would select more records than the user did.
  const match = readObject(given.match, 'match', MATCH);
  for (const part of ['words', 'filters']) {
    if (match[part] === undefined) invalidRequest('match', `has no ${part}`);
  }
  return {
    match: readMatch(match, catalog),
    except: readList(given.except ?? null, 'except', readString),
  };
}
