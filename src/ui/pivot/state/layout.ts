// A layout is a state resolved against the model: names become dimensions and measures, and what no longer
// applies is left out. Everything after this step reads the layout, and never a stored name.

import type { Direction } from '../../../core/grid/grid.js';
import type { Display } from '../../../core/values/display.js';
import { keyReader } from '../../../core/values/field.js';
import type { CubeQuery } from '../../../data/cube/aggregation.js';
import { canonicalFilter, isRestrictive } from '../../../data/cube/filters.js';
import type { KeyPath } from '../../../data/cube/keys.js';
import type { CubeMeasure, CubeModel, Dimension } from '../../../data/cube/model.js';
import { isAggregated, isAlong } from '../../../data/cube/model.js';
import type { ShowAs } from '../../../data/pivots/show-as.js';
import { TRENDS } from '../../../data/pivots/show-as.js';
import { AxisState } from './axis-state.js';
import type { PivotShowAs, PivotState } from './state.js';

/** A measure, and how the reader or else the model shows it. */
export interface ShownValue {
  readonly measure: CubeMeasure;
  readonly showAs: ShowAs | undefined;
  /** What a change or a running total follows: one field, several periods of one date, or nothing on either axis. */
  readonly along: readonly Dimension[];
}

export interface PivotLayout extends CubeQuery {
  readonly model: CubeModel;
  /** The state without the fields, values and filters that the model lacks. */
  readonly state: PivotState;
  readonly axes: readonly [rows: AxisState, cols: AxisState];
  readonly values: readonly ShownValue[];
  /** The measures that calculated values may read, as the model shows them. Empty if none is calculated. */
  readonly inputs: readonly ShownValue[];
  readonly sort:
    | { readonly col: KeyPath; readonly value: ShownValue; readonly direction: Direction }
    | undefined;
}

export const offeredMeasures = ({ measures }: CubeModel): CubeMeasure[] =>
  [...measures.values()].filter(({ hidden }) => !hidden);

const known = <Part>(names: readonly string[], parts: ReadonlyMap<string, Part>): Part[] =>
  [...new Set(names)].flatMap((name) => parts.get(name) ?? []);

export const namesIn = (parts: readonly { name: string }[]): string[] =>
  parts.map(({ name }) => name);

/** The fields that a trend can follow, columns first. */
export const sequencesOf = ([rows, cols]: readonly (readonly Dimension[])[]): Dimension[] =>
  [...cols!, ...rows!].filter(({ grouper }) => !grouper.hierarchy);

const withField = (field: unknown, dimensions: readonly Dimension[]): Dimension[] =>
  dimensions.filter(({ grouper }) => grouper.field === field);

/** Unless the model or the reader names a field, a trend follows all periods of the first date, or else the first field. */
export function defaultAlong(sequences: readonly Dimension[]): Dimension[] {
  const period = sequences.find(({ grouper }) => grouper.periods);
  return period ? withField(period.grouper.field, sequences) : sequences.slice(0, 1);
}

/** Whether a reader may show a measure in some way. Means, medians and distinct counts have no running total. */
export const canShowAs = (measure: CubeMeasure, way: ShowAs): boolean =>
  !measure.showAs && (way !== 'runningTotal' || measure.isAdditive || !isAggregated(measure));

function toShown(
  measure: CubeMeasure,
  given: PivotShowAs | undefined,
  sequences: readonly Dimension[],
): ShownValue {
  const chosen = given && canShowAs(measure, given.as) ? given : undefined;
  const showAs = measure.showAs ?? chosen?.as;
  if (!TRENDS.includes(showAs)) return { measure, showAs, along: [] };
  if (measure.along === undefined) {
    const named = sequences.find(({ name }) => name === chosen?.along);
    return { measure, showAs, along: named ? [named] : defaultAlong(sequences) };
  }
  // As in `pivot`, the name of a date's field stands for all its periods.
  const periods = withField(measure.along, sequences);
  const named = sequences.filter((one) => isAlong(measure.along, one));
  return { measure, showAs, along: periods.length ? periods : named.slice(0, 1) };
}

export function toLayout(given: PivotState, model: CubeModel, display: Display): PivotLayout {
  const rows = known(given.rows, model.dimensions);
  const cols = known(given.cols, model.dimensions).filter((one) => !rows.includes(one));
  const chosen = known(given.values, model.measures).filter(({ hidden }) => !hidden);
  const shown = chosen.length ? chosen : offeredMeasures(model).slice(0, 1);
  const filters = known(Object.keys(given.filters), model.dimensions).map(
    (dimension) =>
      [dimension, canonicalFilter(given.filters[dimension.name]!, dimension.grouper)] as const,
  );
  const state = {
    ...given,
    rows: namesIn(rows),
    cols: namesIn(cols),
    values: namesIn(shown),
    filters: Object.fromEntries(filters.map(([{ name }, filter]) => [name, filter])),
  };

  const axes = [new AxisState(rows, state), new AxisState(cols, state)] as const;
  const sequences = sequencesOf([rows, cols]);
  const values = shown.map((measure) =>
    toShown(measure, keyReader(measure.name)(state.showAs) as PivotShowAs | undefined, sequences),
  );
  // Which measures a calculation reads is known only once it runs.
  const inputs = shown.every(isAggregated) ? [] : [...model.measures.values()];

  const { sort } = state;
  const col = sort ? axes[1].pathOf(sort.keys) : undefined;
  const value = values.find(({ measure }) => sort && measure.name === sort.value);
  return {
    model,
    state,
    display,
    axes,
    values,
    inputs: inputs.map((measure) => toShown(measure, undefined, sequences)),
    measures: [...new Set([...shown, ...inputs])].filter(isAggregated),
    filters: new Map(filters.filter(([, filter]) => isRestrictive(filter))),
    sort:
      sort && value && col && axes[1].isShown(col)
        ? { col, value, direction: sort.direction }
        : undefined,
  };
}

/** Equal for layouts with the same fields in the same places. */
export const arrangementIdOf = ({ state }: PivotLayout): string =>
  JSON.stringify([state.rows, state.cols]);
