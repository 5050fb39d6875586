import type { FeatureName, Features } from '../../core/grid/features.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';

/** The features, with some hooks of one of them replaced. */
export const withHooks = (
  features: Features,
  name: FeatureName,
  hooksFor: (feature: FeatureDefinition) => Partial<FeatureDefinition>,
): Features => features.map((one) => (one.name === name ? { ...one, ...hooksFor(one) } : one));
