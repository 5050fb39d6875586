import { fail, quote } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import { inKeyOrder } from '../../features/records/group-lines.js';
import type { Group, Grouper, Grouping } from '../../features/records/groups.js';
import { childGroupsOf } from '../../features/records/groups.js';
import type { PivotGrouper } from './fields.js';
import type { KeySequence } from './key-sequence.js';
import { EMPTY_RUN, isInSequence, isTimeSeries } from './key-sequence.js';
import { hasOther, hasTop } from './keys.js';
import type { Member } from './members.js';
import { identityOfMember, membersToSplit } from './members.js';
import type { Slices } from './slices.js';

// The key sequence of a value with `along`: from key to key of one field, all other keys being equal.

export interface Along {
  readonly axis: Grouping;
  /** The levels whose keys together make a step, such as a year and its quarter. */
  readonly levels: readonly Grouper[];
  /** Lines above this level span several steps. */
  readonly from: Grouper;
}

/** Finds the field that `along` names, by the field itself or else by its period. It may also be the grouper. */
export function findAlong(name: unknown, axes: readonly Grouping[], restarts: boolean): Along {
  const all: PivotGrouper[] = axes.flatMap(({ groupers }) => groupers);
  const byField = all.filter((one) => one === name || one.field === name);
  const named = byField.length ? byField : all.filter(({ by }) => by === name);
  const [from] = named;
  if (!from) {
    const names = all.flatMap(({ field, by }) => [field, by]).filter((n) => typeof n === 'string');
    fail(
      'invalid-option',
      `along is a field of rows or cols (${[...new Set(names)].join(', ')}), not ${quote(name)}.`,
    );
  }
  if (named.some(({ hierarchy }) => hierarchy)) {
    fail(
      'invalid-option',
      `along ${quote(name)} has a tree, whose nodes are in no sequence. Name another field.`,
    );
  }
  if (named.some(({ field }) => field !== from.field)) {
    fail('invalid-option', `Several fields are grouped by ${name}. Give along the field's name.`);
  }
  const axis = axes.find(({ groupers }) => groupers.includes(from))!;
  const ofField = all.filter(({ field }) => field === from.field);
  if (!ofField.every((level) => axis.groupers.includes(level))) {
    fail('invalid-option', `along ${quote(name)} needs its field in rows or in cols, not in both.`);
  }
  // The quarter before Q1 is in another year, so steps include the year. A running total restarts each year.
  const levels = restarts ? named : ofField.slice(0, ofField.indexOf(named.at(-1)!) + 1);
  return { axis, levels, from };
}

/** The default for `along` in a pivot without column fields: the row field that holds times. */
export function impliedAlong([rows, cols]: readonly [Grouping, Grouping]): unknown {
  if (cols.groupers.length) return undefined;
  const fields = new Set<unknown>();
  let level = [rows.top];
  for (const { field } of rows.groupers) {
    level = level.flatMap(membersToSplit);
    if (level.some(isInSequence) && isTimeSeries(level)) fields.add(field);
  }
  if (fields.size > 1) {
    fail(
      'invalid-option',
      `A change or a running total could follow ${Array.from(fields, quote).join(' or ')}. Name one in along.`,
    );
  }
  return [...fields][0];
}

/** The lines whose keys are equal except for the step. */
class Series {
  readonly bySteps = new Map<Step, Group>();
  readonly #children = new Map<unknown, Series>();

