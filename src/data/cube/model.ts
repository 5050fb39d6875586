// The model of a pivot that readers rearrange: the dimensions that they may group and filter by, and the
// measures that they may show. Each has a name, by which states and requests refer to it.

import { textOf } from '../../core/base/content.js';
import { fail, quote } from '../../core/base/errors.js';
import type { Kinds } from '../../core/base/options.js';
import { pickOptions } from '../../core/base/options.js';
import type { AnyRecord, Field, FieldName, OfValue } from '../../core/options/types.js';
import { nameOfAggregate } from '../../core/values/aggregate.js';
import type { Display } from '../../core/values/display.js';
import { nameOfGrouper } from '../../features/records/group-lines.js';
import { toTitle } from '../../features/records/title.js';
import { aggregateOf, keyNamesOf, reserveName, specsOf } from '../aggregates/form.js';
import type { PivotField, PivotGrouper } from '../pivots/fields.js';
import { toPivotFields } from '../pivots/fields.js';
import type { Measure, PivotValue } from '../pivots/measure.js';
import { toMeasures } from '../pivots/measure.js';
import type { PivotKeys } from './keys.js';

/** A cell or a total of a `PivotTable`. */
export interface PivotCell {
  /** By field. A total lacks the fields that it rolls up. */
  readonly keys: PivotKeys;
  /** The name of the value that the cell shows. */
  readonly name: string;
  readonly value: unknown;
  /** The value as it is formatted. */
  readonly text: string;
}

/** `Options`, in which a model that is declared apart from its table may have any text for a choice. */
type Widened<Options, Choices extends keyof Options> = Omit<Options, Choices> & {
  [Name in Choices]?: Options[Name] | (string & {});
};

type FieldObject<Item> = Partial<Exclude<PivotField<Item>, Field<Item>>>;
type ValueObject<Item, Names extends string> = Exclude<PivotValue<Item, Names>, Field<Item>>;

/** A field that readers may group and filter by, with the options that it has in `pivot`. */
export type PivotModelField<Item = AnyRecord> =
  | string
  | (Widened<FieldObject<Item>, 'field' | 'by' | 'weekStart' | 'order'> & {
      /** Names it in states. Either of `name` and `field` is the default of the other. */
      name?: string;
    });

/** A value that readers may show, with the options that it has in `pivot`. */
export type PivotModelValue<Item, Names extends string, Content> =
  | string
  | (Widened<ValueObject<Item, Names>, 'field' | 'aggregate' | 'showAs' | 'along'> & {
      /** What its cells show on screen. Sorts and exports still use the value. */
      render?: OfValue<[cell: PivotCell], Content>;
    });

/**
 * What the reader of a `PivotTable` may choose from. The table and its server share it. `Names` are those that a
 * `calculate` may read, and `Content` is what a `render` gives.
 */
export interface ModelOptions<Item = AnyRecord, Names extends string = string, Content = string> {
  /** With `data`, the default is the records' own fields. */
  fields?: readonly PivotModelField<Item>[];
  /** With `data`, the default is a sum of each numeric field, and a count. Otherwise it is a count. */
  values?: readonly PivotModelValue<Item, Names, Content>[];
  /** More fields for the records behind a cell, such as an id. */
  include?: readonly (FieldName<Item> | (string & {}))[];
}

export const MODEL: Kinds<ModelOptions> = { fields: 'list', values: 'list', include: 'list' };

export interface Dimension {
  readonly name: string;
  readonly title: string;
  /** Its options as a field of `pivot`. */
  readonly spec: AnyRecord;
  /** Its `read` takes the value of a record's field, not the record. */
  readonly grouper: PivotGrouper;
}

export interface CubeMeasure extends Measure {
  readonly title: string;
  /** Its options as a value of `pivot`. */
  readonly spec: AnyRecord;
  readonly render: OfValue<[cell: PivotCell], unknown> | undefined;
}

export interface CubeModel {
  readonly dimensions: ReadonlyMap<string, Dimension>;
  readonly measures: ReadonlyMap<string, CubeMeasure>;
  /** The fields that the records behind a cell show. */
  readonly recordFields: readonly string[];
}

const isGiven = ({ aggregate }: AnyRecord): boolean => aggregate === 'given';

export const isAggregated = ({ source }: Measure): boolean => typeof source === 'function';

