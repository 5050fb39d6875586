import { fail } from '../../../core/base/errors.js';
import type { Grid } from '../../../core/grid/grid.js';
import { dottedName } from '../../../core/grid/lines.js';
import type { Col } from '../../../core/grid/model.js';
import { Display, toFormattedMoment } from '../../../core/values/display.js';
import { Periods } from '../../../core/values/periods.js';
import { isNumeric } from '../../../core/values/value.js';
import { specsOf, toPlain } from '../../../data/aggregates/form.js';
import type {
  SourceFilter,
  SourceGroupField,
  SourceMatch,
} from '../../../server/protocol/protocol.js';
import { filterOf } from '../filtering/column-filters.js';
import { BLANK } from '../filtering/column-values.js';
import type { ColumnFilter, FilteringState } from '../filtering/types.js';

/** Leaves out what is undefined, as JSON would. */
export const toJson = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

const wordsIn = (text: string): string[] => text.split(/\s+/).filter(Boolean);

/** The filters of a state as a server gets them. `grid` has the columns that are shown. */
export function matchOf(
  grid: Grid,
  { filter, colFilters = {} }: FilteringState,
  groupBy: unknown,
): SourceMatch {
  const { shown } = grid.cols;
  const display = new Display(grid.settings);
  const [words, fields] = [wordsIn(filter), groupFieldsOf(groupBy)];
  return toJson({
    words,
    search: words.length ? shown.map(dottedName) : [],
    filters: shown.flatMap((col) => toFilter(col, filterOf(colFilters, col), display) ?? []),
    groupBy: fields.length ? fields : undefined,
    locale: display.locale,
    timeZone: grid.settings.timeZone,
  });
}

export const groupFieldsOf = (groupBy: unknown): SourceGroupField[] =>
  specsOf(groupBy || undefined).map(({ field, by, yearStart, order }) => {
    if (typeof field === 'function' || typeof order === 'function') {
      fail(
        'invalid-option',
        'A server cannot group or order by a function. In groupBy, name a field, and give its order as a direction or a list.',
      );
    }
    const plain = Array.isArray(order) ? order.map(toPlain) : (order ?? (by && 'asc'));
    return { field: `${field}`, by, yearStart, order: plain } as SourceGroupField;
  });

function toFilter(
  line: Col,
  filter: ColumnFilter | undefined,
  display: Display,
): SourceFilter | undefined {
  if (!filter) return undefined;
  const col = dottedName(line);
  if (typeof filter === 'object') {
    const [min, max] = [toEnd(filter.min, display), toEnd(filter.max, display)];
    return min === undefined && max === undefined ? undefined : { col, min, max };
  }
  if (line.filter === 'select') return { col, is: filter === BLANK ? null : filter };
  return filter.trim() ? { col, words: wordsIn(filter) } : undefined;
}

/** The end of a range as a number or a day. As in memory, any other is no end. */
function toEnd(end: unknown, display: Display): number | string | undefined {
  if (isNumeric(end)) return Number.isFinite(Number(end)) ? Number(end) : undefined;
  const moment = toFormattedMoment(end);
  if (!moment) return undefined;
  const days = new Periods('day', display);
  return days.nameOf(days.of(moment.floats ? end : new Date(moment.time)));
}
