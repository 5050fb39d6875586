import { fail } from '../base/errors.js';

/** The features, in the order in which their hooks run. */
const NAMES = [
  'wrappers',
  'records',
  'arrow',
  'periods',
  'calculations',
  'totals',
  'rollUp',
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
 * An optional part of a table. `Names` has its own name and those of the features that it needs.
 * `FeatureDefinition` in `jsx/feature.ts` lists the hooks that a feature may have.
 */
export interface Feature<Names extends FeatureName = FeatureName> {
  readonly name: Names;
  /** @internal */
  readonly needs?: readonly Feature[];
}

/** Features in hook order, including their dependencies. */
export type Features = readonly Feature[];

export function resolveFeatures(given: readonly Feature[]): Features {
  const all = given.flatMap((one) => [one, ...resolveFeatures(one.needs ?? [])]);
  return NAMES.flatMap((name) => all.find((one) => one.name === name) ?? []);
}

export const hasFeature = (features: Features, name: FeatureName): boolean =>
  features.some((one) => one.name === name);

export function failMissingFeature(name: FeatureName, what: string): never {
  return fail(
    'missing-feature',
    `${what} needs a feature in createTable. Add import { ${name} } from 'spanwise/features'.`,
  );
}