  below(key: unknown): Series {
    return remember(this.#children, key, () => new Series());
  }
}

/** A key of the field, which many groups may share. */
interface Step {
  readonly group: Group;
  readonly parent: Step | undefined;
  readonly inner: Map<unknown, Step>;
  readonly hasPlace: boolean;
  /** All steps at this level in ascending order. `rank` is this step's position among them. */
  level: readonly Step[];
  rank: number;
  before?: Step;
}

interface Place {
  readonly group: Group;
  readonly step: Step;
  readonly series: Series;
}

/** One step of a series: the key of the field, and the series' own member with that key if it has records. */
export interface SeriesStep {
  readonly key: unknown;
  readonly member: Member | undefined;
}

export interface FieldSequence extends KeySequence {
  /** All steps of the series that `member` is in, which is at the innermost level, within its ancestor `whole`. */
  stepsAround(member: Member, whole: Member): SeriesStep[];
}

export function alongField(along: Along, remaining: Slices, locale: string): FieldSequence {
  const { axis, levels, from } = along;
  const root = createStep(axis.top, undefined);
  const places = new Map<Group, Place>();
  /** The calculated lines of the field itself, and all within them. They are in no series. */
  const skipped = new Set<Group>();
  const skip = (group: Group): void => {
    skipped.add(group);
    childGroupsOf(group).forEach(skip);
  };

  const visit = (group: Group, step: Step, series: Series, hasStep: boolean): void => {
    if (hasStep) {
      places.set(group, { group, step, series });
      series.bySteps.set(step, group);
    }
    for (const child of childGroupsOf(group) as Member[]) {
      if (!remaining.has(child)) continue;
      if (child.calculated && levels.includes(child.grouper!)) skip(child);
      else if (levels.includes(child.grouper!)) {
        const inner = remember(step.inner, identityOfMember(child), () => createStep(child, step));
        visit(child, inner, series.below(undefined), hasStep || child.grouper === from);
      } else visit(child, step, series.below(keyWithin(step, child)), hasStep);
    }
  };
  visit(axis.top, root, new Series(), false);
  rankSteps(root, locale);

  /** Whether `top` may have put this group's records of another step into "Other". */
  const mayBeInOther = (group: Group, step: Step): boolean => {
    const above = group.parent!;
    if (levels.includes(group.grouper!)) {
      // The step may lie in another year, which has an "Other" of its own.
      const [first, own] = [levels[0]!, group.grouper!].map((one) => axis.groupers.indexOf(one));
      return hasOther(above) || axis.groupers.slice(first, own).some(hasTop);
    }
    const counterpart = places.get(above)!.series.bySteps.get(step);
    return counterpart ? hasOther(counterpart) : mayBeInOther(above, step);
  };
  const isUnknown = ({ group, series }: Place, step: Step): boolean =>
    !series.bySteps.has(step) && mayBeInOther(group, step);

  const hasTopLimit = axis.groupers.some(hasTop);
  const runs = new Map<Series, { members: Member[]; counts: Map<Step, number> }>();
  const runOf = (place: Place) => {
    const { bySteps } = place.series;
    const firstUnknown = hasTopLimit
      ? place.step.level.find((step) => step.hasPlace && isUnknown(place, step))
      : undefined;
    const steps = [...bySteps.keys()]
      .filter(({ rank }) => !firstUnknown || rank < firstUnknown.rank)
      .sort((a, b) => a.rank - b.rank);
    return {
      members: steps.map((step) => bySteps.get(step)!),
      counts: new Map(steps.map((step, at) => [step, at + 1])),
    };
  };

  return {
    before(member) {
      const place = places.get(member);
      const step = place?.step.before;
      return !step || isUnknown(place, step) ? undefined : (place.series.bySteps.get(step) ?? null);
    },
    upTo(member) {
      const place = places.get(member);
      if (!place) return skipped.has(member) ? EMPTY_RUN : undefined;
      const { members, counts } = remember(runs, place.series, () => runOf(place));
      return { members, count: counts.get(place.step) ?? 0 };
    },
    stepsAround(member, whole) {
      const { step: own, series } = places.get(member)!;
      const outerOf = (step: Step): Step => {
        let outer = step;
        for (let at: Group = member; at !== whole; at = at.parent!) outer = outer.parent!;
        return outer;
      };
      return own.level
        .filter((step) => step.hasPlace && outerOf(step) === outerOf(own))
        .map((step) => ({ key: step.group.key, member: series.bySteps.get(step) }));
    },
  };
}

const createStep = (group: Group, parent: Step | undefined): Step => ({
  group,
  parent,
  inner: new Map(),
  hasPlace: !parent || (parent.hasPlace && isInSequence(group)),
  level: [],
  rank: 0,
});

/** Identifies a shorter period by its offset in the step, so that a May compares with the May before. */
function keyWithin({ group: outer }: Step, group: Group): unknown {
  const { field, by, periods } = group.grouper!;
  const isShorter = periods && outer.grouper?.periods && outer.grouper.field === field;
  if (!isShorter || !isInSequence(outer) || !isInSequence(group)) return identityOfMember(group);
  const period = group.key as number;
  const start = outer.grouper.periods.startOf(outer.key as number);
  if (by === 'week' && outer.grouper.by === 'year') {
    // A year can contain days of two weeks with the same number. Their week-years tell them apart.
    const [year, week] = periods.nameOf(period).split('-W');
    return `${Number(year) - start.getUTCFullYear()} ${week}`;
  }
  if (by !== 'day') return period - periods.at(start);
  const day = periods.startOf(period);
  if (isInWeek(group, field)) return day.getUTCDay();
  return ((day.getUTCMonth() - start.getUTCMonth() + 12) % 12) * 31 + day.getUTCDate() - 1;
}

const isInWeek = ({ parent, grouper }: Group, field: unknown): boolean =>
  (grouper?.by === 'week' && grouper.field === field) || (!!parent && isInWeek(parent, field));

function rankSteps(root: Step, locale: string): void {
  for (
    let level = ascending(root, locale);
    level.length;
    level = level.flatMap((step) => ascending(step, locale))
  ) {
    let before: Step | undefined;
    for (const [rank, step] of level.entries()) {
      Object.assign(step, { level, rank });
      if (step.hasPlace) [step.before, before] = [before, step];
    }
  }
}

/** An `order` list or comparator defines ascending order, as for month names. Times ignore it. */
function ascending({ inner }: Step, locale: string): Step[] {
  const groups = [...inner.values()].map(({ group }) => group);
  const order = groups[0]?.grouper?.order;
  const hasCustomOrder = order && typeof order !== 'string' && !isTimeSeries(groups);
  return inKeyOrder(groups, hasCustomOrder ? order : 'asc', locale).map(
    (group) => inner.get(identityOfMember(group))!,
  );
}
