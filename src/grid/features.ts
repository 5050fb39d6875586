import { fail } from '../base/errors.js';
import { perObject } from '../base/per-object.js';

/**
 * The features in the order in which they act, each with its props and markers. These names are
 * all that the core knows of them, so that it can say which import a table lacks.
 */
export const FEATURES = {
  wrappers: '',
  records: 'data labels rowKey groupBy rowHeaders rowProps childRows totalRecords field render',
  arrow: '',
  periods: '',
  totals: 'total totalLabel subtotalLabel subtotals',
  rules: 'rules Rule',
  copies: '',
  details: 'detail',
  outline: 'outline',
  theme: '',
  indent: '',
  decimals: 'alignDecimals',
  sortLinks: 'sortLinks sortable sortGroups',
  controls: 'filter hideable priority',
  notes: 'notes Note',
  wrapping: 'wrapRow wrapCell',
} as const;

export type FeatureName = keyof typeof FEATURES;

const NAMES = Object.keys(FEATURES) as FeatureName[];

/**
 * A part of a table that can be left out. `Names` are its own and those of the features that it
 * needs. Each step of the core adds to this type the point at which it calls features.
 */
export interface Feature<Names extends FeatureName = FeatureName> {
  readonly name: Names;
  /** @internal */
  readonly needs?: readonly Feature[];
}

/** Features in their order, with all that they need. */
export type Features = readonly Feature[];

export function resolveFeatures(given: readonly Feature[]): Features {
  const all = given.flatMap((one) => [one, ...resolveFeatures(one.needs ?? [])]);
  return NAMES.flatMap((name) => all.find((one) => one.name === name) ?? []);
}

export const hasFeature = (features: Features, name: FeatureName): boolean =>
  features.some((one) => one.name === name);

export function lacks(name: FeatureName, what: string): never {
  return fail(
    'missing-feature',
    `${what} needs a feature in createTable. Add import { ${name} } from 'spanwise/features'.`,
  );
}

/** For each prop and marker that is of no use with these features, the feature that it needs. */
export const lackedBy: (features: Features) => ReadonlyMap<string, FeatureName> = perObject(
  (features) =>
    new Map(
      NAMES.filter((name) => !hasFeature(features, name)).flatMap((name) =>
        FEATURES[name].split(' ').map((prop) => [prop, name]),
      ),
    ),
);
