import { fail } from '../../core/base/errors.js';
import { jsonCopy } from '../../core/base/objects.js';
import type { Settings } from '../../core/grid/grid.js';
import { dottedName } from '../../core/grid/lines.js';
import type { Col } from '../../core/grid/model.js';
import { Display } from '../../core/values/display.js';
import { specsOf, toPlain } from '../../data/aggregates/form.js';
import type { Match } from '../../data/matching/match.js';
import type { SourceGroupField, SourceMatch } from '../../server/protocol/protocol.js';

/** A match as a server gets it. */
export function toSourceMatch(
  { words, search, filters }: Match<Col>,
  settings: Settings,
  groupBy: unknown,
): SourceMatch {
  const fields = groupFieldsOf(groupBy);
  return jsonCopy({
    words,
    search: search.map(dottedName),
    filters: filters.map((filter) => ({ ...filter, col: dottedName(filter.col) })),
    groupBy: fields.length ? fields : undefined,
    locale: new Display(settings).locale,
    timeZone: settings.timeZone,
  });
}

/** The part of a request that says which records match. */
export const matchPartOf = ({
  words,
  search,
  filters,
  groupBy,
  locale,
  timeZone,
}: SourceMatch): SourceMatch => jsonCopy({ words, search, filters, groupBy, locale, timeZone });

/** All that decides which records match. Two requests with the same identity match the same ones. */
export function identityOfMatch(match: SourceMatch, sourceKey: unknown): unknown[] {
  const { words, search, filters, groupBy = [], locale, timeZone } = match;
  // Words are also found in the labels of groups, and days and numbers are read as the table shows them.
  const labels = groupBy.map(({ field, by, yearStart, weekStart }) => [
    field,
    by,
    weekStart ?? yearStart,
  ]);
  const isLocaleIndependent = !words.length && filters.every((filter) => 'is' in filter);
  const context = isLocaleIndependent ? [] : [words.length ? labels : [], locale, timeZone];
  return [words, search, filters, sourceKey, ...context];
}

export const groupFieldsOf = (groupBy: unknown): SourceGroupField[] =>
  specsOf(groupBy || undefined).map(({ field, by, yearStart, weekStart, order }) => {
    if (typeof field === 'function' || typeof order === 'function') {
      fail(
        'invalid-option',
        'A server cannot group or order by a function. In groupBy, name a field, and give its order as a direction or a list.',
      );
    }
    const plain = Array.isArray(order) ? order.map(toPlain) : (order ?? (by && 'asc'));
    return { field: `${field}`, by, yearStart, weekStart, order: plain } as SourceGroupField;
  });
