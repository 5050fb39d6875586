// What the filter of a dimension means. Memory and SQL both start from these definitions.

import { DAY, toMoment } from '../../core/values/dates.js';
import type { Periods } from '../../core/values/periods.js';
import { isNumeric, toScalar } from '../../core/values/value.js';
import { dayReader } from '../matching/column-values.js';
import type { PivotGrouper } from '../pivots/fields.js';
import { periodOfKey } from '../pivots/period-keys.js';
import type { MemberKey } from './keys.js';
import { fromMemberKey, idOfKey, toMemberKey } from './keys.js';

/** The records that a field lets through. Each part that is given must hold. */
export interface PivotFilter {
  readonly in?: readonly MemberKey[];
  readonly not?: readonly MemberKey[];
  /** A number, a day as ISO text, or the name of a period. Both ends are included, and the missing key is not. */
  readonly min?: string | number;
  readonly max?: string | number;
}

/** One end of a range. Days count from 1970. */
export interface Bound {
  readonly end: 'min' | 'max';
  readonly unit: 'number' | 'day';
  readonly value: number;
}

/** The number of the period that a key names or lies in, if any. */
export function periodNumberOf(key: unknown, periods: Periods): number | undefined {
  try {
    return periodOfKey(periods, key);
  } catch {
    return undefined;
  }
}

function toFilterBound(given: unknown, end: Bound['end'], periods?: Periods): Bound | undefined {
  if (periods) {
    const period = periodNumberOf(given, periods);
    if (period === undefined) return undefined;
    const day = end === 'min' ? periods.startOf(period) : periods.startOf(period + 1, -1);
    return { end, unit: 'day', value: +day / DAY };
  }
  if (isNumeric(given) && Number.isFinite(Number(given)))
    return { end, unit: 'number', value: Number(given) };
  const moment = toMoment(given);
  return moment && { end, unit: 'day', value: Math.floor(moment.time / DAY) };
}

/** The ends of a filter's range. One that is neither a number, a day nor a period of the field is ignored. */
export const boundsOf = (filter: PivotFilter, { periods }: PivotGrouper): Bound[] =>
  (['min', 'max'] as const).flatMap((end) =>
    filter[end] === undefined ? [] : (toFilterBound(filter[end], end, periods) ?? []),
  );

/**
 * A stored filter as it applies to a field: a date becomes the name of its period, and an end that the field cannot
 * have is dropped. Its description, the cube and a server then agree on it.
 */
export function canonicalFilter(filter: PivotFilter, grouper: PivotGrouper): PivotFilter {
  const toName = (key: MemberKey): MemberKey => {
    try {
      return toMemberKey(fromMemberKey(key, grouper), grouper);
    } catch {
      // No record has this key, so it matches nothing.
      return key;
    }
  };
  return {
    ...(filter.in && { in: filter.in.map(toName) }),
    ...(filter.not && { not: filter.not.map(toName) }),
    ...Object.fromEntries(
      boundsOf(filter, grouper).map(({ end }) => [
        end,
        grouper.periods ? toName(filter[end]!) : filter[end],
      ]),
    ),
  };
}

/** Whether a canonical filter can leave any record out. */
export const isRestrictive = (filter: PivotFilter): boolean =>
  !!filter.in || !!filter.not?.length || (filter.min ?? filter.max) !== undefined;

/** Tests members against a filter's lists, whatever its range is. */
export function listTest(filter: PivotFilter): (key: MemberKey) => boolean {
  const [listed, excluded] = [filter.in, filter.not].map(
    (keys) => keys && new Set(keys.map(idOfKey)),
  );
  return (key) => {
    const id = idOfKey(key);
    return listed?.has(id) !== false && !excluded?.has(id);
  };
}

/** Tests the keys that `grouper` reads. */
export function keyTest(
  filter: PivotFilter,
  grouper: PivotGrouper,
  timeZone: string,
): (key: unknown) => boolean {
  const [isListed, bounds, dayOf] = [
    listTest(filter),
    boundsOf(filter, grouper),
    dayReader(timeZone),
  ];
  const isWithin = (key: unknown, name: MemberKey, { end, unit, value }: Bound): boolean => {
    const scalar = grouper.periods?.dayOf(key as number) ?? toScalar(name);
    const own = unit === 'day' ? dayOf(scalar) : isNumeric(scalar) ? Number(scalar) : Number.NaN;
    return end === 'min' ? own >= value : own <= value;
  };
  return (key) => {
    const name = toMemberKey(key, grouper);
    return isListed(name) && bounds.every((bound) => key !== null && isWithin(key, name, bound));
  };
}