/** The options that decide a measure's aggregates. Caches compare these, and not its label or format. */
export const definitionOfMeasure = ({ spec }: CubeMeasure): unknown[] => [
  spec.field,
  spec.parse,
  aggregateOf(spec),
];

/** Validates and compiles a model. Other props beside its own are ignored. */
export function readModel(given: object, display: Display): CubeModel {
  const { fields, values, include } = pickOptions<ModelOptions>(given, MODEL, 'the pivot');
  const dimensions = toDimensions(fields, display);
  const measures = toCubeMeasures(values, display);
  for (const measure of measures) checkAlong(measure, dimensions);
  const recordFields = [
    ...(include || []),
    ...[...dimensions, ...measures].map(({ spec }) => !isGiven(spec) && spec.field),
  ].filter((field) => typeof field === 'string');
  return {
    dimensions: byName(dimensions, 'fields'),
    measures: byName(measures, 'values'),
    recordFields: [...new Set(recordFields)],
  };
}

function byName<Part extends { name: string }>(parts: Part[], option: string): Map<string, Part> {
  const named = new Map(parts.map((part) => [part.name, part]));
  const twice = parts.find((part) => named.get(part.name) !== part);
  if (twice) fail('duplicate-name', `Two ${option} are named ${quote(twice.name)}. Rename one.`);
  return named;
}

function toDimensions(fields: unknown, display: Display): Dimension[] {
  const given = specsOf(fields || []);
  const defaultNames = keyNamesOf(
    given.filter(({ name }) => name === undefined),
    new Set(),
  );
  return given.map(({ name: own, ...options }, index) => {
    const name = own ?? defaultNames.shift();
    const spec = { ...options, field: options.field ?? own };
    if (typeof name !== 'string' || !name || (typeof spec.field === 'function' && !own)) {
      fail('invalid-option', `fields[${index}] needs a name, as in { name: "size", field }.`);
    }
    const [ofValue] = toPivotFields(
      { rows: { ...spec, field: (value: unknown) => value } },
      'rows',
      [],
      display,
    );
    const grouper = { ...ofValue!, field: spec.field as Field };
    const periodLabel = own ? undefined : display.settings.terms?.[grouper.by!];
    const title =
      grouper.label ?? periodLabel ?? toTitle(own ? name : (nameOfGrouper(grouper) ?? name));
    return { name, title, spec, grouper };
  });
}

function toCubeMeasures(values: unknown, display: Display): CubeMeasure[] {
  const given = specsOf(values || []);
  const specs = (given.length ? given : [{}]).map(({ render: _, ...spec }: AnyRecord) => spec);
  const taken = new Set(specs.flatMap(({ name }) => (typeof name === 'string' ? name : [])));
  // Only a database computes a `given` value, so here it stands as a custom aggregate.
  const local = specs.map((spec) => (isGiven(spec) ? { ...spec, aggregate: () => {} } : spec));
  return toMeasures(local, [], display).map((measure, index) => {
    const spec = specs[index]!;
    if (measure.isSeries) {
      fail(
        'invalid-option',
        `The value ${quote(measure.name)} is a series, which only pivot shows. Readers may move its field.`,
      );
    }
    const { render } = pickOptions<Pick<CubeMeasure, 'render'>>(
      given[index] ?? {},
      { render: 'function' },
      `the value ${quote(measure.name)}`,
    );
    // A second value of one field is named after what sets it apart, as in `price:mean`.
    const suffix = taken.has(measure.name)
      ? `:${measure.showAs ?? nameOfAggregate(aggregateOf(spec))}`
      : '';
    const name = spec.name ? measure.name : reserveName(measure.name + suffix, taken);
    const givesAmounts = measure.givesAmounts || isGiven(spec);
    return { ...measure, name, title: textOf(measure.label) || name, givesAmounts, spec, render };
  });
}

/** Whether a value's `along` refers to a dimension: by its name, or as in `pivot` by its field or period. */
export const isAlong = (along: unknown, { name, grouper }: Dimension): boolean =>
  [name, grouper.field, grouper.by].includes(along as string);

function checkAlong({ name, along }: CubeMeasure, dimensions: readonly Dimension[]): void {
  if (along === undefined || dimensions.some((one) => isAlong(along, one))) return;
  fail(
    'unknown-name',
    `The value ${quote(name)} goes along ${quote(along)}, which is none of the fields.`,
  );
}
