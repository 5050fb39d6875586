import { quote } from '../../../core/base/errors.js';
import { DAY } from '../../../core/values/dates.js';
import type { Display } from '../../../core/values/display.js';
import { isDateFormat } from '../../../core/values/display.js';
import { Periods } from '../../../core/values/periods.js';
import { valueKind } from '../../../core/values/value.js';
import type { Filter } from '../../../data/matching/match.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Expression } from '../session/expression.js';
import { periodOf } from '../session/periods.js';
import type { Relation } from '../session/relation.js';
import { ALWAYS, allOf } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { sql } from '../syntax/fragment.js';
import type { CatalogColumn, CatalogField } from './catalog.js';
import type { RecordsContext } from './context.js';
import { inZone } from './period-keys.js';
import type { CheckedMatch, GroupLevel, RangeBound } from './request.js';
import { findWords } from './search.js';
import { isInMatchingBranch } from './tree.js';
import { invalidRequest } from './validators.js';

/** A request's filters and groups, translated to SQL. */
export interface Matching {
  /** True for the records that pass the filters. */
  readonly condition: Sql;
  /** The records that pass the filters. */
  readonly relation: Relation;
  /** A record's group key at each level. For a period, this is the number that `periodOf` computes. */
  readonly keys: readonly Expression[];
  /** For each level, the key as exact text. Grouping by it keeps "Oslo" and "oslo" apart in any collation. */
  readonly ids: readonly Sql[];
}

/**
 * Whether a field holds dates, by its format or else by its type. For text, one sampled value decides, as
 * in an in-memory table. Undefined while the field has no values.
 */
async function holdsDates(
  { session, dateFieldCache }: RecordsContext,
  { field, value, format }: CatalogField,
): Promise<boolean | undefined> {
  if (format && typeof format === 'object') return isDateFormat(format);
  const column = session.typed(value);
  const { kind } = column.codec;
  if (!/text|other|any/.test(kind)) return kind === 'date' || kind === 'moment';
  if (!dateFieldCache.has(field)) {
    const sample = session.relation
      .where(column.isPresent())
      .select([sql`${column.print()} AS sw__sample`]);
    const [row] = await session.fetch(sql`${sample} LIMIT 1`);
    if (row) dateFieldCache.set(field, valueKind(column.read(row.sw__sample)) === 'date');
  }
  return dateFieldCache.get(field);
}

/** A bound of the wrong type for the column is ignored, as it is in memory. */
async function isInRange(
  context: RecordsContext,
  field: CatalogField,
  ends: readonly RangeBound[],
  display: Display,
): Promise<Sql> {
  const hasDates = await holdsDates(context, field);
  const [min, max] = ends.map((end) => {
    if (typeof end === 'string') return hasDates ? Date.parse(end) / DAY : undefined;
    if (!hasDates || end === undefined) return end;
    // A Date ends at 864e13 milliseconds, and `isInDays` looks a few days past each end.
    return Math.abs(end) > 864e13 - 4 * DAY
      ? undefined
      : new Periods({ by: 'day' }, display).of(new Date(end));
  });
  if (min === undefined && max === undefined) return ALWAYS;
  const column = context.session.typed(field.value);
  return hasDates
    ? inZone(display, (zone) => column.isInDays([min, max], zone))
    : column.isInRange([min, max]);
}

async function filterSql(
  context: RecordsContext,
  filter: Filter<CatalogColumn>,
  display: Display,
): Promise<Sql> {
  const [{ session }, column] = [context, filter.col];
  if ('words' in filter)
    return allOf(await findWords(context, filter.words, [column], [], display));
  if (!('is' in filter)) return isInRange(context, column, [filter.min, filter.max], display);
  const value = session.typed(column.value);
  return filter.is === null ? value.isMissing() : value.isShownAs(filter.is);
}

async function groupKeyOf(
  context: RecordsContext,
  level: GroupLevel,
  display: Display,
): Promise<Expression> {
  const { session } = context;
  const column = session.typed(level.value);
  if (!level.by) return column.withoutNan();
  if ((await holdsDates(context, level)) === false) {
    invalidRequest('groupBy', `has a by for ${quote(level.field)}, which has no dates`);
  }
  return inZone(display, (zone) => periodOf(level, column, zone, session.dialect));
}

/**
 * A key as text, followed by a line with a single dot. The key's own dots are escaped, so the ids of
 * several levels can be joined without ambiguity. The dot also keeps MySQL from ignoring trailing spaces.
 */
const idOf = (key: Expression, dialect: Dialect): Sql =>
  dialect.joinLines([sql`coalesce(replace(${key.text()}, '.', '.dot'), '.null')`, sql`'.'`]);

export async function matchingOf(context: RecordsContext, match: CheckedMatch): Promise<Matching> {
  const { words, search, filters, levels, display } = match;
  const keys = await Promise.all(levels.map((level) => groupKeyOf(context, level, display)));
  const predicate = allOf([
    ...(await Promise.all(filters.map((filter) => filterSql(context, filter, display)))),
    ...(await findWords(
      context,
      words,
      search,
      levels.map((level, at) => [level, keys[at]!]),
      display,
    )),
  ]);
  const { relation, dialect } = context.session;
  const ids = keys.map((key) => idOf(key, dialect));
  if (predicate === ALWAYS) return { condition: predicate, relation, keys, ids };
  const condition = context.tree ? isInMatchingBranch(context, predicate) : predicate;
  return { condition, relation: relation.where(condition), keys, ids };
}
