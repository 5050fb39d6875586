import type { Props } from '../base/attributes.js';
import type { Feature, Features } from '../grid/features.js';
import { resolveFeatures } from '../grid/features.js';
import { planTable } from '../passes/plan-table.js';
import { toParts } from './components.js';
import type { Runtime } from './elements.js';
import { emitTable } from './emit.js';
import type { Draw, FeatureDefinition } from './feature.js';
import { gridOf } from './table-grid.js';

/** All of `Table`: collect, lay out, emit. */
export function renderTable(
  props: Props,
  runtime: Runtime,
  features: readonly FeatureDefinition[],
): unknown {
  const draw: Draw = (own, wrappers) => {
    const grid = gridOf(own, features, wrappers);
    const plan = planTable(grid, { sortLinks: own.sortLinks, onScreen: true });
    return emitTable(plan, runtime, toParts(own.components));
  };
  return features.find((one) => one.host)!.host!(props, runtime, draw);
}

/**
 * A table component for any framework. One of its features must be a `host`. `wrap` makes a
 * component of a render function.
 */
export function tableOf(
  given: readonly Feature[],
  runtime: Runtime,
  wrap: (name: string, render: (props: Props) => unknown) => unknown,
): unknown {
  const features = resolveFeatures(given);
  const table = wrap('Table', (props) => renderTable(props, runtime, features));
  return Object.assign(table as object, { tableFeatures: features });
}

/** The features of a component that `tableOf` made. */
export const featuresOf = (type: unknown): Features | undefined =>
  (type as { tableFeatures?: Features } | undefined)?.tableFeatures;
