import type { Props } from '../base/attributes.js';
import { describePlace, fail, quote } from '../base/errors.js';
import type { Feature, FeatureName } from '../grid/features.js';
import { failMissingFeature, hasFeature, resolveFeatures } from '../grid/features.js';
import type { FeatureDefinition } from './feature.js';
import { A_WRAPPER } from './markers.js';

// A table from `createTable` lacks some features, whose props would be mistaken for attributes. It gets one
// more feature, which throws on those props and names the import. The full `Table` does not need that.

/** The props and markers of each feature. These names are all that the core knows of them. */
export const FEATURE_PROPS = {
  wrappers: '',
  records: 'data labels rowKey groupBy rowHeaders rowProps childRows totalRecords field render',
  arrow: '',
  periods: '',
  calculations: 'calculate',
  totals: 'total totalLabel subtotalLabel subtotals',
  rollUp: 'rollUp',
  rules: 'rules <Rule>',
  copies: '',
  details: 'detail',
  outline: 'outline',
  theme: '',
  indent: '',
  decimals: 'alignDecimals',
  sortLinks: 'sortLinks sortable sortGroups',
  controls: 'filter hideable priority',
  notes: 'notes noteMarks <Note>',
  wrapping: 'wrapRow wrapCell',
  lean: '',
} as const satisfies Record<FeatureName, string>;

/** The features that `createTable` was given, plus `lean`, which throws on the use of any other. */
export function leanFeatures(
  given: readonly Feature[],
  usage = 'createTable takes features',
): Feature[] {
  for (const one of given) {
    if (!Object.hasOwn(FEATURE_PROPS, one?.name)) {
      fail('invalid-value', `${usage}, not ${quote(one)}.`);
    }
  }
  const features = resolveFeatures(given);
  const missingByProp = new Map(
    (Object.entries(FEATURE_PROPS) as [FeatureName, string][])
      .filter(([name]) => !hasFeature(features, name))
      .flatMap(([name, props]) => props.split(' ').map((prop) => [prop, name])),
  );
  const lean: FeatureDefinition = {
    name: 'lean',
    check(props, own, place) {
      for (const name in props) {
        if (!missingByProp.has(name) || (props as Props)[name] === undefined || name in own)
          continue;
        failMissingFeature(missingByProp.get(name)!, `At ${describePlace(place)}: ${name}`);
      }
    },
    // A `grid` prop may bring the theme with it, so the class can be checked only at layout.
    pass({ sheet: { grid } }): undefined {
      const { attrs, features: all } = grid.settings;
      if (/(^|\s)spanwise(\s|$)/.test(`${attrs?.className}`) && !hasFeature(all, 'theme')) {
        failMissingFeature('theme', 'The class "spanwise"');
      }
    },
    // If the table has the `wrappers` feature, its `host` is used instead.
    host: (props, runtime, draw) =>
      draw(props, {
        ...runtime,
        outputOf: () => failMissingFeature('wrappers', A_WRAPPER),
      }),
  };
  return [...features, lean];
}
