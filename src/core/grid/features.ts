import { fail } from '../base/errors.js';

/** The features in the order in which they act. */
const NAMES = [
  'wrappers',
  'records',
  'arrow',
  'periods',
  'totals',
  'rules',
  'copies',
  'details',
  'outline',
  'theme',
  'indent',
  'decimals',
  'sortLinks',
  'controls',
  'notes',
  'wrapping',
  'lean',
] as const;

export type FeatureName = (typeof NAMES)[number];

/**
 * A part of a table that can be left out. `Names` are its own and those of the features that it
 * needs. `FeatureDefinition` in `jsx/feature.ts` lists the hooks that one may have.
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
