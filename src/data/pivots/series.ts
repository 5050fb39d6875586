// A value with `showAs: 'series'` gives each total over a field a list: the value at each of the field's keys, in
// ascending order. The field is an ordinary one of the pivot, so a series works on a database as it does in memory.

import { fail, failUnlocated, quote } from '../../core/base/errors.js';
import { perObject } from '../../core/base/per-object.js';
import { Series } from '../../core/values/series.js';
import { isMissing } from '../../core/values/value.js';
import type { Grouping } from '../../features/records/groups.js';
import { childGroupsOf } from '../../features/records/groups.js';
import type { Along, SeriesStep } from './along.js';
import { alongField, findAlong, impliedAlong } from './along.js';
import { isInSequence } from './key-sequence.js';
import type { Measure } from './measure.js';
import type { Member } from './members.js';
import type { ShowAsRule } from './show-as.js';
import type { Slices } from './slices.js';

/** Over 27 years of days. One stray date could otherwise give each cell millions of gaps. */
const MAX_STEPS = 10_000;

/** The field that a series follows. The default is the innermost field of the columns. */
export function findSeries({ name, along }: Measure, axes: readonly [Grouping, Grouping]): Along {
  const field = along ?? axes[1].groupers.at(-1) ?? impliedAlong(axes);
  if (field === undefined) {
    fail(
      'invalid-option',
      `The series ${quote(name)} needs a field to follow. Add one to cols, as in { field: "date", by: "month" }.`,
    );
  }
  return findAlong(field, axes, false);
}

/** Whether only levels of the series' field lie between a member and the keys that the series lists. */
export function spansSeries(member: Member, { axis, levels }: Along): boolean {
  const { groupers } = axis;
  const depth = member.grouper ? groupers.indexOf(member.grouper) + 1 : 0;
  const below = groupers.slice(depth, groupers.indexOf(levels.at(-1)!) + 1);
  const isStep = !levels.includes(member.grouper!) || isInSequence(member);
  return isStep && below.length > 0 && below.every((level) => levels.includes(level));
}

export function seriesRule(along: Along, axes: readonly Grouping[], locale: string): ShowAsRule {
  const goesDown = along.axis === axes[0];
  return (rows, cols, { plain }) => {
    const slices = goesDown ? rows : cols;
    const sequence = alongField(along, slices, locale);
    const membersOf = perObject((whole: Member) => {
      const first = spansSeries(whole, along) && firstStepIn(whole, along, slices);
      return first ? withGaps(sequence.stepsAround(first, whole), along) : [];
    });
    return (row, col) => {
      const items = membersOf((goesDown ? row : col).member).map((member) => {
        const value =
          member && (goesDown ? plain(slices.of(member), col) : plain(row, slices.of(member)));
        return isMissing(value) ? null : value;
      });
      return items.some((item) => item !== null) ? Series.from(items) : undefined;
    };
  };
}

function firstStepIn(member: Member, along: Along, slices: Slices): Member | undefined {
  if (member.grouper === along.levels.at(-1)) return member;
  for (const child of childGroupsOf(member)) {
    const first = slices.has(child) && isInSequence(child) && firstStepIn(child, along, slices);
    if (first) return first;
  }
  return undefined;
}

/** A period without any records is a gap too, or a line would join March to May as if they were neighbours. */
function withGaps(steps: readonly SeriesStep[], { levels }: Along): (Member | undefined)[] {
  const { periods } = levels.at(-1)!;
  if (!periods) return steps.map(({ member }) => member);
  const keys = steps.map(({ key }) => key as number);
  if (keys.at(-1)! - keys[0]! >= MAX_STEPS) {
    failUnlocated(
      'limit',
      `a series from ${periods.nameOf(keys[0]!)} to ${periods.nameOf(keys.at(-1)!)} is past the limit of ${MAX_STEPS} periods. Leave out stray dates, or use a longer period.`,
    );
  }
  return steps.flatMap(({ member }, at) => {
    const gaps = at ? Math.max(keys[at]! - keys[at - 1]! - 1, 0) : 0;
    return [...new Array<undefined>(gaps), member];
  });
}
