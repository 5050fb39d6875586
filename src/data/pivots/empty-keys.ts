import { fail, quote } from '../../core/base/errors.js';
import type { Periods } from '../../core/values/periods.js';
import { identityOf } from '../../core/values/value.js';
import type { Group, Grouper } from '../../features/records/groups.js';
import { addGroup } from '../../features/records/groups.js';
import { findPeriod } from './period-keys.js';

/** A line takes far more memory than a slot, and one stray date can ask for millions of them. */
const MAX_KEYS = 500_000;

/** An inclusive range of period numbers. */
type PeriodRange = readonly [number, number];

/** Adds to `groups` the groups without records that `keepEmpty` asks for, below each of `parents`. */
export function addEmptyKeys(grouper: Grouper, parents: readonly Group[], groups: Group[]): void {
  const { field, periods, order } = grouper;
  const name = typeof field === 'string' ? quote(field) : 'a field';
  if (!periods && !Array.isArray(order)) {
    fail(
      'invalid-option',
      `keepEmpty cannot know the keys of ${name}. Give it by, or list the keys in order.`,
    );
  }
  const given: readonly unknown[] = Array.isArray(order) ? order : [];
  const listed = periods ? given.flatMap((key) => periodNamed(key, periods)) : given;
  const all = rangeOfKeys(periods ? groups : []);

  let count = 0;
  const plans = parents.map((parent) => {
    const [min, max] = periodsWithin(parent, grouper);
    const [first, last] = [Math.max(all[0], min), Math.min(all[1], max)];
    count += Math.max(last - first + 1, 0) + listed.length;
    return { parent, min, max, first, last };
  });
  if (count > MAX_KEYS) {
    const range = periods && all[0] <= all[1] && all.map((period) => periods.nameOf(period));
    fail(
      'limit',
      `keepEmpty would give ${name} ${count} keys, past the limit of ${MAX_KEYS}. ` +
        (range
          ? `Its dates run from ${range.join(' to ')}: leave out stray ones, or use a longer period.`
          : 'List fewer in order.'),
    );
  }

  for (const { parent, min, max, first, last } of plans) {
    const keep = (key: unknown): void => {
      const identity = identityOf(key);
      if (!parent.children?.has(identity)) addGroup(parent, identity, key, grouper, groups);
    };
    for (let period = first; period <= last; period++) keep(period);
    for (const key of listed) {
      if (!periods || ((key as number) >= min && (key as number) <= max)) keep(key);
    }
  }
}

function rangeOfKeys(groups: readonly Group[]): PeriodRange {
  let [first, last] = [Infinity, -Infinity];
  for (const { key } of groups) {
    if (typeof key === 'number') [first, last] = [Math.min(first, key), Math.max(last, key)];
  }
  return [first, last];
}

/** The periods that start within a group: a quarter of 2025 has no place below the year 2026. */
function periodsWithin(group: Group, { field, periods }: Grouper): PeriodRange {
  let [min, max] = [-Infinity, Infinity];
  for (let at = group; periods && at.grouper; at = at.parent!) {
    const outer = at.grouper.field === field && at.grouper.periods;
    if (!outer) continue;
    if (typeof at.key !== 'number') return [Infinity, -Infinity];
    min = Math.max(min, periods.at(outer.startOf(at.key, -1)) + 1);
    max = Math.min(max, periods.at(outer.startOf(at.key + 1, -1)));
  }
  return [min, max];
}

function periodNamed(key: unknown, periods: Periods): number[] {
  if (key === null) return [];
  const period = findPeriod(periods, `${key}`);
  if (period !== undefined) return [period];
  const example = periods.nameOf(periods.of('2026-06-15'));
  return fail(
    'invalid-option',
    `keepEmpty cannot keep ${quote(key)} of order. Name a period as in "${example}".`,
  );
}
